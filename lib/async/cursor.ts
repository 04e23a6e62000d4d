import { Cursor } from "../calls/cursor.js";
import { UNSET } from "../values/markers.js";
import { PassIterator } from "./iterator.js";
import { allOf, ignore, started } from "./promises.js";

export class AsyncCursor extends Cursor<PassIterator> {
  private last: Promise<unknown> = Promise.resolve();
  private disposals = 0;

  /** Runs tasks one at a time, in the order in which they were asked for. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    const result = this.last.then(task);
    // Whoever asked gets the rejection. The next task only needs to know that this one is over.
    this.last = result.catch(ignore);
    return result;
  }

  rewind(rewindReceiver: () => unknown): Promise<void> {
    const { disposals } = this;
    return this.inTurn(async () => {
      // After a disposal, this would let a queued `next` open the source again.
      if (this.disposals !== disposals) return;
      await this.reset(UNSET)?.return();
      await rewindReceiver();
    });
  }

  /** Ends the pass at once, and with it every call that is queued. */
  async dispose(): Promise<void> {
    this.disposals++;
    const open = this.reset(undefined);
    await allOf([started(() => open?.return()), this.last]);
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
