import type { List } from "../collections/list/list.js";

type Numeric = number | bigint;

type NumericOperator =
  | "+"
  | "-"
  | "*"
  | "/"
  | "%"
  | "**"
  | "&"
  | "|"
  | "^"
  | "<<"
  | ">>"
  | "div"
  | "fdiv"
  | "gcd"
  | "lcm";

type If<T, Kind, Names> = [T] extends [Kind] ? Names : never;

/** The methods of `Memo` that take an element and give the next memo. */
type MethodName<Memo, T> = {
  [Name in keyof Memo]-?: Memo[Name] extends (element: T) => Memo ? Name : never;
}[keyof Memo];

type Fits<T, Item, Names> = [Item] extends [never] ? Names : If<T, Item, Names>;

/** The names that `inject` can send to a memo with an element. */
export type Operator<Memo, T> = [Memo] extends [Numeric]
  ? If<T, Numeric, NumericOperator>
  : [Memo] extends [string]
    ? If<T, string, "+" | "concat"> | If<T, Numeric, "*">
    : [Memo] extends [boolean | null | undefined]
      ? "&" | "|" | "^"
      : [Memo] extends [readonly (infer Item)[]]
        ? | Fits<T, Item, "<<" | "push" | "unshift">
          | If<T, readonly unknown[], "+" | "-" | "&" | "|" | "concat">
        : | MethodName<Memo, T>
          | ("plus" extends MethodName<Memo, T> ? "+" : never)
          | ("add" extends MethodName<Memo, T> ? If<Memo, { toJSON(): string }, "+"> : never)
          | ([Memo] extends [ReadonlySet<infer Member>]
              ? | Fits<T, Member, "<<">
                | If<T, Iterable<unknown> & object, "+" | "-" | "&" | "|" | "^">
              : If<
                  Memo | T,
                  ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>,
                  "merge"
                >);

type ItemOf<T> = T extends readonly (infer Item)[] ? Item : never;

/** The result of folding elements into a memo with an operator. Only an untyped value passes for a symbol. */
export type Folded<Memo, T, Name = "+"> = [Memo] extends [symbol]
  ? Memo
  : [Memo] extends [Numeric]
    ? Name extends "fdiv"
      ? number
      : [Extract<Memo | T, bigint>] extends [never]
        ? number
        : [Memo] extends [bigint]
          ? bigint
          : [T] extends [symbol]
            ? number
            : [T] extends [bigint]
              ? bigint
              : Numeric
    : [Memo] extends [string]
      ? string
      : [Memo] extends [boolean | null | undefined]
        ? boolean
        : [Memo] extends [readonly (infer Item)[]]
          ? Name extends "<<" | "push" | "unshift"
            ? [Item] extends [never]
              ? T[]
              : Memo
            : List<Item | ItemOf<T>>
          : Name extends "merge"
            ? [keyof Memo] extends [never]
              ? T
              : Memo
            : Memo;

/** Holds only where `sum` can add such elements to such a start. */
export type Addable<Start, T> = "+" extends Operator<Start, T> ? unknown : never;

/** A start that fits the elements. A function that gets this far was meant as the block, and is told why it is none. */
export type StartOfSum<Start, T> = Start &
  ("+" extends Operator<Start, T>
    ? unknown
    : Start extends (...args: never) => unknown
      ? (element: T) => number
      : never);
