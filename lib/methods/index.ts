// What every Enumerable has, under these names.

export { all } from "./all.js";
export { any } from "./any.js";
export { count } from "./count.js";
export { find, find as detect } from "./find.js";
export { findIndex } from "./find-index.js";
export { include, include as member } from "./include.js";
export { inject, inject as reduce } from "./inject.js";
export { max } from "./max.js";
export { maxBy } from "./max-by.js";
export { min } from "./min.js";
export { minBy } from "./min-by.js";
export { minmax } from "./minmax.js";
export { minmaxBy } from "./minmax-by.js";
export { none } from "./none.js";
export { one } from "./one.js";
export { sort } from "./sort.js";
export { sortBy } from "./sort-by.js";
export { sum } from "./sum.js";
