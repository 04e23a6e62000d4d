import { ON_HASHES, ON_SETS } from "../meanings/keyed.js";
import { ON_LISTS } from "../meanings/list.js";
import { type MeaningCheck, MEANINGS } from "../meanings/messages.js";
import { downwardRange, hashAsObject, returnInEach, shallowFlat } from "../meanings/others.js";
import { typedRule } from "../rule.js";
import type { CollectionKind } from "../types.js";

const CHECKS: Record<CollectionKind, Record<string, MeaningCheck | undefined>> = {
  List: ON_LISTS,
  Array: ON_LISTS,
  Hash: ON_HASHES,
  HashSet: ON_SETS,
  Range: {},
};

/** Spares the type checker every call that could not be a finding. */
const SUSPECTS = new RegExp(`^(${Object.values(CHECKS).flatMap(Object.keys).join("|")})$`);

export const rubyMeaning = typedRule(
  "Disallow calls on a List, Hash or HashSet that have JS's meaning where Ruby's differs",
  MEANINGS,
  (file, report) => ({
    CallExpression(call): void {
      const site = file.methodCall(call, SUSPECTS);
      const meaning = site && CHECKS[site.kind][site.name]?.(site);
      report(
        meaning && { guess: `this is Ruby's ${site.name}`, ...meaning, node: site.member.property },
      );
      report(shallowFlat(call, file) ?? downwardRange(call, file) ?? hashAsObject(call, file));
    },
    NewExpression: (node) => report(downwardRange(node, file)),
    SpreadElement: (node) => report(hashAsObject(node, file)),
    ForInStatement: (node) => report(hashAsObject(node, file)),
    ReturnStatement: (node) => report(file.isStrict ? returnInEach(node, file) : undefined),
  }),
);
