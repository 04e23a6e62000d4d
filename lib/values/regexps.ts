/**
 * A copy of a RegExp with other flags, whose `lastIndex` is free to move. A subclass keeps its class,
 * since its `exec` may be what gives it its meaning.
 */
export function copyOfRegExp(pattern: RegExp, flags = pattern.flags): RegExp {
  const Type = pattern.constructor as RegExpConstructor;
  if (Type === RegExp) return new RegExp(pattern, flags);
  try {
    const copy = new Type(pattern, flags);
    const isFaithful = copy.source === pattern.source && copy.global === flags.includes("g");
    if (isFaithful) return Object.assign(copy, pattern);
  } catch {
    // Its constructor takes something else than RegExp's does.
  }
  const copy = Reflect.construct<[string, string], RegExp>(RegExp, [pattern.source, flags], Type);
  return Object.assign(copy, pattern);
}
