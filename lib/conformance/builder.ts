import { ArgumentError, from } from "../index.js";
import { isArray, isFunction, isObject, respondsTo } from "../values/guards.js";
import { brief } from "../values/inspect.js";
import { areStrings, checkedOptions, type OptionRule, TOLERANCE } from "../values/options.js";
import { HOLDS, type Holds } from "./holds.js";
import { METHOD_NAMES } from "./inheritance.js";
import { differentAmong, likenessAmong } from "./likeness.js";

/** Tells the conformance kit how to make instances of a class, and what to expect of them. */
export interface Builder<T, Subject, Built = Subject> {
  /** Makes an instance that holds these elements. If it throws, that collection is left out. */
  readonly build: (elements: T[]) => Built;
  /**
   * Two or more different elements. To numbers the kit adds zero, a negative one and a longer one, and
   * to strings the empty one.
   */
  readonly samples: Iterable<T>;
  /**
   * What `each` gives back: the same elements in order (`"sequence"`, the default), in any order (`"bag"`),
   * each different one once (`"set"`), or anything (`"some"`).
   */
  readonly holds?: "sequence" | "bag" | "set" | "some" | undefined;
  /** Sizes at which the class changes its ways, such as that of a page. */
  readonly sizes?: readonly number[] | undefined;
  /** Functions that alter an instance. The methods are checked again after each, which finds a stale cache. */
  readonly changes?: readonly ((subject: Subject) => unknown)[] | undefined;
  /** Names that mean something else on this class, such as a `find(id)`. */
  readonly skip?: readonly string[] | undefined;
  /** The relative difference that is allowed between two Floats, such as `1e-9`. */
  readonly tolerance?: number | undefined;
}

/** A builder that has been checked, with its defaults filled in. */
export interface Plan {
  readonly build: (elements: unknown[]) => unknown;
  readonly samples: unknown[];
  readonly holds: Holds;
  readonly sizes: readonly number[];
  readonly changes: readonly ((subject: object) => unknown)[];
  readonly skip: readonly string[];
  readonly tolerance: number;
}

const LARGEST_SIZE = 10_000;

const isSize = (size: unknown): boolean =>
  Number.isInteger(size) && Number(size) >= 0 && Number(size) <= LARGEST_SIZE;

const RULES: Record<keyof Plan, OptionRule> = {
  build: [isFunction, "a function"],
  samples: [
    (value) => isObject(value) && respondsTo(value, Symbol.iterator),
    "an array of elements",
  ],
  holds: [(value) => HOLDS.includes(value as Holds), `one of ${brief(HOLDS)}`],
  sizes: [
    (value) => isArray(value) && value.every(isSize),
    `an array of whole numbers up to ${LARGEST_SIZE}`,
  ],
  changes: [(value) => isArray(value) && value.every(isFunction), "an array of functions"],
  skip: [areStrings, "an array of names"],
  tolerance: TOLERANCE,
};

export function planOf(builder: unknown): Plan {
  const given: Partial<Plan> = checkedOptions("a builder", builder, RULES, ArgumentError);
  const { build, samples: all, skip = [] } = given;
  if (!build || !all) throw new ArgumentError("a builder needs both build and samples");
  const listed = from(all).toArray();
  const samples = differentAmong(listed, likenessAmong(listed));
  if (samples.length < 2) {
    throw new ArgumentError(`a builder needs two or more different samples, got ${brief(listed)}`);
  }
  for (const name of skip) {
    if (!METHOD_NAMES.includes(name)) {
      throw new ArgumentError(`cannot skip ${brief(name)}: Enumerable has no such method`);
    }
  }
  return {
    holds: "sequence",
    sizes: [],
    changes: [],
    tolerance: 0,
    ...given,
    build,
    samples,
    skip,
  };
}
