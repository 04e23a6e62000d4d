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
    const { plain } = this;
    return plain !== undefined && plain.at < plain.items.length
      ? plain.items[plain.at++]
      : this.move();
  }

  peek(): unknown {
    const element = (this.lookahead = this.next());
    this.plain = undefined;
    return element;
  }

  private move(): unknown {
    if (!isSkip(this.lookahead)) return this.take();
    if (!isSkip(this.result)) this.stop(this.result);
    if (this.isMoving) throw new TypeError("an enumerator's own block cannot call its next");
    // What was fed before the start waits for the first `yield`.
    const blockAnswer = this.open && this.takeFed();
    const pipeline = (this.open ??= pipelineOf(iterate(this.call)));
    let element: unknown;
    this.plain = undefined;
    this.isMoving = true;
    try {
      element = pipeline.pull(blockAnswer);
    } catch (error) {
      // After an error, the next call starts from the beginning, as in Ruby.
      this.open = undefined;
      throw error;
    } finally {
      this.isMoving = false;
    }
    if (pipeline.at < pipeline.items.length && !pipeline.start && isSkip(this.fed)) {
      this.plain = this.open;
    }
    return isSkip(element) ? this.stop(pipeline.result()) : element;
  }
}
