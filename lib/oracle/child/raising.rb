# Tells an error whose message the program wrote from one that Ruby's core or standard library raised.
# An exception does not say which it is, and to trace every call would be slow, so `exact` wraps the
# methods that give one its message.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  module Raising
    RAISE = Kernel.method(:raise)
    # Parts of the standard library that are installed as gems.
    GEMS = %w[base64 bigdecimal csv date erb ipaddr json logger matrix optparse ostruct pathname prime psych rexml set strscan time timeout uri yaml]
    IN_LIBRARY = %r{\A(<internal:|#{Regexp.escape(FOLDER)}/)|/lib/ruby/[\d.]+/|/gems/(#{GEMS.join("|")})-[\d.]+/lib/}
    WRITTEN = ObjectSpace::WeakMap.new

    # One that was never raised can only have been made by the program.
    def self.written?(error) = error.backtrace.nil? || WRITTEN.key?(error)

    def self.note(error, place)
      WRITTEN[error] = true unless place && IN_LIBRARY.match?(place.path)
    end

    def self.hide_frames(error)
      frames = error.backtrace
      return if error.frozen? || frames.nil?
      own = frames.take_while { |frame| frame.start_with?(__FILE__) }
      error.set_backtrace(frames.drop(own.size)) if own.size > 0
    end

    module Copying
      def exception(*args)
        copy = super
        Raising.note(copy, caller_locations(1, 1)[0]) unless copy.equal?(self)
        copy
      end

      private def initialize_copy(original)
        WRITTEN[self] = true if WRITTEN.key?(original)
        super
      end
    end

    def self.watch
      return if @is_watching
      @is_watching = true
      verbose, $VERBOSE = $VERBOSE, nil
      Exception.prepend(Copying)
      %i[raise fail].each do |name|
        Kernel.define_method(name) do |*args|
          place = caller_locations(1, 1)[0]
          again = args.size == 0 || Hash === args[0] ? $! : (args[0] if Exception === args[0] && args[0].backtrace_locations)
          RAISE.call(*args)
        ensure
          Raising.hide_frames($!)
          Raising.note($!, place) unless $!.equal?(again)
        end
        Kernel.__send__(:ruby2_keywords, name)
        Kernel.__send__(:module_function, name)
      end
      $VERBOSE = verbose
    end
  end
end
