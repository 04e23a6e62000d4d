// Also brings the main entry's types into view, so that a user's declarations can name them.
import "../index.js";
import { enumeratorOf } from "./enumerator.js";
import { fromAsync } from "./from.js";
import { runtime } from "./runtime.js";

Object.assign(runtime, { wrap: fromAsync, enumerator: enumeratorOf });

export { AsyncEnumerable, asyncEnumerable, includeAsync } from "./enumerable.js";
export { fromAsync } from "./from.js";
export { AsyncEnumerator, AsyncLazy } from "./enumerator.js";
export { loop } from "./loop.js";

// The types that can turn up in a user's own declarations.
export type { AsyncIncluded } from "./enumerable.js";
export type { AsyncWrapper } from "./from.js";
