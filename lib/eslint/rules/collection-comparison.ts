import { calling } from "../fixes.js";
import type { LintedFile } from "../file.js";
import { type Fix, type Finding, typedRule } from "../rule.js";
import { COMPARISON_OPERATOR, type Node } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

const INCLUSIONS: Record<string, string | undefined> = {
  "<=": "subset",
  "<": "properSubset",
  ">=": "superset",
  ">": "properSuperset",
};

function equalsFixes(node: TSESTree.BinaryExpression, file: LintedFile): Fix[] {
  const sides = [node.left, node.right];
  // The operator narrows a union, and the code after it may count on that.
  if (sides.some((side) => file.types.isUnion(side) || file.types.mayBeNil(side))) return [];
  const fix = calling(file, node, "equals", sides, node.operator.startsWith("!") ? "!" : "");
  return [{ ...fix, guess: "equal content should count" }];
}

function onCollections(
  node: TSESTree.BinaryExpression,
  file: LintedFile,
): Finding<"identity" | "order"> | undefined {
  const { left, right, operator } = node;
  const { types } = file;
  const fix = INCLUSIONS[operator];
  if (!fix) {
    if (![left, right].every((side) => types.mayBeEqualByContent(side))) return undefined;
    return { node, messageId: "identity", data: { operator }, fixes: equalsFixes(node, file) };
  }
  const kind = file.kindOf(left);
  const fits =
    (kind === "Hash" || kind === "HashSet") &&
    file.kindOf(right) === kind &&
    !types.isUnion(left) &&
    !types.isUnion(right);
  const text = `${file.operandText(left)}.${fix}(${file.argumentText(right)})`;
  return {
    node,
    messageId: "order",
    data: { operator, fix },
    guess: `this is Ruby's ${operator}`,
    fixes: fits ? [{ label: fix, edits: [[node.range, text]] }] : [],
  };
}

function onValues(
  node: TSESTree.BinaryExpression,
  file: LintedFile,
): Finding<"sameValue" | "valueOrder"> | undefined {
  const { left, right, operator } = node;
  const isValue = (side: Node): boolean =>
    file.types.isValueObject(side) || file.types.isOpenParameter(side);
  if (!isValue(left) || !isValue(right)) return undefined;
  return operator in INCLUSIONS
    ? { node, messageId: "valueOrder", data: { operator } }
    : { node, messageId: "sameValue", data: { operator }, fixes: equalsFixes(node, file) };
}

export const collectionComparison = typedRule(
  "Disallow JS's comparison operators between collections, and under strict between other values",
  {
    identity:
      "JS's {{operator}} asks whether these are one object. Ruby's compares their contents, as equals(a, b) does.",
    order:
      "JS's {{operator}} compares these as text. Ruby's on a Hash or a Set is {{fix}}, and its <=> on arrays is compare(a, b).",
    switch:
      "JS's switch asks whether two arrays are one object, so no case matches. Ruby's case compares their contents: use if with equals(a, b).",
    sameValue:
      "On objects, JS's {{operator}} asks whether they are the very same. Ruby's compares their values, as equals(a, b) does.",
    valueOrder:
      "On objects, JS's {{operator}} goes by valueOf or by text. Ruby's goes by <=>, which is compare(a, b); a Comparable has lt, lte, gt and gte.",
  },
  (file, report) => ({
    BinaryExpression(node): void {
      if (!COMPARISON_OPERATOR.test(node.operator)) return;
      if (file.kindOf(node.left) ?? file.kindOf(node.right)) report(onCollections(node, file));
      else if (file.isStrict) report(onValues(node, file));
    },
    SwitchStatement({ discriminant, cases }): void {
      const isArray = (node: Node | null): boolean =>
        node !== null && /^(List|Array)$/.test(file.types.kindOf(node) ?? "");
      if (isArray(discriminant) && cases.some(({ test }) => isArray(test))) {
        report({ node: discriminant, messageId: "switch" });
      }
    },
  }),
);
