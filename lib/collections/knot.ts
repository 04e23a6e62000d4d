import { make, type Makers } from "../algorithms/makers.js";
import { blankList } from "./blank-list.js";
import { from } from "./from.js";
import { Hash } from "./hash.js";
import { HashSet } from "./hash-set.js";
import { enumeratorOf } from "./lazy.js";
import { wrappers } from "./runtime.js";

// The one place where the lower layers learn of the classes that they return.

Object.assign(make, {
  list: blankList,
  hash: () => new Hash(),
  set: () => new HashSet(),
} satisfies Makers);

Object.assign(wrappers, {
  wrap: from as (source: unknown) => object,
  enumerator: enumeratorOf,
} satisfies typeof wrappers);
