import { stepToField, stepToItem } from "./notation.js";
import { type Node, NOTHING, primitiveNode } from "./tree.js";

/** A place in the two answers, and what each has there. */
export interface Place {
  readonly path: string;
  readonly ruby: Node;
  readonly port: Node;
}

/** Copies of two nodes that are about to be compared. */
export interface Pair {
  ruby: Node;
  port: Node;
  readonly isRoot: boolean;
  /** Tries two nodes below these, for a leniency that has to find partners. */
  readonly agree: (ruby: Node, port: Node) => boolean;
}

/** Takes out of a pair whatever may differ. It replaces the arrays of a node, and never changes them. */
export type Forgive = (pair: Pair) => void;

type Met = (ruby: Node, port: Node) => boolean;

function* partsOf({ ruby, port }: Pair, path: string): Generator<Place> {
  if (ruby.className !== port.className) {
    yield {
      path: `${path} (its class)`,
      ruby: primitiveNode(ruby.className),
      port: primitiveNode(port.className),
    };
  }
  const partners = new Map(port.fields.map((field) => [field.name, field]));
  const untaken = new Set(port.fields);
  for (const { name, value } of ruby.fields) {
    const partner = partners.get(name);
    const theirs = partner && untaken.delete(partner) ? partner.value() : NOTHING;
    yield { path: path + stepToField(name), ruby: value(), port: theirs };
  }
  for (const { name, value } of untaken) {
    yield { path: path + stepToField(name), ruby: NOTHING, port: value() };
  }
  for (let at = 0; at < Math.max(ruby.items.length, port.items.length); at++) {
    yield {
      path: path + stepToItem(port, at),
      ruby: ruby.items[at] ?? NOTHING,
      port: port.items[at] ?? NOTHING,
    };
  }
}

const isLeaf = ({ items, fields, className }: Node): boolean =>
  items.length + fields.length + className.length === 0;

const areAlike = (ruby: Node, port: Node): boolean =>
  ruby.kind === port.kind && ruby.text === port.text && ruby.kind !== "unreadable";

/**
 * Lists the places at which two trees differ. Whatever `forgive` leaves in a pair is compared.
 * @param metOutside The pairs that an outer walk is comparing, so that a cycle through it ends.
 */
export function* differences(
  start: Place,
  forgive: Forgive,
  metOutside?: Met,
): Generator<Place, void> {
  const partners = new Map<Node, Set<Node>>();
  const met: Met = (ruby, port) =>
    Boolean(partners.get(ruby)?.has(port) || metOutside?.(ruby, port));
  const agree: Pair["agree"] = (ruby, port) =>
    differences({ path: "", ruby, port }, forgive, met).next().done === true;
  const open: Iterator<Place>[] = [[start].values()];
  while (open.length > 0) {
    const next = open[open.length - 1].next();
    if (next.done) {
      open.pop();
      continue;
    }
    const { path, ruby, port } = next.value;
    if (met(ruby, port) || (isLeaf(ruby) && isLeaf(port) && areAlike(ruby, port))) continue;
    const pair = {
      ruby: { ...ruby },
      port: { ...port },
      isRoot: next.value === start && !metOutside,
      agree,
    };
    partners.set(ruby, (partners.get(ruby) ?? new Set<Node>()).add(port));
    forgive(pair);
    if (areAlike(pair.ruby, pair.port)) open.push(partsOf(pair, path));
    else yield next.value;
  }
}
