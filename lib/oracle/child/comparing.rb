# Writes the values of a reply for assertSame, which also reads instances.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  class ComparingEncoder < Encoder
    # The instance variables of an object, as a value of their own.
    Variables = Struct.new(:names_and_values)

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

    def describe(value)
      return ["record", "variables", value[0]] if Variables === value
      tag, text, parts = node = super
      return node unless instance?(value, tag)
      has_variables = text != "variables" && (tag == "record" || @exact || text == "holds itself")
      variables = Variables.new(has_variables ? variables_of(value) : [])
      [tag, text, parts, add("instance", text_of(NAME.bind_call(CLASS_OF.bind_call(value)) || ""), [variables])]
    end

    # Whether the value is of a class that the program has written, and has elements or fields.
    def instance?(value, tag)
      return false if Enumerator === value || !%w[array hash set record].include?(tag)
      !%w[Array Hash Set OpenStruct].include?(name_of(value))
    end

    def describe_other(value)
      if hides_state?(value)
        raise NoData, "an instance of #{name_of(value)} cannot come back from Ruby, since its state is hidden in C: " \
          "give what it holds as data, or name its field in the option ignore"
      end
      return ["record", "variables", variables_of(value)] unless Enumerable === value
      elements = elements_of(value, nil)
      is_own = ->(element) { value.equal?(element) || (Array === element && Array.new(element).any? { |part| value.equal?(part) }) }
      ["array", elements.any?(&is_own) ? "holds itself" : "", elements]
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
    def variables_of(value)
      names = VARIABLES.bind_call(value).reject { |name| @ignored.include?(name.name.delete("@_").downcase) }
      names.map { |name| [name.name.delete("@"), VARIABLE.bind_call(value, name)] }.flatten(1)
    end

    # Ruby 3.1 adds its guesses at a typo to the message.
    def message_of(error)
      error.respond_to?(:original_message) && origin_of(error) == "raise" ? scrubbed(error.original_message) : super
    end

    def origin_of(error)
      return "nil" if call_on_nil?(error)
      "raise" if @exact && Raising.written?(error) && error.message != name_of(error)
    end

    def call_on_nil?(error)
      NoMethodError === error && nil.equal?(error.receiver)
    rescue ArgumentError
      false
    end
  end
end
