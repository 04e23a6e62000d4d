import { combining, lazyZip } from "./combining.js";
import { filtering, lazyFiltering } from "./filtering.js";
import { folding } from "./folding.js";
import { grouping } from "./grouping.js";
import { iterating, lazyWithIndex } from "./iterating.js";
import { ordering } from "./ordering.js";
import { searching } from "./searching.js";
import { slicing } from "./slicing.js";

/** What every Enumerable has. */
export const enumerableMethods = {
  ...combining,
  ...filtering,
  ...folding,
  ...grouping,
  ...iterating,
  ...ordering,
  ...searching,
  ...slicing,
};

/** What an Enumerator adds. */
export const enumeratorMethods = {
  withObject: iterating.eachWithObject,
  plus: { ...combining.chain, arity: [1, 1] as const },
};

/** What a Lazy adds or does differently. */
export const lazyMethods = {
  ...lazyFiltering,
  zip: lazyZip,
  withIndex: lazyWithIndex,
  force: grouping.toA,
};
