import { nothing, relay, variant } from "./shared/method.js";

/** Yields what the receiver's own `each` does. It is what `toEnum()` stands for. */
export const each = relay(nothing);

/** The `each` of a collection of this package, which a subclass reaches as `super.each`. */
export const ownEach = variant(each, { isOwn: true });
