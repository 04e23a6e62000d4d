# Tells an error whose message the program wrote from one that Ruby's core raised. An exception does
# not say which it is, and to trace every call would be slow, so `exact` wraps `raise`.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  module Raising
    RAISE = Kernel.method(:raise)
    # Parts of the core are written in Ruby, as Set was before 4.0.
    IN_CORE = %r{\A(<internal:|#{Regexp.escape(FOLDER)}/|.*/lib/ruby/[\d.]+/set\.rb:)}
    WRITTEN = ObjectSpace::WeakMap.new

    # One that was never raised can only have been made by the program.
    def self.written?(error) = error.backtrace.nil? || WRITTEN.key?(error)

    def self.note(error, is_new)
      frames = error.backtrace
      return if error.frozen? || frames.nil?
      own = frames.take_while { |frame| frame.start_with?(__FILE__) }
      error.set_backtrace(frames = frames.drop(own.size)) if own.size > 0
      WRITTEN[error] = true if is_new && !IN_CORE.match?(frames.first)
    end

    def self.watch
      return if @is_watching
      @is_watching = true
      verbose, $VERBOSE = $VERBOSE, nil
      %i[raise fail].each do |name|
        Kernel.define_method(name) do |*args|
          is_again = args.size == 0 || (args.size == 1 && Exception === args[0] && args[0].backtrace)
          RAISE.call(*args)
        ensure
          Raising.note($!, !is_again)
        end
        Kernel.__send__(:ruby2_keywords, name)
        Kernel.__send__(:module_function, name)
      end
      $VERBOSE = verbose
    end
  end
end
