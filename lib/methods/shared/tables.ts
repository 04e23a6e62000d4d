import * as methods from "../index.js";
import { converting } from "../collecting.js";
import { combining, lazyZip } from "../combining.js";
import { filtering, lazyFiltering } from "../filtering.js";
import { iterating, lazyWithIndex } from "../iterating.js";
import { NONE } from "./arguments.js";
import { variant } from "./method.js";

/** What every Enumerable has. */
export const enumerableMethods = {
  ...combining,
  ...converting,
  ...filtering,
  ...iterating,
  ...methods,
};

/** What an Enumerator adds or does differently. */
export const enumeratorMethods = {
  eachWithIndex: variant(iterating.eachWithIndex, { takes: NONE }),
  withObject: iterating.eachWithObject,
  plus: variant(combining.chain, { takes: { ...combining.chain.takes, least: 1, most: 1 } }),
};

/** What a Lazy adds or does differently. */
export const lazyMethods = {
  ...lazyFiltering,
  zip: lazyZip,
  withIndex: lazyWithIndex,
  force: converting.toA,
};
