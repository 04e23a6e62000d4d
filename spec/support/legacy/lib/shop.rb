require_relative "shop/line"
require_relative "../config/rates"
