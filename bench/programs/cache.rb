# A cache that drops what was used least recently.
def run(requests)
  cache = {}
  seed = 1
  hits = requests.times.count do
    seed = seed * 16_807 % 1_000_003
    key = seed % 6000
    value = cache.delete(key)
    cache[key] = value || key * 2
    cache.shift if cache.size > 2000
    value
  end
  [hits, cache.first]
end
