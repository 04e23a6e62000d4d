import { Cursor } from "../../calls/cursor.js";
import { Pass } from "../../pass/pass.js";
import { Pipeline } from "../../pass/pipeline.js";
import { isEnd, isUnset } from "../../values/markers.js";
import { traced } from "../../values/trace.js";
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
    const { direct } = this;
    return direct !== undefined && direct.at < direct.items.length
      ? direct.items[direct.at++]
      : this.move();
  }

  peek(): unknown {
    this.lookahead = this.next();
    this.direct = undefined;
    return this.lookahead;
  }

  private move(): unknown {
    if (!isUnset(this.lookahead)) return this.take();
    if (!isUnset(this.result)) this.stop(this.result);
    if (this.isMoving) {
      throw traced(new TypeError("an enumerator's own block cannot call its next"));
    }
    // What was fed before the start waits for the first `yield`.
    const blockAnswer = this.open && this.takeFed();
    this.open ??= pipelineOf(iterate(this.call));
    const pipeline = this.open;
    let element: unknown;
    this.direct = undefined;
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
    if (pipeline.at < pipeline.items.length && !pipeline.start && isUnset(this.fed)) {
      this.direct = this.open;
    }
    return isEnd(element) ? this.stop(pipeline.result()) : element;
  }
}
