# Ruby's own methods, as they were before the program ran. It may redefine any of them.
module RubyEnumerableOracle
  # In a file that is `using` this, these names always mean the originals.
  module Core
    {
      Array => %i[all? any? concat drop each each_index first flatten include? last map map! pack push reject replace take_while],
      Class => %i[superclass],
      Float => %i[finite? to_s],
      Hash => %i[clear compare_by_identity delete fetch key? store],
      Integer => %i[to_s],
      Module => %i[ancestors const_source_location],
      Rational => %i[floor to_f],
      String => %i[delete downcase encode encoding force_encoding scrub start_with? to_sym unpack1 valid_encoding?],
      Symbol => %i[name],
    }.each do |type, names|
      originals = names.to_h { |name| [name, type.instance_method(name)] }
      refine(type) { originals.each { |name, method| define_method(name, method) } }
    end
  end

  # These are for the program's values, whose own class may override them.
  CLASS_OF = Kernel.instance_method(:class)
  VARIABLES = Kernel.instance_method(:instance_variables)
  VARIABLE = Kernel.instance_method(:instance_variable_get)
  NAME = Module.instance_method(:name)
  TO_A = Enumerable.instance_method(:to_a)
  FIRST = Enumerable.instance_method(:first)
  PAIRS = Hash.instance_method(:to_a)
  IS_BY_IDENTITY = Hash.instance_method(:compare_by_identity?)
  STRUCT_TO_H = Struct.instance_method(:to_h)
  DATA_TO_H = (Data.instance_method(:to_h) if RUBY_VERSION >= "3.2")
  SECONDS = Time.instance_method(:to_r)
  DUMP = Marshal.method(:dump)
  LOAD = Marshal.method(:load)

  # A value that cannot cross. It is no StandardError, so that it is never taken for the program's own.
  class NoData < Exception; end
end

# These are loaded on first use, so that the program's Bundler is still free to choose their versions.
autoload :JSON, "json"
Object.include(Module.new { def to_json(...) = require("json") ? to_json(...) : super })

unless [].respond_to?(:to_set)
  autoload :Set, "set"
  module Enumerable
    def to_set(...) = Set && to_set(...)
  end
end
