# Writes the values of a reply. ../wire.ts describes the format.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  # For ruby.eval, which gives back only data.
  class Encoder
    # An enumerator that tells no size and gives more than this is taken to be endless.
    MOST_ELEMENTS = 1_000_000

    def initialize
      @nodes = []
      @references = {}.compare_by_identity
    end

    # Gives the value and the nodes that it refers to.
    def encode_all(value)
      root = encode(value)
      done = 0
      while done < @nodes.size
        tag, _, parts = @nodes[done]
        parts.map! { |part| encode(part) } unless tag == "float" || parts.all?(Integer)
        done += 1
      end
      [root, @nodes]
    end

    private

    def encode(value)
      case value
      when nil, true, false, Integer then value
      when Float then float(value)
      when Rational then float(value.to_f)
      when String then text_of(value)
      else @references[value] ||= add(*describe(value))
      end
    end

    def float(value) = value

    def add(tag, text, parts = [], *instance)
      @nodes.push([tag, text, parts, *instance])
      [@nodes.size - 1]
    end

    def describe(value)
      case value
      when Symbol then ["symbol", text_of(value.name)]
      when Array then ["array", "", Array.new(value)]
      when Hash then ["hash", IS_BY_IDENTITY.bind_call(value) ? "identity" : "", PAIRS.bind_call(value).flatten(1)]
      when Time then ["time", "", [milliseconds_of(value)]]
      when Regexp then ["regexp", text_of(value.source), [value.casefold?, value.options & Regexp::MULTILINE != 0, value.options & Regexp::EXTENDED != 0]]
      when Range then ["range", value.exclude_end? ? "..." : "..", [value.begin, value.end]]
      when Exception then ["error", name_of(value), [message_of(value), backtrace_of(value), result_of(value)]]
      when Struct then record(STRUCT_TO_H.bind_call(value))
      when Enumerator then ["array", "", elements_of(value, value.size)]
      else describe_by_name(value, CLASS_OF.bind_call(value).ancestors.map { |type| NAME.bind_call(type) })
      end
    end

    # These classes need not be loaded, and Ruby 3.1 has no Data.
    def describe_by_name(value, names)
      return ["set", value.compare_by_identity? ? "identity" : "", members_of(value)] if names.include?("Set")
      return record(DATA_TO_H.bind_call(value)) if DATA_TO_H && names.include?("Data")
      return record(value.to_h) if names.include?("OpenStruct")
      return ["decimal", text_of(value.to_s("F"))] if names.include?("BigDecimal")
      return describe_other(value) unless names.include?("Date") && value.respond_to?(:iso8601)
      ["date", text_of(value.iso8601), names.include?("DateTime") ? [Integer(value.strftime("%Q"))] : []]
    end

    def describe_other(value)
      raise NoData, "an instance of #{name_of(value)} cannot come back from Ruby: only data can. " \
        "If you do not need the value, end the code with nil; or keep it in Ruby with ruby.object"
    end

    def name_of(value)
      type = CLASS_OF.bind_call(value)
      text_of(NAME.bind_call(type) || type.to_s)
    end

    def milliseconds_of(time) = (SECONDS.bind_call(time) * 1000).floor

    def record(members)
      ["record", "", PAIRS.bind_call(members).map { |name, value| [name.name, value] }.flatten(1)]
    end

    # What the Set holds, whatever a subclass's each says.
    def members_of(set)
      members = []
      Set.instance_method(:each).bind_call(set) { |member| members.push(member) }
      members
    end

    def elements_of(enumerable, size)
      return TO_A.bind_call(enumerable) if Integer === size
      elements = FIRST.bind_call(enumerable, MOST_ELEMENTS + 1) unless size == Float::INFINITY
      return elements if elements && elements.size <= MOST_ELEMENTS
      raise NoData, "an endless #{name_of(enumerable)} cannot come back from Ruby: take its first(n)"
    end

    def text_of(string)
      text = String.new(string)
      is_bytes = text.encoding == Encoding::BINARY || text.encoding == Encoding::US_ASCII
      text = is_bytes ? text.force_encoding("UTF-8") : text.encode("UTF-8")
      return text if text.valid_encoding?
      raise EncodingError
    rescue EncodingError
      raise NoData, "#{string.inspect} cannot come back from Ruby: it is not text"
    end

    def scrubbed(text) = String.new("#{text}").force_encoding("UTF-8").scrub

    def message_of(error) = scrubbed(error.message)

    # The frames below the user's code are the bridge's own.
    def backtrace_of(error)
      frames = Array.new(error.backtrace || []).map { |frame| scrubbed(frame) }
      frames = frames.take_while { |frame| !frame.start_with?("#{FOLDER}/bridge.rb") }
      frames.reject { |frame| frame.start_with?("#{FOLDER}/") }
    end

    # A result that is no data must not hide the StopIteration itself.
    def result_of(error)
      return unless StopIteration === error
      Encoder.new.encode_all(error.result)
      error.result
    rescue NoData
      nil
    end
  end
end
