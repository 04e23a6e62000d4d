// What a List has beyond an Array and an Enumerable, or does differently, under these names.

export { append, prepend } from "./append.js";
export {
  every,
  findLast,
  findLastIndex,
  forEach,
  lastIndexOf,
  some,
  unshift,
} from "./array-overrides.js";
export { assoc, rassoc } from "./assoc.js";
export { bsearch, bsearchIndex } from "./bsearch.js";
export { clone } from "./clone.js";
export { combination, repeatedCombination } from "./combination.js";
export { compactInPlace } from "./compact-in-place.js";
export { concat, concatInPlace } from "./concat.js";
export { deleteEqual as delete } from "./delete.js";
export { deleteAt, sliceInPlace } from "./delete-at.js";
export {
  deleteIf,
  keepIf,
  rejectInPlace,
  selectInPlace,
  selectInPlace as filterInPlace,
} from "./delete-if.js";
export { difference } from "./difference.js";
export { dig } from "./dig.js";
export { each, eachIndex } from "./each.js";
export { empty } from "./empty.js";
export { fetch, fetchValues } from "./fetch.js";
export { fill } from "./fill.js";
export { filter } from "./filter.js";
export { find } from "./find.js";
export { findIndex } from "./find-index.js";
export { flat } from "./flat.js";
export { flatMap } from "./flat-map.js";
export { flatten, flattenInPlace } from "./flatten.js";
export { insert } from "./insert.js";
export { intersect, intersection } from "./intersection.js";
export { last } from "./last.js";
export { map } from "./map.js";
export { mapInPlace, mapInPlace as collectInPlace } from "./map-in-place.js";
export { minmax } from "./minmax.js";
export { permutation, repeatedPermutation } from "./permutation.js";
export { plus } from "./plus.js";
export { pop } from "./pop.js";
export { product } from "./product.js";
export { reduce, reduceRight } from "./reduce.js";
export { repeat } from "./repeat.js";
export { clear, replace } from "./replace.js";
export { reverse, reverseInPlace, toReversed } from "./reverse.js";
export { index, rfind, rindex } from "./rindex.js";
export { rotate, rotateInPlace } from "./rotate.js";
export { sample } from "./sample.js";
export { shift } from "./shift.js";
export { shuffle, shuffleInPlace } from "./shuffle.js";
export { slice } from "./slice.js";
export { sort, sortByInPlace, sortInPlace, toSorted } from "./sort.js";
export { splice, toSpliced } from "./splice.js";
export { store } from "./store.js";
export { sublist } from "./sublist.js";
export { toA } from "./to-a.js";
export { transpose } from "./transpose.js";
export { union } from "./union.js";
export { uniqInPlace } from "./uniq-in-place.js";
export { valuesAt } from "./values-at.js";
export { withElement as with } from "./with.js";
