import { Cursor } from "../../calls/cursor.js";
import { END, type Feed } from "../../pass/feed.js";
import { SKIP } from "../../pass/stage.js";
import { iterate } from "../runtime.js";

export class SyncCursor extends Cursor<Feed> {
  private isMoving = false;

  next(): unknown {
    if (this.lookahead !== SKIP) return this.take();
    if (this.result !== SKIP) this.stop(this.result);
    if (this.isMoving) throw new TypeError("an enumerator's own block cannot call its next");
    let feed = this.open;
    let element: unknown;
    this.isMoving = true;
    try {
      // What was fed before the start waits for the first `yield`.
      if (feed) feed.hear(this.takeFed());
      else feed = this.open = iterate(this.call);
      element = feed.pull();
    } catch (error) {
      // After an error, the next call starts from the beginning, as in Ruby.
      this.open = undefined;
      throw error;
    } finally {
      this.isMoving = false;
    }
    return element === END ? this.stop(feed.result()) : element;
  }

  peek(): unknown {
    return (this.lookahead = this.next());
  }
}
