import { make, type Makers } from "../algorithms/results.js";
import { from } from "./enumerable/from.js";
import { HashSet } from "./hash-set/hash-set.js";
import { Hash } from "./hash/hash.js";
import { enumeratorOf } from "./lazy/lazy.js";
import { blankList, listFromFresh } from "./list/storage.js";
import { runtime } from "./runtime.js";
import "./list/list.js";

// The one place where the lower layers learn of the classes that they return.

Object.assign(make, {
  list: blankList,
  listFromFresh,
  hash: () => new Hash(),
  set: () => new HashSet(),
} satisfies Makers);

runtime.wrap = from as (source: unknown) => object;
runtime.enumerator = enumeratorOf;
