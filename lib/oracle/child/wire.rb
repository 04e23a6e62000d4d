# The Ruby side of ../wire.ts, which describes the format. The loops are written with `while`,
# because in WebAssembly recursion through blocks soon exhausts the machine's stack.
module RubyEnumerableOracle
  CLASS_OF = Kernel.instance_method(:class)
  TO_A = Enumerable.instance_method(:to_a)
  FIRST = Enumerable.instance_method(:first)

  # A value that cannot cross. It is no StandardError, so that it is never taken for the program's own.
  class NoData < Exception; end

  class Decoder
    CONTAINERS = { "array" => Array, "set" => Set, "hash" => Hash }.freeze
    FLOATS = { "NaN" => Float::NAN, "Infinity" => Float::INFINITY, "-Infinity" => -Float::INFINITY }.freeze

    def initialize(nodes, handles)
      @nodes = nodes
      @handles = handles
      @made = {}
    end

    def decode(value)
      return value unless Array === value
      position = value[0]
      return @made[position] if @made.key?(position)
      tag, text, parts = @nodes[position]
      # A container is noted before it is filled, because it may hold itself.
      container = @made[position] = CONTAINERS[tag].new if CONTAINERS.key?(tag)
      at = parts.any?(Array) ? 0 : parts.size
      while at < parts.size
        parts[at] = decode(parts[at])
        at += 1
      end
      container ? fill(container, parts) : build(tag, text, parts)
    end

    private

    def fill(container, parts)
      return container.concat(parts) if Array === container
      keys = Set === container ? parts : parts.each_slice(2).map(&:first)
      Set === container ? container.merge(parts) : container.update(parts.each_slice(2).to_h)
      return container if container.size == keys.size
      twice = keys.tally.find { |_, count| count > 1 }&.first
      raise NoData, "two keys would both become #{twice.inspect} in Ruby"
    end

    def build(tag, text, parts)
      case tag
      when "integer" then Integer(text)
      when "float" then FLOATS.fetch(text) { Float(text) }
      when "symbol" then text.to_sym
      when "time" then Time.at(Rational(Integer(text), 1000)).utc
      when "regexp" then Regexp.new(text, (parts[0] ? Regexp::IGNORECASE : 0) | (parts[1] ? Regexp::MULTILINE : 0))
      when "range" then Range.new(*parts, text == "...")
      when "handle" then @handles.fetch(parts[0])
      end
    end
  end

  class Encoder
    SAFE_INTEGERS = (1 - 2**53)..(2**53 - 1)
    # An enumerator that tells no size and gives more than this is taken to be endless.
    MOST_ELEMENTS = 1_000_000

    attr_reader :nodes

    def initialize(opens_instances)
      @opens_instances = opens_instances
      @nodes = []
      @references = {}.compare_by_identity
    end

    def encode_all(value)
      root = encode(value)
      done = 0
      while done < @nodes.size
        parts = @nodes[done][2]
        parts.map! { |part| encode(part) } unless safe_integers?(parts)
        done += 1
      end
      root
    end

    private

    def safe_integers?(parts)
      !parts.empty? && parts.all?(Integer) && SAFE_INTEGERS.cover?(parts.min) && SAFE_INTEGERS.cover?(parts.max)
    end

    def encode(value)
      case value
      when nil, true, false then value
      when Integer then SAFE_INTEGERS.cover?(value) ? value : add("integer", value.to_s)
      when Float, Rational then value.to_f.finite? ? value.to_f : add("float", value.to_f.to_s)
      when String then text_of(value)
      else @references[value] ||= add(*describe(value))
      end
    end

    def add(tag, text, parts = [])
      @nodes << [tag, text, parts]
      [@nodes.size - 1]
    end

    def describe(value)
      case value
      when Symbol then ["symbol", text_of(value.to_s)]
      when Array then ["array", "", Array.new(value)]
      when Hash then ["hash", value.compare_by_identity? ? "identity" : "", value.to_a.flatten(1)]
      when Set then ["set", value.compare_by_identity? ? "identity" : "", value.to_a]
      when Time then ["time", (value.to_r * 1000).floor.to_s]
      when Regexp then ["regexp", value.source, [value.casefold?, value.options.anybits?(Regexp::MULTILINE)]]
      when Range then ["range", value.exclude_end? ? "..." : "..", [value.begin, value.end]]
      when Exception then ["error", value.class.to_s, [message_of(value), backtrace_of(value), result_of(value)]]
      when Struct then record(Struct.instance_method(:to_h).bind_call(value))
      when Enumerator then ["array", "", elements_of(value, value.size)]
      else describe_by_name(value)
      end
    end

    # These classes need not be loaded, and Ruby 3.1 has no Data.
    def describe_by_name(value)
      type = CLASS_OF.bind_call(value)
      names = type.ancestors.map(&:name)
      return record(Data.instance_method(:to_h).bind_call(value)) if names.include?("Data") && Data.respond_to?(:define)
      return record(value.to_h) if names.include?("OpenStruct")
      return ["decimal", value.to_s("F")] if names.include?("BigDecimal")
      return ["date", value.iso8601] if names.include?("Date") && value.respond_to?(:iso8601)
      return open_instance(value) if @opens_instances && !opaque?(value)
      raise NoData, "an instance of #{type} cannot come back from Ruby: only data can, so keep it there with ruby.object"
    end

    def opaque?(value)
      !(Kernel === value) || [Proc, Method, Module, IO, Numeric, MatchData].any? { |type| type === value }
    end

    def open_instance(value)
      return ["array", "", elements_of(value, nil)] if Enumerable === value
      fields = value.instance_variables.flat_map { |name| [name[1..], value.instance_variable_get(name)] }
      ["record", "instance", fields]
    end

    def record(members)
      ["record", "", members.flat_map { |name, value| [name.to_s, value] }]
    end

    def elements_of(enumerable, size)
      return TO_A.bind_call(enumerable) if Integer === size
      elements = FIRST.bind_call(enumerable, MOST_ELEMENTS + 1) unless size == Float::INFINITY
      return elements if elements && elements.size <= MOST_ELEMENTS
      raise NoData, "an endless #{enumerable.class} cannot come back from Ruby: take its first(n)"
    end

    def text_of(string)
      text = String.new(string)
      text = text.encoding == Encoding::BINARY ? text.force_encoding("UTF-8") : text.encode("UTF-8")
      return text if text.valid_encoding?
      raise EncodingError
    rescue EncodingError
      raise NoData, "#{string.inspect} cannot come back from Ruby: it is not text"
    end

    def message_of(error)
      error.message.to_s.dup.force_encoding("UTF-8").scrub
    end

    # The frames below the user's code are the bridge's own.
    def backtrace_of(error)
      frames = (error.backtrace || []).map { |frame| frame.dup.force_encoding("UTF-8").scrub }
      frames = frames.take_while { |frame| !frame.start_with?("#{FOLDER}/bridge.rb") }
      frames.reject { |frame| frame.start_with?("#{FOLDER}/") }
    end

    # A result that is no data must not hide the StopIteration itself.
    def result_of(error)
      error.result.tap { |result| Encoder.new(false).encode_all(result) } if StopIteration === error
    rescue NoData
      nil
    end
  end
end
