import { typedRule } from "../rule.js";
import { is, isUsed, type Node, parametersOf } from "../syntax.js";

const inPlace = (names: string): [string, string][] =>
  names.split(" ").map((name) => [name, `${name}InPlace`]);

/** By class, the methods that give a copy, each with the one that changes the receiver. */
const IN_PLACE: Record<string, Map<string, string> | undefined> = {
  List: new Map([
    ...inPlace("collect compact filter flatten map reject rotate select shuffle sortBy uniq"),
    ...Object.entries({
      toSorted: "sortInPlace",
      toReversed: "reverseInPlace",
      sublist: "sliceInPlace",
      plus: "concatInPlace",
    }),
    ...Object.entries({
      difference: "deleteIf",
      union: "replace",
      intersection: "keepIf",
      drop: "shift",
    }),
  ]),
  Hash: new Map([
    ...inPlace("compact filter reject select transformKeys transformValues"),
    ...Object.entries({ merge: "update", except: "remove", slice: "keepIf", invert: "replace" }),
  ]),
};

function isDroppedOnPurpose({ parent }: Node): boolean {
  return is(parent, "ChainExpression") ? isDroppedOnPurpose(parent) : is(parent, "UnaryExpression");
}

export const droppedCopy = typedRule(
  "Disallow dropping the result of a method that gives a copy",
  {
    dropped:
      "{{name}} gives a copy and leaves the {{kind}} as it is, so this result is lost. Keep it, or change the {{kind}} with {{fix}}.",
  },
  (file, report) => ({
    CallExpression(call): void {
      if (isUsed(call) || isDroppedOnPurpose(call)) return;
      const site = file.methodCall(call, /./);
      const fix = site && IN_PLACE[site.kind]?.get(site.name);
      if (!site || !fix) return;
      // Ruby's map! and filter! pass no index.
      if (/^(map|filter)$/.test(site.name) && parametersOf(site.args[0]).length > 1) return;
      report({
        node: site.member.property,
        messageId: "dropped",
        data: { name: site.name, kind: site.kind, fix },
      });
    },
  }),
);
