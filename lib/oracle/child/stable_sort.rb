# Makes Ruby break ties as this package does: of equal elements, the earlier comes first.
using RubyEnumerableOracle::Core

module RubyEnumerableOracle
  module StableSort
    UNSTABLE_SORT = Array.instance_method(:sort!)
    RISING = 1
    FALLING = -1

    def self.sorted(items, keys, direction, comparator = nil)
      positions = Array.new(items.size) { |at| at }
      UNSTABLE_SORT.bind_call(positions) do |one, other|
        sign = sign_of(keys[one], keys[other], comparator)
        sign == 0 ? one <=> other : sign * direction
      end
      positions.map! { |at| items[at] }
    end

    def self.sign_of(left, right, comparator)
      answer = comparator ? comparator.call(left, right) : left.__send__(:<=>, right)
      raise ArgumentError, "comparison of #{left.class} with #{right.class} failed" if answer.nil?
      answer > 0 ? 1 : answer < 0 ? -1 : 0
    end

    def self.count?(count)
      Numeric === count && count >= 1
    end

    # What Array and Enumerable each have their own of. The block gives the elements.
    def self.comparing(&elements_of)
      Module.new do
        define_method(:sort) do |&comparator|
          items = elements_of.call(self)
          StableSort.sorted(items, items, RISING, comparator)
        end

        { min: RISING, max: FALLING }.each do |name, direction|
          define_method(name) do |*args, &comparator|
            next super(*args, &comparator) unless args.size == 1 && StableSort.count?(args[0])
            items = elements_of.call(self)
            StableSort.sorted(items, items, direction, comparator).first(args[0])
          end
        end
      end
    end

    module ByKey
      def sort_by(&key_of)
        return super unless key_of
        items = TO_A.bind_call(self)
        StableSort.sorted(items, items.map(&key_of), RISING)
      end

      { min_by: RISING, max_by: FALLING }.each do |name, direction|
        define_method(name) do |*args, &key_of|
          next super(*args, &key_of) unless key_of && args.size == 1 && StableSort.count?(args[0])
          items = TO_A.bind_call(self)
          StableSort.sorted(items, items.map(&key_of), direction).first(args[0])
        end
      end
    end

    module InPlace
      def sort!(&comparator)
        replace(StableSort.sorted(self, self, RISING, comparator))
      end

      def sort_by!(&key_of)
        return super unless key_of
        size < 2 ? replace(self) : replace(StableSort.sorted(self, Array.new(self).map(&key_of), RISING))
      end
    end

    Enumerable.prepend(ByKey, comparing { |enumerable| TO_A.bind_call(enumerable) })
    Array.prepend(InPlace, comparing { |array| Array.new(array) })
  end
end
