# Makes Ruby values of a request. ../wire.ts describes the format. The loops are written with
# `while`, because in WebAssembly recursion through blocks soon exhausts the machine's stack.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  class Decoder
    # The values that came as handles.
    attr_reader :kept

    def initialize(nodes, handles)
      @nodes = nodes
      @handles = handles
      @made = {}
      @kept = []
    end

    def decode(value)
      return value unless Array === value
      position = value[0]
      return @made[position] if @made.key?(position)
      tag, text, parts = @nodes[position]
      # A container is noted before it is filled, because it may hold itself.
      container = @made[position] = container_for(tag)
      at = parts.any?(Array) ? 0 : parts.size
      while at < parts.size
        parts[at] = decode(parts[at])
        at += 1
      end
      @made[position] = container ? fill(container, parts) : build(tag, text, parts)
    end

    private

    def container_for(tag)
      case tag
      when "array" then []
      when "hash" then {}
      when "set" then Set.new
      end
    end

    def fill(container, parts)
      return container.concat(parts) if Array === container
      at = 0
      while at < parts.size
        key = parts[at]
        size = container.size
        Hash === container ? container.store(key, parts[at + 1]) : container.add(key)
        raise NoData, "two keys would both become #{key.inspect} in Ruby" if container.size == size
        at += Hash === container ? 2 : 1
      end
      container
    end

    def build(tag, text, parts)
      case tag
      when "symbol" then text.to_sym
      when "time" then Time.at(Rational(parts[0], 1000)).utc
      when "regexp" then Regexp.new(text, (parts[0] ? Regexp::IGNORECASE : 0) | (parts[1] ? Regexp::MULTILINE : 0))
      when "range" then Range.new(*parts, text == "...")
      when "handle" then @kept.push(@handles.fetch(parts[0])).last
      end
    end
  end
end
