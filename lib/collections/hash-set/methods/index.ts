// What a HashSet has beyond a Set and an Enumerable, or does differently, under these names.

export { classify } from "./classify.js";
export { clone } from "./clone.js";
export { compareByIdentity, isCompareByIdentity } from "./compare-by-identity.js";
export {
  deleteIf,
  keepIf,
  rejectInPlace,
  selectInPlace,
  selectInPlace as filterInPlace,
} from "./delete-if.js";
export { difference, symmetricDifference } from "./difference.js";
export { disjoint, intersect } from "./disjoint.js";
export { divide } from "./divide.js";
export { collectionEach as each } from "./each.js";
export { empty } from "./empty.js";
export { first } from "./first.js";
export { flatten, flattenInPlace } from "./flatten.js";
export { include, member } from "./include.js";
export { intersection } from "./intersection.js";
export { join } from "./join.js";
export { mapInPlace, mapInPlace as collectInPlace } from "./map-in-place.js";
export { merge } from "./merge.js";
export { replace, reset } from "./replace.js";
export { properSubset, properSuperset, subset, superset } from "./subset.js";
export { subtract } from "./subtract.js";
export { toSet } from "./to-set.js";
export { tryAdd } from "./try-add.js";
export { tryDelete } from "./try-delete.js";
export { plus, union } from "./union.js";
