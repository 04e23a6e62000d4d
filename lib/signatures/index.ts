import type { Chaining, Zipping } from "./combining.js";
import type { EnumeratingByName } from "./enum-for.js";
import type { FilterAlias, Filtering, Mapping, Selecting } from "./filtering.js";
import type { Flavor } from "./flavor.js";
import type { Folding, Reducing } from "./folding.js";
import type { Entries, Grouping } from "./grouping.js";
import type { ForEach, Indexing, Iterating } from "./iterating.js";
import type { Ordering, Sorting } from "./ordering.js";
import type { Finding, Membership, Searching } from "./searching.js";
import type { Slicing } from "./slicing.js";

/** The methods whose signatures are the same on every collection. */
export interface CommonMethods<T, F extends Flavor>
  extends
    Chaining<T, F>,
    EnumeratingByName<T, F>,
    Folding<T, F>,
    Grouping<T, F>,
    Iterating<T, F>,
    Ordering<T, F>,
    Searching<T, F>,
    Slicing<T, F> {}

/** The methods of every collection that is not lazy. */
export interface EagerMethods<T, F extends Flavor>
  extends CommonMethods<T, F>, Filtering<T, F>, Indexing<T, F>, Zipping<T, F> {}

/** The methods whose names only Array has taken. */
export interface ArrayNames<T, F extends Flavor>
  extends Finding<T, F>, Reducing<T, F>, Sorting<T, F> {}

/** All of Enumerable. List, Hash, HashSet and Lazy each replace a few of these parts. */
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
