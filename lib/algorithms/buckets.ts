import { isObject, isPlainArray } from "../values/guards.js";
import { make } from "./results.js";

// An object finds a string faster than a Map does.
type Texts<Value> = Record<string, Value | undefined>;

const texts = <Value>(): Texts<Value> => Object.create(null) as Texts<Value>;

/** A tree of shortcuts, with one level for each part of a key. */
class Shortcut<Bucket> {
  bucket: Bucket | undefined = undefined;
  private byText: Texts<Shortcut<Bucket>> | undefined = undefined;
  private others: Map<unknown, Shortcut<Bucket>> | undefined = undefined;

  /** An object may change, so it gets no shortcut. */
  to(part: unknown): Shortcut<Bucket> | undefined {
    if (typeof part === "string") return ((this.byText ??= texts())[part] ??= new Shortcut());
    if (isObject(part)) return undefined;
    const others = (this.others ??= new Map<unknown, Shortcut<Bucket>>());
    let next = others.get(part);
    if (!next) others.set(part, (next = new Shortcut()));
    return next;
  }
}

/** A Hash in the making, which gives each new key a fresh bucket. */
export class Buckets<Bucket extends object> {
  readonly hash = make.hash();
  private readonly create: () => Bucket;
  private byText: Texts<Bucket> | undefined = undefined;
  /** The first number seen with each value of the low eight bits, and its bucket. */
  private byLowBits: ({ key: number; bucket: Bucket } | undefined)[] | undefined = undefined;
  private byParts: Shortcut<Bucket> | undefined = undefined;
  /** Shortcuts pay only while most keys are repeats: a repeat earns one point and a new key costs four. */
  private credit = -32;

  constructor(create: () => Bucket) {
    this.create = create;
  }

  /** Small, so that engines build it into the loop that calls it. */
  at(key: unknown): Bucket {
    const { byText } = this;
    return (typeof key === "string" && byText !== undefined && byText[key]) || this.find(key);
  }

  private find(key: unknown): Bucket {
    if (this.credit <= 0) return this.lookUp(key);
    if (typeof key === "string") return ((this.byText ??= texts())[key] = this.lookUp(key));
    if (typeof key === "number") {
      const first = ((this.byLowBits ??= new Array<undefined>(256))[key & 255] ??= {
        key,
        bucket: this.lookUp(key),
      });
      return first.key === key ? first.bucket : this.lookUp(key);
    }
    const shortcut = isPlainArray(key) && key.length <= 4 && this.shortcutTo(key);
    return shortcut ? (shortcut.bucket ??= this.lookUp(key)) : this.lookUp(key);
  }

  private lookUp(key: unknown): Bucket {
    let bucket = this.hash.get(key) as Bucket | undefined;
    this.credit += bucket ? 1 : -4;
    if (!bucket) this.hash.set(key, (bucket = this.create()));
    return bucket;
  }

  private shortcutTo(parts: unknown[]): Shortcut<Bucket> | undefined {
    let shortcut: Shortcut<Bucket> | undefined = (this.byParts ??= new Shortcut());
    for (let at = 0; at < parts.length; at++) shortcut = shortcut?.to(parts[at]);
    return shortcut;
  }
}
