/** An instance of the same class as `original`, with the same fields, as Ruby's `dup` starts out. */
export function blankCopy<Instance extends object>(
  base: new () => Instance,
  original: object,
): Instance {
  const type = original.constructor as typeof base;
  if (type === base) return new base();
  let instance: Instance;
  try {
    instance = new type();
  } catch {
    // The constructor needs its arguments. Ruby does without it, but here that costs the private fields.
    instance = Reflect.construct(base, [], type);
  }
  return Object.assign(instance, original);
}
