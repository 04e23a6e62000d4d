/** An iterator that may be synchronous or not. */
export interface MaybeAsyncIterator {
  next(answer?: unknown): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  return?(): unknown;
}

/** A source that is read once, and is kept from harm until then. */
export interface Stream {
  /** The iterator's `return` takes effect at once, also while a `next` is pending. */
  open(): MaybeAsyncIterator;
  /** Closes it, whether it has been opened or not. */
  close(): unknown;
  /** A pass that may reach it has begun. */
  hold?(): void;
  /** No pass has reached it, and none is under way. Its owner may now let it run. */
  release?(): void;
}
