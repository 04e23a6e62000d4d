import { Cursor } from "../calls/cursor.js";
import { UNSET } from "../values/markers.js";
import { PassIterator } from "./iterator.js";
import { ignore } from "./promises.js";

export class AsyncCursor extends Cursor<PassIterator> {
  private last: Promise<unknown> = Promise.resolve();

  /** Runs tasks one at a time, in the order in which they were asked for. */
  inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    // Whoever asked gets the rejection. The next task only needs to know that this one is over.
    this.last = result.catch(ignore);
    return result;
  }

  /** Reads something off the cursor, once that has an element in view. */
  lookAhead(read: () => unknown): Promise<unknown> {
    return this.inTurn(async () => {
      if (this.lookahead !== UNSET) return read();
      if (this.result !== UNSET) this.stop(this.result);
      // What was fed before the start waits for the first `yield`.
      const answer = this.open && this.takeFed();
      this.open ??= new PassIterator(this.call);
      const next = await this.open.next(answer).catch((error: unknown) => {
        // After an error, the next call starts from the beginning, as in Ruby.
        this.open = undefined;
        throw error;
      });
      if (next.done) this.stop(next.value);
      this.lookahead = next.value;
      return read();
    });
  }
}
