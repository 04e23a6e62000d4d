import { Cursor } from "../../calls/cursor.js";
import { Pass } from "../../pass/pass.js";
import { Pipeline } from "../../pass/pipeline.js";
import { isSkip } from "../../pass/stage.js";
import { iterate } from "../runtime.js";

function pipelineOf(elements: Iterable<unknown>): Pipeline {
  return elements instanceof Pipeline
    ? elements
    : new Pipeline(new Pass(elements, undefined, true));
}

export class SyncCursor extends Cursor<Pipeline> {
  private isMoving = false;

  /** Short, so that engines build it into the loop that calls it. */
  next(): unknown {
    const { open } = this;
    if (!isSkip(this.lookahead)) return this.take();
    return open?.isAtItem() && isSkip(this.fed) ? open.items[open.at++] : this.move();
  }

  peek(): unknown {
    return (this.lookahead = this.next());
  }

  private move(): unknown {
    if (!isSkip(this.result)) this.stop(this.result);
    if (this.isMoving) throw new TypeError("an enumerator's own block cannot call its next");
    // What was fed before the start waits for the first `yield`.
    const heard = this.open && this.takeFed();
    const pipeline = (this.open ??= pipelineOf(iterate(this.call)));
    let element: unknown;
    this.isMoving = true;
    try {
      element = pipeline.pull(heard);
    } catch (error) {
      // After an error, the next call starts from the beginning, as in Ruby.
      this.open = undefined;
      throw error;
    } finally {
      this.isMoving = false;
    }
    return isSkip(element) ? this.stop(pipeline.result()) : element;
  }
}
