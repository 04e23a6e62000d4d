import type { Stepping } from "../collections/enumerator/signatures.js";
import type { Flavor } from "./flavor.js";

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- they are filled elsewhere */

// Each file of lib/methods/ adds its signatures to one of these interfaces. They are apart because
// List, Hash, HashSet and Lazy each have their own form of a few methods.

/** The same on every collection. */
export interface CommonMethods<T, F extends Flavor> {}

/** On every collection but a Lazy, which has its own. */
export interface EagerMethods<T, F extends Flavor> extends CommonMethods<T, F> {}

/** `find`, `findIndex`, `reduce` and `sort`, which on a List are JS's. */
export interface ArrayNames<T, F extends Flavor> {}

/** `map` and `flatMap`, which on a List are JS's. */
export interface Mapping<T, F extends Flavor> {}

/** `select`, `reject` and `compact`, which on a Hash give a Hash. */
export interface Selecting<T, F extends Flavor> {}

/** `filter`, of which both List and Hash have their own. */
export interface FilterAlias<T, F extends Flavor> {}

/** `include` and `member`, which a Hash has for its keys. */
export interface Membership<T, F extends Flavor> {}

/** `entries`, of which Array, Map and Set have their own. */
export interface Entries<T, F extends Flavor> {}

/** `forEach`, of which Array, Map and Set have their own. */
export interface ForEach<T, F extends Flavor> {}

/** All of Enumerable. */
export interface EnumerableMethods<T, F extends Flavor>
  extends
    EagerMethods<T, F>,
    ArrayNames<T, F>,
    Entries<T, F>,
    FilterAlias<T, F>,
    ForEach<T, F>,
    Mapping<T, F>,
    Membership<T, F>,
    Selecting<T, F> {}

/** All of Lazy. */
export interface LazyMethods<T, F extends Flavor>
  extends
    CommonMethods<T, F>,
    ArrayNames<T, F>,
    Entries<T, F>,
    ForEach<T, F>,
    Membership<T, F>,
    Stepping<T, F> {}
