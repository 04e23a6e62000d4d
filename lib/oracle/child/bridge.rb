# The Ruby side of the oracle. It runs on Ruby 3.1 to 4.0, native or in WebAssembly.
require "json"
require "set"

module RubyEnumerableOracle
  FOLDER = File.dirname(__FILE__)
  load "#{FOLDER}/wire.rb"

  @handles = {}

  class << self
    # Takes a request as JSON, and gives the reply: a status, a value, and the nodes that it refers to.
    def answer(json)
      request = JSON.parse(json.dup.force_encoding("UTF-8"))
      request["released"].each { |id| @handles.delete(id) }
      decoder = Decoder.new(request["nodes"], @handles)
      @code = request["code"]
      @locals = request["locals"].map { |name, value| [name, decoder.decode(value)] }
      value = TOP_LEVEL.call
      if request["handle"]
        @handles[request["handle"]] = value
        value = CLASS_OF.bind_call(value).to_s
      end
      reply("value", value, request["opensInstances"])
    rescue NoData => error
      reply("refused", error.message)
    rescue Exception => error
      reply("raised", error)
    end

    def evaluate(scope)
      @locals.each { |name, value| scope.local_variable_set(name, value) }
      @locals = nil
      scope.eval(@code, "(ruby.eval)", 1)
    end

    def configure(json)
      options = JSON.parse(json.dup.force_encoding("UTF-8"))
      $LOAD_PATH.unshift(*options["loadPath"])
      load "#{FOLDER}/stable_sort.rb" if options["stableSort"]
      # Ruby is ended from outside, and so would never flush what it holds for a pipe or a file.
      STDOUT.sync = STDERR.sync = true
      nil
    end

    # For a native Ruby. Requests come on descriptor 3, and 4 closes when Node has gone.
    def serve(options)
      abort "the oracle needs Ruby 3.1 or later, not #{RUBY_VERSION}" if (RUBY_VERSION.split(".").map(&:to_i) <=> [3, 1]) < 0
      channel = IO.for_fd(3, "r+b")
      lifeline = IO.for_fd(4, "rb")
      channel.close_on_exec = lifeline.close_on_exec = channel.sync = true
      Thread.new do
        lifeline.read
      ensure
        exit!
      end
      configure(options)
      channel.write("ready\n")
      while (request = channel.gets("\n"))
        channel.write(answer(request), "\n")
      end
      exit!
    end

    private

    def reply(status, value, opens_instances = false)
      encoder = Encoder.new(opens_instances)
      JSON.generate([status, encoder.encode_all(value), encoder.nodes])
    end
  end
end

# Code runs at the top level with no locals but its own, and inside a lambda, so that it may `return`.
RubyEnumerableOracle::TOP_LEVEL = -> { RubyEnumerableOracle.evaluate(binding) }

RubyEnumerableOracle.serve(ARGV.shift) unless RUBY_PLATFORM.include?("wasm")
