// What every Enumerable has, under these names.

export { max } from "./max.js";
export { maxBy } from "./max-by.js";
export { min } from "./min.js";
export { minBy } from "./min-by.js";
export { minmax } from "./minmax.js";
export { minmaxBy } from "./minmax-by.js";
export { sort } from "./sort.js";
export { sortBy } from "./sort-by.js";
