import { renamedToOtherType } from "../fixes.js";
import type { LintedFile } from "../file.js";
import type { Finding } from "../rule.js";
import { callOn, functionAround, is, isUsed, nameOf, type Node, numberIn } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

// The mistakes that are no call of a method under Ruby's own name.

export function shallowFlat(
  call: TSESTree.CallExpression,
  file: LintedFile,
): Finding<"flat"> | undefined {
  const site = file.methodCall(call, /^flat$/);
  if (!site || site.args.length > 0 || !file.types.mayNestTwice(site.member.object)) {
    return undefined;
  }
  const fixes = renamedToOtherType(site, "flatten");
  return { node: site.member.property, messageId: "flat", guess: "this is Ruby's flatten", fixes };
}

/** The expressions that some syntax reads the fields of. */
function readAsObjects(node: Node, file: LintedFile): Node[] {
  if (is(node, "ForInStatement")) return [node.right];
  if (is(node, "SpreadElement")) return is(node.parent, "ObjectExpression") ? [node.argument] : [];
  if (!is(node, "CallExpression") || !is(node.callee, "MemberExpression")) return [];
  if (!is(node.callee.object, "Identifier")) return [];
  const name = file.textOf(node.callee);
  if (name === "Object.assign") return node.arguments.slice(1);
  return /^Object\.(keys|values|entries)$/.test(name) ? node.arguments : [];
}

export function hashAsObject(node: Node, file: LintedFile): Finding<"fields"> | undefined {
  const hash = readAsObjects(node, file).find((one) => file.kindOf(one) === "Hash");
  return hash && { node: hash, messageId: "fields" };
}

function runsDownwards([begin, end]: Node[]): boolean {
  if (is(begin, "Literal") && is(end, "Literal") && typeof begin.value !== "number") {
    const { value } = begin;
    if (typeof value === "bigint" && typeof end.value === "bigint") return value > end.value;
    // Strings count up by length first: "9" comes before "10".
    return (
      typeof value === "string" &&
      typeof end.value === "string" &&
      value.length === end.value.length &&
      value > end.value
    );
  }
  return (numberIn(begin) ?? NaN) > (numberIn(end) ?? NaN);
}

export function downwardRange(
  node: TSESTree.CallExpression | TSESTree.NewExpression,
  file: LintedFile,
): Finding<"downwards"> | undefined {
  if (!runsDownwards(node.arguments) || file.kindOf(node) !== "Range") return undefined;
  if (!/\b[rR]ange$/.test(file.textOf(node.callee))) return undefined;
  const isMeant = file.flow.placesOf(node).some((place) => {
    const call = callOn(place);
    if (call) return nameOf(call) === "step";
    // As in `a[1..-1]`, a negative end counts from the end of a List.
    const { parent } = place;
    const takesPositions =
      is(parent, "CallExpression") &&
      /^(sublist|slice\w*|store|fill|valuesAt)$/.test(nameOf(parent) ?? "");
    return takesPositions && (numberIn(node.arguments[1]) ?? 0) < 0;
  });
  return isMeant ? undefined : { node, messageId: "downwards" };
}

export function returnInEach(
  node: TSESTree.ReturnStatement,
  file: LintedFile,
): Finding<"returns"> | undefined {
  const block = functionAround(node);
  const call = block?.parent;
  if (!node.argument || !is(call, "CallExpression") || call.arguments.at(-1) !== block) {
    return undefined;
  }
  if (!is(call.callee, "MemberExpression")) return undefined;
  if (!/^(each([A-Z]\w*)?|forEach|reverseEach)$/.test(nameOf(call) ?? "")) return undefined;
  const { object } = call.callee;
  if (!file.types.isEnumerable(object) && !file.kindOf(object)) return undefined;
  // The enumerator of `map` or `select` makes its result of the block's answers.
  return file.types.isEnumerator(object) && isUsed(call)
    ? undefined
    : { node, messageId: "returns" };
}
