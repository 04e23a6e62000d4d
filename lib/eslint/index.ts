import { collectionComparison } from "./rules/collection-comparison.js";
import { collectionString } from "./rules/collection-string.js";
import { computedIndex } from "./rules/computed-index.js";
import { droppedCopy } from "./rules/dropped-copy.js";
import { hashForEach } from "./rules/hash-for-each.js";
import { integerDivision } from "./rules/integer-division.js";
import { listConstructor } from "./rules/list-constructor.js";
import { negativeIndex } from "./rules/negative-index.js";
import { nilInTemplate } from "./rules/nil-in-template.js";
import { nilInsert } from "./rules/nil-insert.js";
import { rubyMeaning } from "./rules/ruby-meaning.js";
import { rubyRegExp } from "./rules/ruby-regexp.js";
import { sliceIndex } from "./rules/slice-index.js";
import { stringSplit } from "./rules/string-split.js";
import { truthiness } from "./rules/truthiness.js";
import { valueSearch } from "./rules/value-search.js";
import type { Linter, Rule } from "eslint";

/** How ESLint knows the plugin. */
export const meta: { name: string; namespace: string; version: string } = {
  name: "ruby-enumerable",
  namespace: "ruby-enumerable",
  version: "0.1.0",
};

/** The rules are written to typescript-eslint's types, which a user's compiler must not need. */
function forEslint<Name extends string>(
  typed: Record<Name, unknown>,
): Record<Name, Rule.RuleModule> {
  return typed as Record<Name, Rule.RuleModule>;
}

/** What is known to differ from Ruby on this package's collections. */
const KNOWN = forEslint({
  "ruby-meaning": rubyMeaning,
  "slice-index": sliceIndex,
  "hash-for-each": hashForEach,
  "value-search": valueSearch,
  "list-constructor": listConstructor,
  "negative-index": negativeIndex,
  "collection-comparison": collectionComparison,
  "collection-string": collectionString,
  "nil-insert": nilInsert,
  "dropped-copy": droppedCopy,
  "ruby-regexp": rubyRegExp,
});

/** What may differ. */
const POSSIBLE = forEslint({
  "computed-index": computedIndex,
  "integer-division": integerDivision,
  truthiness,
  "nil-in-template": nilInTemplate,
  "string-split": stringSplit,
});

/** The rules, which docs/lint.md describes. */
export const rules = { ...KNOWN, ...POSSIBLE };

function turnOn(names: string[], entry: Linter.RuleEntry): Linter.RulesRecord {
  return Object.fromEntries(names.map((name) => [`${meta.namespace}/${name}`, entry]));
}

/**
 * `porting` reports what is known to differ from Ruby, and `strict` also what may. Both need
 * typescript-eslint's typed parser.
 */
export const configs: { porting: Linter.Config; strict: Linter.Config } = {
  porting: { name: "ruby-enumerable/porting", rules: turnOn(Object.keys(KNOWN), "error") },
  strict: {
    name: "ruby-enumerable/strict",
    rules: turnOn(Object.keys(rules), ["error", { plainArrays: true }]),
  },
};

const plugin: { meta: typeof meta; rules: typeof rules; configs: typeof configs } = {
  meta,
  rules,
  configs,
};
for (const config of Object.values(configs)) config.plugins = { [meta.namespace]: plugin };

export default plugin;
