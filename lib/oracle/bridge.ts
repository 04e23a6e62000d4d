/** Gives the heap the room that the bridge counts on. */
export const ENVIRONMENT: Record<string, string> = {
  RUBY_GC_MALLOC_LIMIT: "64000000",
  RUBY_GC_MALLOC_LIMIT_MAX: "64000000",
  RUBY_GC_OLDMALLOC_LIMIT: "128000000",
  ...Object.fromEntries(
    [0, 1, 2, 3, 4].map((pool) => [
      `RUBY_GC_HEAP_${pool}_INIT_SLOTS`,
      pool < 3 ? "200000" : "40000",
    ]),
  ),
};

/** The Ruby side of `wire.ts`. Evaluates to an object whose `run` takes and gives JSON. */
export const BRIDGE = String.raw`
require "js"
require "json"

# Ruby never exits here, and so would never flush what it holds for a pipe or a file.
STDOUT.sync = true

Module.new do
  extend self

  # In WebAssembly the collector can miss a live object, above all one that a suspended fiber
  # holds. So it runs between programs, on a heap that only a large program fills; and once a
  # program uses a fiber, as next and zip do, nothing is collected until that program ends.
  @fiber_watch = TracePoint.new(:fiber_switch) { GC.disable }.tap(&:enable)
  @collected_at = 0

  def collect
    GC.enable
    return if GC.stat(:total_allocated_objects) - @collected_at < 20_000 && GC.stat(:malloc_increase_bytes) < 8_000_000
    GC.start
    @collected_at = GC.stat(:total_allocated_objects)
  end

  def containers = { "array" => Array, "set" => Set, "hash" => Hash }
  def floats = { "NaN" => Float::NAN, "Infinity" => Float::INFINITY, "-Infinity" => -Float::INFINITY }

  def run(request)
    collect
    code, locals, nodes = JSON.parse(request.to_s.force_encoding("UTF-8"))
    scope = TOPLEVEL_BINDING.dup
    made = {}
    locals.each { |name, position| scope.local_variable_set(name, decode(nodes, position, made)) }
    reply(false, scope.eval(code, "(ruby.eval)", 1))
  rescue Exception => error
    reply(true, error)
  end

  def reply(raised, value)
    nodes = []
    encode(nodes, value, {}.compare_by_identity)
    JSON.generate([raised, nodes])
  end

  # These two loop with while, because recursion through blocks soon exhausts the machine stack.
  def decode(nodes, position, made)
    return made[position] if made.key?(position)
    tag, text, *positions = nodes[position]
    container = made[position] = containers[tag].new if containers.key?(tag)
    parts = []
    parts << decode(nodes, positions[parts.size], made) while parts.size < positions.size
    case tag
    when "true", "false" then tag == "true"
    when "integer" then Integer(text)
    when "float" then floats.fetch(text) { Float(text) }
    when "string" then +text
    when "symbol" then text.to_sym
    when "time" then Time.at(Rational(Integer(text), 1000)).utc
    when "regexp" then Regexp.new(text, parts.zip(%w[i m]).filter_map { |on, flag| flag if on }.join)
    when "range" then Range.new(*parts, text == "...")
    when "array" then container.concat(parts)
    when "set" then container.merge(parts)
    when "hash" then container.update(parts.each_slice(2).to_h)
    end
  end

  def encode(nodes, value, positions)
    return positions[value] if positions.key?(value)
    tag, text, parts = describe(value)
    position = nodes.size
    nodes << (node = [tag, text])
    positions[value] = position if parts
    parts = parts.to_a.dup
    node << encode(nodes, parts.shift, positions) until parts.empty?
    position
  end

  def describe(value)
    case value
    when nil, true, false then [value.inspect, ""]
    when Integer then ["integer", value.to_s]
    when Float, Rational then ["float", value.to_f.to_s]
    when String, Symbol then ["string", text_of(value.to_s)]
    when Time then ["time", (value.to_r * 1000).floor.to_s]
    when Regexp then ["regexp", value.source, [value.casefold?, value.options.anybits?(Regexp::MULTILINE)]]
    when Range then ["range", value.exclude_end? ? "..." : "..", [value.begin, value.end]]
    when Array then ["array", "", value]
    when Set then ["set", "", value]
    when Hash then ["hash", "", value.to_a.flatten(1)]
    when Exception then ["error", value.class.to_s, [value.message.dup.force_encoding("UTF-8").scrub, result_of(value)]]
    else raise TypeError, "an instance of #{value.class} cannot come back from Ruby: only data can"
    end
  end

  def text_of(string)
    text = string.encoding == Encoding::BINARY ? string.dup.force_encoding("UTF-8") : string.encode("UTF-8")
    text.valid_encoding? ? text : raise(TypeError, "#{string.inspect} cannot come back from Ruby: it is not text")
  end

  # A result that is no data must not hide the StopIteration itself.
  def result_of(error)
    error.result.tap { reply(false, it) } if error.is_a?(StopIteration)
  rescue TypeError
    nil
  end
end
`;
