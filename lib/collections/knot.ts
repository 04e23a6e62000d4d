import { make, type Makers } from "../algorithms/makers.js";
import { blankList } from "./blank-list.js";
import { Enumerator } from "./enumerator.js";
import { from } from "./from.js";
import { Hash } from "./hash.js";
import { HashSet } from "./hash-set.js";
import { Lazy } from "./lazy.js";
import { wrappers } from "./runtime.js";

// The one place where the lower layers learn of the classes that they return.

Object.assign(make, {
  list: blankList,
  hash: () => new Hash(),
  set: () => new HashSet(),
} satisfies Makers);

Object.assign(wrappers, {
  wrap: from as (source: unknown) => object,
  enumerator: (invocation) => {
    const type = (invocation.isLazy ? Lazy : Enumerator) as unknown as new (of: unknown) => object;
    return new type(invocation);
  },
} satisfies typeof wrappers);
