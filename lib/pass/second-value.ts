import type { Block } from "../values/guards.js";
import { type Stage, stage, type Take } from "./stage.js";

/** The second value that a method yields: an index that counts up, or a memo that stays. */
export class SecondValue {
  value: unknown;
  private readonly isIndex: boolean;

  private constructor(value: unknown, isIndex: boolean) {
    this.value = value;
    this.isIndex = isIndex;
  }

  static index(start: number | bigint): SecondValue {
    return new SecondValue(start, true);
  }

  static memo(memo: unknown): SecondValue {
    return new SecondValue(memo, false);
  }

  /** Calls a block with each item and its second value. With that in a local, it takes two thirds of the time. */
  yieldWith(items: readonly unknown[], block: Block): void {
    let { value } = this;
    if (this.isIndex) {
      for (let at = 0; at < items.length; at++) block(items[at], (value as number)++);
    } else for (let at = 0; at < items.length; at++) block(items[at], value);
  }

  next(): unknown {
    return this.isIndex ? (this.value as number)++ : this.value;
  }
}

const pair: Take<SecondValue> = (element, _, { state }) => [element, state.next()];

/** Makes a pair of each element and the second value. */
export function pairing(secondValue: SecondValue): Stage {
  return stage(undefined, pair, secondValue);
}
