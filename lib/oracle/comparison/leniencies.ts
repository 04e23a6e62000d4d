import { isClose } from "../../values/options.js";
import { isRespelling } from "../spelling.js";
import {
  type Adjustment,
  alikeIf,
  areCollections,
  dropFields,
  dropUnshared,
  has,
  ignoreNames,
  is,
  matchErrorClasses,
  normalForm,
  pairMembers,
  readPrivateFields,
  respell,
  type Rules,
  skip,
} from "./adjustments.js";
import { type Field, node, pairsIn } from "./tree.js";
import type { Forgive, Pair } from "./walk.js";

// Every difference that assertSame forgives. docs/testing.md explains each under the same name, and
// spec/oracle/leniencies.spec.ts has a port that passes only because of it.

export interface Leniency {
  readonly name: string;
  readonly when: "always" | "without exact" | "in a local";
  readonly forgive: Adjustment;
}

const always = (name: string, forgive: Adjustment): Leniency => ({
  name,
  when: "always",
  forgive,
});
const loosely = (name: string, forgive: Adjustment): Leniency => ({
  name,
  when: "without exact",
  forgive,
});
const inLocals = (name: string, test: (pair: Pair) => boolean): Leniency => ({
  name,
  when: "in a local",
  forgive: (pair) => void (test(pair) && skip(pair)),
});

/** They apply in this order. */
export const LENIENCIES: readonly Leniency[] = [
  inLocals("String local", ({ port, isRoot }) => isRoot && is(port, "string")),
  inLocals(
    "Handle",
    ({ ruby, port }) => is(port, "handle") && !is(ruby, "array", "hash", "set", "nothing"),
  ),
  inLocals("Passed RegExp", ({ ruby, port }) => {
    const literal = port.text.slice(0, port.text.lastIndexOf("/") + 1);
    return (
      is(port, "regexp") &&
      (is(ruby, "regexp") || has(ruby, "regexp")) &&
      ruby.text.includes(literal)
    );
  }),

  always("Library value", ({ port }) => {
    if (is(port, "library")) port.kind = "string";
  }),
  always(
    "Symbol",
    alikeIf(
      (ruby, port) =>
        [ruby, port].every((one) => is(one, "string", "symbol")) && ruby.text === port.text,
    ),
  ),
  always(
    "Time",
    alikeIf(
      (ruby, port) =>
        is(ruby, "time") &&
        is(port, "string") &&
        /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(port.text) &&
        Date.parse(port.text) === Date.parse(ruby.text),
    ),
  ),
  always(
    "Date",
    alikeIf(
      (ruby, port) =>
        is(ruby, "date") &&
        (is(port, "time")
          ? port.text === `${ruby.text}T00:00:00.000Z`
          : is(port, "string") && port.text === ruby.text),
    ),
  ),
  always(
    "BigDecimal",
    alikeIf(
      (ruby, port) =>
        is(ruby, "decimal") &&
        is(port, "string", "number") &&
        normalForm(port.text) === normalForm(ruby.text),
    ),
  ),
  always(
    "Tolerance",
    alikeIf(
      (ruby, port, { tolerance }) =>
        tolerance > 0 &&
        has(ruby, "float") &&
        is(port, "number") &&
        isClose(Number(ruby.text), Number(port.text), tolerance),
    ),
  ),
  always("Open end", ({ ruby, port }) => {
    for (const side of [ruby, port].filter((one) => is(one, "range"))) {
      side.items = side.items.map((end, at) =>
        is(end, "number") && end.text === ["-Infinity", "Infinity"][at] ? node("nil") : end,
      );
    }
  }),
  loosely(
    "Hole",
    alikeIf((ruby, port) => is(ruby, "nil") && is(port, "hole")),
  ),

  always("Iterable record", ({ ruby, port }) => {
    const hasFields = is(ruby, "record", "hash") && ruby.fields.length + ruby.items.length > 0;
    if (hasFields && has(port, "only iterable") && has(port, "instance")) {
      Object.assign(port, { kind: "record", items: [] });
    }
  }),
  always("Elements", ({ ruby, port }) => {
    for (const side of [ruby, port]) {
      if (is(side, "iterable")) {
        Object.assign(side, { kind: "array", traits: [...side.traits, "iterable"] });
      }
    }
  }),
  always("Hash as an object", ({ ruby, port }) => {
    if (
      !is(ruby, "hash") ||
      !is(port, "record") ||
      !(ruby.items.length > 0 || has(port, "plain"))
    ) {
      return;
    }
    const pairs = pairsIn(ruby);
    if (!pairs.every(([key]) => is(key, "string", "symbol", "number", "boolean"))) return;
    const fields = pairs.map(([key, value]): Field => ({
      name: key.text,
      role: is(key, "symbol") ? "member" : "data",
      value: () => value,
    }));
    Object.assign(ruby, { kind: "record", items: [], fields: [...fields, ...ruby.fields] });
  }),
  always("Record as a Map", ({ ruby, port }) => {
    if (!is(ruby, "record") || !is(port, "hash") || ruby.fields.length === 0) return;
    const isKey = ({ role }: Field): boolean => role === "member" || has(ruby, "has variables");
    const items = ruby.fields
      .filter(isKey)
      .flatMap(({ name, value }) => [node("symbol", name), value()]);
    Object.assign(ruby, {
      kind: "hash",
      items,
      fields: ruby.fields.filter((field) => !isKey(field)),
    });
  }),

  always("Error's class", (pair) => {
    if (is(pair.ruby, "error") && is(pair.port, "error")) matchErrorClasses(pair);
  }),
  always(
    "Call on nil",
    alikeIf((ruby, port) =>
      (["call on nil", "iterates nil"] as const).some(
        (trait) => has(ruby, trait) && has(port, trait),
      ),
    ),
  ),
  always(
    "Frozen",
    alikeIf(
      (ruby, port) => is(ruby, "error") && ruby.text === "FrozenError" && has(port, "frozen"),
    ),
  ),

  always("Ignored", ignoreNames),
  always("Spelling", respell),
  always("Private field", readPrivateFields),
  loosely("Error's details", (pair) => dropFields(pair, () => is(pair.ruby, "error"))),
  always("Ruby's own message", (pair) => {
    const { ruby } = pair;
    const isRubys = ({ value }: Field): boolean =>
      has(ruby, "from a library") || value().text === ruby.text;
    const message = is(ruby, "error") && ruby.fields.find(({ name }) => name === "message");
    if (message && isRubys(message)) dropFields(pair, ({ name }) => name === "message");
  }),
  always("Ruby's own error", (pair) => {
    dropUnshared(pair, ({ role }) => role === "attribute" || has(pair.ruby, "from a library"));
    const [key, ports] = [pair.ruby, pair.port].map(({ fields }) =>
      fields.find(({ name }) => name === "key"),
    );
    if (key?.role === "attribute" && ports && isRespelling(key.value().text, ports.value().text)) {
      dropFields(pair, ({ name }) => name === "key" && is(key.value(), "symbol"));
    }
  }),
  loosely("Collection's fields", (pair) => dropFields(pair, () => areCollections(pair))),
  always("Collection's storage", (pair, { areLocals }) => {
    const { ruby, port } = pair;
    // A List or a Hash has a place for its contents, and a stray property there is most likely one of them.
    const isContainer = is(port, "array", "hash", "set") && !has(port, "iterable");
    const mayHaveMore =
      has(port, "instance") && (!isContainer || ruby.className !== "" || areLocals);
    if (areCollections(pair)) {
      dropUnshared(pair, ({ name }, side) => side === ruby || (mayHaveMore && !/^-?\d/.test(name)));
    }
  }),
  loosely("Struct's memo", (pair) =>
    dropUnshared(pair, ({ role }) => role === "variable" && !has(pair.ruby, "has variables")),
  ),
  always("Unset variable", (pair) =>
    dropUnshared(
      pair,
      ({ role, value }, side) =>
        (side === pair.ruby ? role === "variable" : has(pair.ruby, "has variables")) &&
        is(value(), "nil"),
    ),
  ),
  always("Method", (pair) =>
    dropUnshared(
      pair,
      ({ value }) =>
        (has(pair.port, "instance") || (is(pair.ruby, "record") && !has(pair.ruby, "hash"))) &&
        is(value(), "function"),
    ),
  ),
  loosely("Set's order", (pair) => {
    if (is(pair.ruby, "set") && is(pair.port, "set")) pairMembers(pair);
  }),

  always("Module", ({ ruby, port }) => {
    ruby.className = ruby.className.replace(/.*::/, "");
    // A bundler puts `_` before the name of a class that refers to itself.
    port.className = port.className.replace(/^_/, "");
  }),
  always("No class", ({ ruby, port }) => {
    if (ruby.className === "" || port.className === "") ruby.className = port.className = "";
  }),
  loosely("Class name", ({ ruby, port }) => {
    port.className = ruby.className;
  }),
];

/** Applies the leniencies that hold under these rules. */
export function forgiving(rules: Rules): Forgive {
  const holds = { always: true, "without exact": !rules.exact, "in a local": rules.areLocals };
  const applying = LENIENCIES.filter(({ when }) => holds[when]);
  return (pair) => {
    for (const { forgive } of applying) forgive(pair, rules);
  };
}
