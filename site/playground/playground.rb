# Runs the user's code, and writes its answer for comparing.ts with the oracle's encoder.
require "json"

$stdout.sync = true
$source = "a bare each"

# In WebAssembly the collector can miss an object that only a suspended fiber holds.
TracePoint.new(:fiber_switch) { GC.disable }.enable

RubyEnumerableOracle::Raising.watch

# The helpers work inside any class. Their own classes stay in their module, which leaves a name such as Money free.
Helpers.extend(Helpers)
%i[bag sized naturals subclassed version money attempt boom].each do |name|
  Object.define_method(name) { |*args, &block| Helpers.send(name, *args, &block) }
  Object.send(:private, name)
end

using RubyEnumerableOracle::Core

module Playground
  module_function

  # Gives the message of a syntax error, and else an empty string.
  def run(source)
    source = source.to_s.force_encoding("UTF-8")
    RubyVM::InstructionSequence.compile(source, "playground.rb")
  rescue SyntaxError => error
    error.message.scrub
  else
    @result = result_of { TOPLEVEL_BINDING.eval(source, "playground.rb") }
    ""
  end

  def result_of
    [false, yield]
  rescue Exception => error
    [true, error]
  end

  # Encoding runs whatever is lazy in the value, so what that raises is the program's too.
  def wire
    is_raised, value = @result
    has_failed, wired = result_of { encoded(value) }
    JSON.generate(has_failed ? [true, encoded(wired)] : [is_raised, wired])
  end

  def encoded(value) = with_numbers(RubyEnumerableOracle::ComparingEncoder.new(true, false, []).encode_all(value))

  def with_numbers(value)
    case value
    when Array then value.map { with_numbers(it) }
    when Float then { float: value.to_s }
    when Integer then value.bit_length > 52 ? { bigint: value.to_s } : value
    else value
    end
  end
end
