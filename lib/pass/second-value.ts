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

  next(): unknown {
    return this.isIndex ? (this.value as number)++ : this.value;
  }
}

const pair: Take<SecondValue> = (element, _, { state }) => [element, state.next()];

/** Makes a pair of each element and the second value. */
export function pairing(secondValue: SecondValue): Stage {
  return stage(undefined, pair, secondValue);
}
