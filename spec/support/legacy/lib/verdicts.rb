class TreeNode
  include Enumerable

  def initialize(label, children = [])
    @label = label
    @children = children
  end

  def each(&block)
    yield self
    @children.each { |child| child.each(&block) }
  end
end

class Graph
  include Enumerable

  def initialize(vertices, edges)
    @vertices = vertices
    @edges = edges
    @lock = Mutex.new
  end

  def each(&block) = @vertices.each(&block)
end

Ok = Struct.new(:value)

class Tagged < Struct.new(:value)
  def tag(name) = tap { @tag = name }
end

class Circle
  def initialize(r) = @r = r
  def memoized = tap { @cached_area = @r * @r }
end

class Secretive
  attr_reader :n

  def initialize(n) = @n = n
  private def <=>(other) = n % 2 <=> other.n % 2
end

class Stack < Array
  def limited(limit) = tap { @limit = limit }
end

class Refused < StandardError
  def initialize(code)
    @code = code
    super("refused")
  end
end
