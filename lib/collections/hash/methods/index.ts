// What a Hash has beyond a Map and an Enumerable, or does differently, under these names.

export { assoc, rassoc } from "./assoc.js";
export { clone } from "./clone.js";
export { compact, compactInPlace } from "./compact.js";
export { compareByIdentity, isCompareByIdentity } from "./compare-by-identity.js";
export { defaultProc, defaultValue as default, setDefault } from "./default.js";
export {
  deleteIf,
  keepIf,
  rejectInPlace,
  selectInPlace,
  selectInPlace as filterInPlace,
} from "./delete-if.js";
export { dig } from "./dig.js";
export { collectionEach as each, eachKey, eachPair, eachValue } from "./each.js";
export { empty } from "./empty.js";
export { except } from "./except.js";
export { fetch, fetchValues } from "./fetch.js";
export { first } from "./first.js";
export { flatten } from "./flatten.js";
export { getOrInsert, getOrInsertComputed } from "./get-or-insert.js";
export { hasKey, include, member } from "./has-key.js";
export { hasValue } from "./has-value.js";
export { invert } from "./invert.js";
export { key } from "./key.js";
export { keyList } from "./key-list.js";
export { merge, mergeInPlace, update } from "./merge.js";
export { remove } from "./remove.js";
export { rehash, replace } from "./replace.js";
export { reject, select, select as filter } from "./select.js";
export { shift } from "./shift.js";
export { slice } from "./slice.js";
export { store } from "./store.js";
export { properSubset, properSuperset, subset, superset } from "./subset.js";
export { toH } from "./to-h.js";
export { toObject } from "./to-object.js";
export { transformKeys, transformKeysInPlace } from "./transform-keys.js";
export { transformValues, transformValuesInPlace } from "./transform-values.js";
export { valueList } from "./value-list.js";
export { valuesAt } from "./values-at.js";
