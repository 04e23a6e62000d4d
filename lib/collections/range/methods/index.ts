// What a Range has beyond an Enumerable, under these names. It answers some of Enumerable's methods
// from its ends, unless a subclass has its own `each`.

export { bsearch } from "./bsearch.js";
export { count } from "./count.js";
export { cover, matches } from "./cover.js";
export { collectionEach as each } from "./each.js";
export { equalsRange as equals, hashCode } from "./equals.js";
export { first } from "./first.js";
export { include, member } from "./include.js";
export { inspectRange as inspect, rangeToString as toString } from "./inspect.js";
export { last } from "./last.js";
export { max } from "./max.js";
export { min } from "./min.js";
export { minmax } from "./minmax.js";
export { overlap } from "./overlap.js";
export { reverseEach } from "./reverse-each.js";
export { step } from "./step.js";
export { sum } from "./sum.js";
