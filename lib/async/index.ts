import "../collections/knot.js";
import { fromAsync } from "./enumerable.js";
import { enumeratorOf } from "./enumerator.js";
import { wrappers } from "./runtime.js";

Object.assign(wrappers, { wrap: fromAsync, enumerator: enumeratorOf });

export { AsyncEnumerable, asyncEnumerable, fromAsync } from "./enumerable.js";
export { AsyncEnumerator, AsyncLazy } from "./enumerator.js";

// The types that can turn up in a user's own declarations.
export type { AsyncIncluded, AsyncWrapper } from "./enumerable.js";
