import { camelCase, isRespelling } from "../spelling.js";
import { type Field, type Kind, type Node, NOTHING, pairsIn, type Trait } from "./tree.js";
import type { Pair } from "./walk.js";

// The longer ways in which a leniency changes a pair. Only the table in leniencies.ts uses them.

export interface Rules {
  readonly exact: boolean;
  readonly tolerance: number;
  readonly isIgnored: (name: string) => boolean;
  /** Plain objects went in with their keys in snake_case, so a string key may be a name too. */
  readonly snakeCaseKeys: boolean;
  /** The values are locals after the call, and not an answer. */
  readonly areLocals: boolean;
}

export type Adjustment = (pair: Pair, rules: Rules) => void;

export const is = (one: Node, ...kinds: Kind[]): boolean => kinds.includes(one.kind);
export const has = (one: Node, trait: Trait): boolean => one.traits.includes(trait);
const namesOf = ({ fields }: Node): Set<string> => new Set(fields.map(({ name }) => name));

/** Takes the port's kind and text for Ruby's, where the test holds. Their parts are still compared. */
export const alikeIf =
  (test: (ruby: Node, port: Node, rules: Rules) => boolean): Adjustment =>
  ({ ruby, port }, rules) => {
    if (test(ruby, port, rules)) Object.assign(port, { kind: ruby.kind, text: ruby.text });
  };

/** Leaves out the fields that only one side has, where the test holds. */
export function dropUnshared(
  { ruby, port }: Pair,
  test: (field: Field, side: Node) => boolean,
): void {
  const [rubys, ports] = [namesOf(ruby), namesOf(port)];
  ruby.fields = ruby.fields.filter((field) => ports.has(field.name) || !test(field, ruby));
  port.fields = port.fields.filter((field) => rubys.has(field.name) || !test(field, port));
}

export function dropFields({ ruby, port }: Pair, test: (field: Field) => boolean): void {
  for (const side of [ruby, port]) side.fields = side.fields.filter((field) => !test(field));
}

export function skip(pair: Pair): void {
  pair.ruby = { ...NOTHING };
  pair.port = { ...NOTHING };
}

/** A decimal as its significant digits and an exponent. */
export function normalForm(text: string): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text);
  if (!match) return text;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = (whole + fraction).replace(/^0+/, "");
  if (digits === "") return "0";
  return `${sign}.${digits.replace(/0+$/, "")}e${digits.length - fraction.length + Number(exponent)}`;
}

/** Whether only the elements of two values need to agree. Those of a tree's node lead back to itself. */
export function areCollections({ ruby, port }: Pair): boolean {
  if (is(ruby, "record", "error")) return false;
  const holdsItself = has(port, "instance") || port.items.some(({ items }) => items === port.items);
  return !(has(ruby, "holds itself") && holdsItself);
}

export function ignoreNames({ ruby, port }: Pair, { isIgnored }: Rules): void {
  const keys = is(ruby, "hash")
    ? pairsIn(ruby).map(([key]) => ({ name: key.text, isData: !is(key, "symbol") }))
    : ruby.fields.map(({ name, role }) => ({ name, isData: role === "data" }));
  const data = new Set(keys.filter(({ isData }) => isData).map(({ name }) => name));
  const isAllData =
    keys.length > 0 &&
    keys.every(({ isData }) => isData) &&
    (is(port, "hash") || has(port, "plain"));
  const counts = (name: string): boolean => isAllData || data.has(name) || !isIgnored(name);
  for (const side of [ruby, port]) {
    side.fields = side.fields.filter(({ name }) =>
      is(side, "hash") ? !isIgnored(name) : counts(name),
    );
    if (is(side, "hash")) {
      side.items = pairsIn(side).flatMap((pair) => (counts(pair[0].text) ? pair : []));
    }
  }
}

export function respell({ ruby, port }: Pair, { snakeCaseKeys }: Rules): void {
  const isSameName = (one: Node, other: Node | undefined): other is Node =>
    (is(one, "symbol") || (snakeCaseKeys && is(one, "string"))) &&
    other?.kind === "string" &&
    isRespelling(one.text, other.text);
  if (is(ruby, "hash")) {
    ruby.items = ruby.items.map((item, at) =>
      at % 2 === 0 && isSameName(item, port.items[at]) ? port.items[at] : item,
    );
  }
  const rubys = namesOf(ruby);
  const ports = namesOf(port);
  const untaken = new Set([...ports].filter((name) => !rubys.has(name)));
  ruby.fields = ruby.fields.map((field) => {
    if (ports.has(field.name) || (field.role === "data" && !snakeCaseKeys)) return field;
    const camel = camelCase(field.name);
    const name = untaken.has(camel)
      ? camel
      : [...untaken].find((other) => isRespelling(field.name, other));
    return name !== undefined && untaken.delete(name) ? { ...field, name } : field;
  });
}

export function readPrivateFields({ ruby, port }: Pair): void {
  if (!port.getter) return;
  const ports = namesOf(port);
  for (const { name } of ruby.fields.filter(({ name }) => !ports.has(name))) {
    const spellings = [name, camelCase(name)];
    const backing = port.fields.find(
      (field) =>
        spellings.some((one) => field.name === `_${one}`) && !namesOf(ruby).has(field.name),
    );
    const found = port.getter(spellings[0]) ?? port.getter(spellings[1]) ?? backing;
    if (found) {
      port.fields = [...port.fields.filter((field) => field !== backing), { ...found, name }];
    }
  }
}

/** Puts the members that have a partner first on both sides, so that the walk meets only what is left. */
export function pairMembers({ ruby, port, agree }: Pair): void {
  const outline = ({ text, items }: Node): string => text + items.map((item) => item.text).join();
  const likely = new Map(port.items.map((member) => [outline(member), member]));
  const unmatched = new Set(port.items);
  const partnerOf = (member: Node): Node | undefined => {
    const guess = likely.get(outline(member));
    if (guess && unmatched.has(guess) && agree(member, guess)) return guess;
    for (const other of unmatched) if (agree(member, other)) return other;
    return undefined;
  };
  const partners: Node[] = [];
  for (const member of ruby.items) {
    const partner = partnerOf(member);
    if (!partner) break;
    unmatched.delete(partner);
    partners.push(partner);
  }
  port.items = [...partners, ...unmatched];
  port.traits = [...port.traits, "unordered"];
}

/** Ruby's classes that the package throws under another name. */
const ERROR_NAMES: Record<string, string | undefined> = {
  RuntimeError: "Error",
  StandardError: "Error",
  FrozenError: "Error",
  FloatDomainError: "RangeError",
};

export function matchErrorClasses({ ruby, port }: Pair): void {
  const field = port.fields.find(({ name }) => name === "name");
  const name = (field ?? port.getter?.("name"))?.value().text;
  const rubyNames = [ruby.text, ruby.text.split("::").at(-1), ERROR_NAMES[ruby.text]];
  const namesClass = name === port.text || rubyNames.includes(name);
  if (
    rubyNames.includes(port.text.replace(/^_/, "")) ||
    (name !== "Error" && rubyNames.includes(name ?? ""))
  ) {
    port.text = ruby.text;
  }
  if (namesClass && !namesOf(ruby).has("name")) {
    port.fields = port.fields.filter((other) => other !== field);
  }
}
