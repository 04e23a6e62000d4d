# Writes the values of a reply for assertSame, which also reads instances.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  class ComparingEncoder < Encoder
    # The message is compared as such. The others are where Ruby keeps its guesses at a typo.
    NO_FIELDS_OF_AN_ERROR = %i[@message @corrections @spell_checker]

    # What is kept behind a handle is not read.
    def initialize(exact, tolerant, ignored, kept = [])
      super()
      @exact = exact
      @tolerant = tolerant
      @ignored = ignored
      kept.each { |value| @references[value] = add("handle", "#<#{name_of(value)}>") }
    end

    private

    # It matters only if it is compared, which is for the other side to say.
    def encode(value)
      super
    rescue NoData => error
      @references[value] = add("unreadable", text_of(error.message))
    end

    # In JS a whole Float would pass for an Integer, which has no tolerance.
    def float(value)
      @tolerant && value.finite? && value % 1 == 0 ? add("float", value.to_s, [value]) : value
    end

    # Adds a node for the class and the instance variables. ../comparison/ruby-tree.ts reads these.
    def describe(value)
      tag, text, parts = node = super
      return ["iterable", "", parts] if Enumerator === value
      return describe_error(value, text, parts) if tag == "error"
      return node if !%w[array hash set record iterable].include?(tag) || %w[Array Hash Set OpenStruct].include?(name_of(value))
      # Without exact, those of a collection would only be forgiven.
      variables = tag == "record" || @exact || text.start_with?("holds itself") ? variables_of(value) : []
      [tag, text, parts, add("instance", text_of(NAME.bind_call(CLASS_OF.bind_call(value)) || ""), variables)]
    end

    def describe_error(error, name, parts)
      variables = @exact ? variables_of(error, NO_FIELDS_OF_AN_ERROR) : []
      ["error", name, parts.push(traits_of(error), *(@exact ? attributes_of(error) : [])), add("instance", "", variables)]
    end

    def describe_other(value)
      if hides_state?(value)
        raise NoData, "an instance of #{name_of(value)} cannot come back from Ruby, since its state is hidden in C: " \
          "give what it holds as data, or name its field in the option ignore"
      end
      return ["record", "has variables", []] unless Enumerable === value
      elements = elements_of(value, nil)
      is_own = ->(element) { value.equal?(element) || (Array === element && Array.new(element).any? { |part| value.equal?(part) }) }
      ["iterable", elements.any?(&is_own) ? "holds itself,has variables" : "", elements]
    end

    def hides_state?(value)
      return true if !(Kernel === value) || Numeric === value
      type = CLASS_OF.bind_call(value)
      type = type.superclass until type.nil? || written_in_c?(type)
      # A Pathname keeps its text in an instance variable.
      !(type.nil? || %w[Object BasicObject Pathname].include?(NAME.bind_call(type)))
    end

    def written_in_c?(type)
      name = NAME.bind_call(type)
      place = name && Object.const_source_location(name)
      place && (place.size == 0 || place[1] == 0 || place[0].start_with?("<internal:"))
    rescue NameError
      false
    end

    # ../spelling.ts has the same rule for the names that are ignored.
    def variables_of(value, left_out = [])
      names = VARIABLES.bind_call(value).reject { |name| left_out.include?(name) || @ignored.include?(name.name.delete("@_").downcase) }
      names.map { |name| [name.name.delete("@"), VARIABLE.bind_call(value, name)] }.flatten(1)
    end

    # Ruby 3.1 adds its guesses at a typo to the message.
    def message_of(error)
      error.respond_to?(:original_message) && Raising.written?(error) ? scrubbed(error.original_message) : super
    end

    # It is among the attributes, where it need not be data.
    def result_of(_error) = nil

    def attributes_of(error)
      # A generator's block gives its yielder, which JS has no counterpart of.
      return ["result", Enumerator::Yielder === error.result ? nil : error.result] if StopIteration === error
      KeyError === error ? ["key", error.key] : []
    rescue ArgumentError
      []
    end

    def traits_of(error)
      return Raising.written?(error) ? "has variables" : "from a library" unless call_on_nil?(error)
      iterates = error.name.name.start_with?("each") || Enumerable.method_defined?(error.name)
      iterates ? "from a library,call on nil,iterates nil" : "from a library,call on nil"
    end

    def call_on_nil?(error)
      NoMethodError === error && nil.equal?(error.receiver)
    rescue ArgumentError
      false
    end
  end
end
