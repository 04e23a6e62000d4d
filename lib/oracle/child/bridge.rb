# The Ruby side of the oracle. It runs on Ruby 3.1 to 4.0, native or in WebAssembly.
module RubyEnumerableOracle
  FOLDER = File.dirname(__FILE__)
  %w[core decoder encoder comparing raising].each { |name| load "#{FOLDER}/#{name}.rb" }

  # Tells ../launch.ts that the line to Node is missing.
  NO_DESCRIPTORS = 78

  @handles = {}

  # The program's code runs outside this module, and so with the methods that it has defined.
  using Core

  class << self
    # Takes a request, and gives the reply: a status, the answer, and for `exact` the locals after the call.
    def answer(line)
      @code, names, values, nodes, released, handle, comparison = unpacked(line)
      exact, = comparison
      released.each { |id| @handles.delete(id) }
      Raising.watch if exact
      decoder = Decoder.new(nodes, @handles)
      values.map! { |value| decoder.decode(value) }
      @locals = [names, values]
      status, answer = outcome(handle) { comparison ? ComparingEncoder.new(*comparison) : Encoder.new }
      after = ComparingEncoder.new(*comparison, decoder.kept).encode_all(values) if exact
      packed([status, answer, after])
    rescue Exception => error
      packed(NoData === error ? ["refused", Encoder.new.encode_all(error.message)] : ["raised", Encoder.new.encode_all(error)])
    end

    def evaluate(scope)
      names, values = @locals
      names.each_index { |at| scope.local_variable_set(names[at], values[at]) }
      @locals = nil
      scope.eval(@code, "(ruby.eval)", 1)
    end

    def configure(line)
      load_path, stable_sort = unpacked(line)
      $LOAD_PATH.unshift(*load_path)
      load "#{FOLDER}/stable_sort.rb" if stable_sort
      Encoding.default_external = Encoding::UTF_8 unless Encoding.default_external == Encoding::UTF_8
      # Ruby is ended from outside, and so would never flush what it holds for a pipe or a file.
      STDOUT.sync = STDERR.sync = true
      nil
    end

    # For a native Ruby. Requests come on descriptor 3, and 4 closes when Node has gone.
    def serve(options)
      abort "the oracle needs Ruby 3.1 or later, not #{RUBY_VERSION}" if (RUBY_VERSION.split(".").map(&:to_i) <=> [3, 1]) < 0
      channel = descriptor(3, "r+b")
      lifeline = descriptor(4, "rb")
      channel.close_on_exec = lifeline.close_on_exec = channel.sync = true
      Thread.new do
        lifeline.read
      ensure
        exit!
      end
      @pid = $$
      configure(options)
      channel.write("ready\n")
      while (request = channel.gets("\n"))
        channel.write(answer(request), "\n")
      end
      exit!
    end

    private

    # Encoding runs whatever is lazy in the value, so what that raises is the program's too.
    def outcome(handle)
      value = TOP_LEVEL.call
      leave_if_forked(0)
      if handle
        @handles[handle] = value
        value = CLASS_OF.bind_call(value).to_s
      end
      ["value", yield.encode_all(value)]
    rescue NoData
      raise
    rescue Exception => error
      leave_if_forked(SystemExit === error ? error.status : 1)
      ["raised", yield.encode_all(error)]
    end

    # A second reply would be taken for the answer to the next request.
    def leave_if_forked(status)
      exit!(status) if @pid && @pid != $$
    end

    def descriptor(number, mode)
      io = IO.for_fd(number, mode)
      io.stat.socket? || io.stat.pipe? ? io : exit!(NO_DESCRIPTORS)
    rescue ArgumentError, SystemCallError
      exit!(NO_DESCRIPTORS)
    end

    # ../marshal.ts is the other end of these.
    def unpacked(line) = LOAD.call(line.unpack1("m"))
    def packed(value) = [DUMP.call(value)].pack("m0").force_encoding("UTF-8")
  end
end

# Code runs at the top level with no locals but its own, and inside a lambda, so that it may `return`.
RubyEnumerableOracle::TOP_LEVEL = -> { RubyEnumerableOracle.evaluate(binding) }

RubyEnumerableOracle.serve(ARGV.shift) unless RUBY_PLATFORM.include?("wasm")
