import type { Rules } from "./adjustments.js";
import { forgiving } from "./leniencies.js";
import { linesFor, show } from "./notation.js";
import { PortRaised, type PortReader } from "./port-tree.js";
import type { Node } from "./tree.js";
import { differences, type Place } from "./walk.js";

/** What one side did: gave a value, or raised one. */
export interface Result {
  readonly isRaised: boolean;
  readonly tree: Node;
}

/** The result of a port that has run. It has also raised if its lazy answer does. */
export function portResult(
  reader: PortReader,
  isRaised: boolean,
  value: unknown,
): Result & { value: unknown } {
  if (isRaised) return { isRaised, value, tree: reader.readAside(() => value) };
  try {
    return { isRaised, value, tree: reader.read(value) };
  } catch (error) {
    if (error instanceof PortRaised) return portResult(reader, true, error.cause);
    throw error;
  }
}

function refuseUnreadable({ path, ruby, port }: Place): void {
  const unreadable = [ruby, port].find(({ kind }) => kind === "unreadable");
  if (unreadable) throw new TypeError(`cannot compare ${path}: ${unreadable.text}`);
}

/**
 * The lines that show the first difference of two trees. There are none if they agree.
 * @throws TypeError if that is at a value which cannot be read.
 */
export function firstDifference(start: Place, rules: Rules): string[] {
  for (const place of differences(start, forgiving(rules))) {
    refuseUnreadable(place);
    return linesFor(place.path, place.ruby, place.port);
  }
  return [];
}

export function describe({ isRaised, tree }: Result): string {
  if (!isRaised) return `gives ${show(tree)}`;
  return tree.kind.endsWith("error")
    ? `raises ${show(tree).replace(/^#<|>$/g, "")}`
    : `throws ${show(tree)}`;
}

/**
 * The lines that say how two results differ. There are none if they agree.
 * @param rubysLine Where Ruby raised, if it did.
 */
export function disagreement(ruby: Result, port: Result, rules: Rules, rubysLine = ""): string[] {
  const start = { path: ruby.isRaised ? "error" : "result", ruby: ruby.tree, port: port.tree };
  if (!ruby.isRaised && !port.isRaised) return firstDifference(start, rules);
  refuseUnreadable(start);
  const summary = (): string[] => [
    `Ruby ${describe(ruby)}${rubysLine && ` (${rubysLine})`}`,
    `The port ${describe(port)}`,
  ];
  if (ruby.isRaised !== port.isRaised) return summary();
  const lines = firstDifference(start, rules);
  if (lines.length === 0) return [];
  return [...summary(), ...(lines[0].endsWith(" error") ? [] : lines)];
}
