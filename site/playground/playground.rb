# Runs the user's code, and gives its outcome as JSON in the form of answer.ts.
require "json"

$stdout.sync = true
$source = "a bare each"

# In WebAssembly the collector can miss an object that only a suspended fiber holds.
TracePoint.new(:fiber_switch) { GC.disable }.enable

module Playground
  module_function

  # `outer` has the values that hold this one, so that a cycle ends.
  def value_of(value, outer = [])
    return { kind: "object", text: "(itself)" } if outer.any? { it.equal?(value) }
    inner = ->(item) { value_of(item, [*outer, value]) }
    case value
    when nil, true, false, Integer then { kind: "plain", text: value.inspect }
    when Float then { kind: "float", text: value.to_s }
    when String, Symbol then string_of(value.to_s)
    when Array then { kind: "array", items: value.map(&inner) }
    when Set then { kind: "set", items: value.map(&inner) }
    when Hash then { kind: "hash", pairs: value.map { |key, item| [inner[key], inner[item]] } }
    when Range then { kind: "range", begin: inner[value.begin], end: inner[value.end], excludeEnd: value.exclude_end? }
    else { kind: "object", text: text_of(value.inspect) }
    end
  end

  def text_of(string) = string.dup.force_encoding("UTF-8").scrub

  def string_of(string)
    text_of(string) == string ? { kind: "string", text: string } : { kind: "object", text: string.dump }
  end

  def outcome_of(source)
    value = TOPLEVEL_BINDING.eval(source.force_encoding("UTF-8"), "playground.rb")
  rescue SyntaxError => error
    { kind: "failure", message: "SyntaxError: #{text_of(error.message)}" }
  rescue Exception => error
    { kind: "error", name: error.class.name.to_s, message: text_of(error.message) }
  else
    { kind: "value", value: value_of(value) }
  end

  def run(source) = JSON.generate(outcome_of(source.to_s), max_nesting: false)
end

Playground
