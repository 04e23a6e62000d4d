RATES = { vat: 20 }.freeze
