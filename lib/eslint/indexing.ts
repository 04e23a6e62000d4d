import type { LintedFile } from "./file.js";
import type { Cure } from "./rule.js";
import { is, type Node } from "./syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** Whether a node is `a[i]`, on a List or an array. */
export function isIndexing(member: TSESTree.MemberExpression, file: LintedFile): boolean {
  return (
    member.computed &&
    /^(List|Array)$/.test(file.kindOf(member.object) ?? "") &&
    file.types.isNumber(member.property)
  );
}

function isWrittenTo(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "TSNonNullExpression")) return isWrittenTo(parent);
  if (is(parent, "AssignmentExpression", "AssignmentPattern", "ForOfStatement")) {
    return parent.left === node;
  }
  if (is(parent, "UnaryExpression")) return parent.operator === "delete";
  if (is(parent, "Property")) return parent.value === node && is(parent.parent, "ObjectPattern");
  return is(parent, "UpdateExpression", "ArrayPattern", "RestElement");
}

/** `at` for a read, and `store` for a plain assignment to a List. */
export function indexingCures(member: TSESTree.MemberExpression, file: LintedFile): Cure[] {
  const index = file.argumentText(member.property);
  if (!isWrittenTo(member)) {
    const [, bang] = file.keepingType(member);
    return [{ label: `at(${index})`, edits: [file.renaming(member, `at(${index})${bang}`)] }];
  }
  const { parent } = member;
  if (
    !is(parent, "AssignmentExpression") ||
    parent.operator !== "=" ||
    file.kindOf(member.object) !== "List"
  ) {
    return [];
  }
  const text = `${file.operandText(member.object)}.store(${index}, ${file.argumentText(parent.right)})`;
  return [{ label: "store", edits: [[parent.range, text]] }];
}
