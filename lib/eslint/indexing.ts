import type { LintedFile } from "./file.js";
import type { Fix } from "./rule.js";
import { is, isCondition, type Node, numberIn } from "./syntax.js";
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
  if (is(parent, "TSNonNullExpression", "TSAsExpression")) return isWrittenTo(parent);
  if (is(parent, "AssignmentExpression", "AssignmentPattern", "ForOfStatement", "ForInStatement")) {
    return parent.left === node;
  }
  if (is(parent, "UnaryExpression")) return parent.operator === "delete";
  if (is(parent, "Property")) return parent.value === node && is(parent.parent, "ObjectPattern");
  return is(parent, "UpdateExpression", "ArrayPattern", "RestElement");
}

/** In `new a[i]()` or `a[i]()`, a call of `at` would be read another way, or lose `this`. */
function isCalled(node: Node): boolean {
  const { parent } = node;
  if (is(parent, "CallExpression", "NewExpression")) return parent.callee === node;
  return (
    is(parent, "MemberExpression") &&
    is(parent.parent, "NewExpression") &&
    parent.parent.callee === parent
  );
}

/** Whether the code around a read is ready for no element, which is JS's answer to a negative index. */
function expectsNoElement(member: Node, file: LintedFile): boolean {
  return file.flow.placesOf(member).some((place) => {
    const { parent } = place;
    if (is(parent, "MemberExpression")) return parent.optional && parent.object === place;
    if (is(parent, "BinaryExpression")) return /\b(undefined|null)\b/.test(file.textOf(parent));
    return isCondition(place) || (is(parent, "LogicalExpression") && parent.left === place);
  });
}

/** `at` for a read, and `store` for a plain assignment to a List. */
export function indexingFixes(member: TSESTree.MemberExpression, file: LintedFile): Fix[] {
  const index = file.argumentText(member.property);
  if (file.types.isUnion(member.object) || isCalled(member)) return [];
  if (!isWrittenTo(member)) {
    const isWrittenOut = numberIn(member.property) !== undefined;
    // TypeScript narrows `a[i]` from one place to the next, but not a call.
    const mayNarrow = is(member.property, "Identifier") && file.isRepeated(member);
    if (!isWrittenOut && (mayNarrow || expectsNoElement(member, file))) return [];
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
  // `store` gives the element type, and an assignment the type of its right side.
  const keepsType =
    file.takesAnything(parent) ||
    file.types.areAlike(member, parent.right) ||
    file.types.isNumber(member);
  if (!keepsType) return [];
  const text = `${file.operandText(member.object)}.store(${index}, ${file.argumentText(parent.right)})`;
  return [{ label: "store", edits: [[parent.range, text]] }];
}

export const COUNTS_FROM_END = "a negative index should count from the end";
