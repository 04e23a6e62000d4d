# What only the WebAssembly Ruby needs.
require "js"
require "json"

module RubyEnumerableOracle
  # The gems that it ships are not on the load path by themselves.
  $LOAD_PATH.concat(Dir["/usr/local/lib/ruby/gems/*/gems/*/lib"])

  # Here the collector can miss a live object, above all one that a suspended fiber holds. So it runs
  # between programs, on a heap that only a large program fills; and once a program uses a fiber, as
  # next and zip do, nothing is collected until that program ends.
  @fiber_watch = TracePoint.new(:fiber_switch) { GC.disable }.tap(&:enable)
  @collected_at = 0

  def self.collect
    GC.enable
    return if GC.stat(:total_allocated_objects) - @collected_at < 20_000 && GC.stat(:malloc_increase_bytes) < 8_000_000
    GC.start
    @collected_at = GC.stat(:total_allocated_objects)
  end

  def self.answer_js(exchange)
    collect
    # A Symbol would reach JS through its to_s, which the program may have redefined.
    exchange["reply"] = answer(exchange["request"].to_s)
    nil
  end
end
