module Shop
  class SoldOut < StandardError; end

  Point = Struct.new(:x_pos, :y_pos)

  class Line
    def initialize(line_number, parent = nil)
      @line_number = line_number
      @parent = parent if parent
    end

    def self.refuse = raise(SoldOut, "none left")
  end

  class Shelf
    include Enumerable

    def initialize(*items) = @items = items
    def add(item) = tap { @items << item }
    def each(&block) = @items.each(&block)
  end
end
