import type { LintedFile } from "./file.js";
import { is, type Node, numberIn } from "./syntax.js";

// Whether the code around a subtraction has made sure that it is not negative.

const NEGATED: Record<string, string | undefined> = {
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
  "===": "!==",
  "==": "!==",
  "!==": "===",
  "!=": "===",
};
const MIRRORED: Record<string, string | undefined> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

type Condition = [test: Node, holds: boolean];

function leaves(statement: Node | undefined): boolean {
  if (is(statement, "BlockStatement")) return leaves(statement.body.at(-1));
  return is(statement, "ReturnStatement", "ThrowStatement", "ContinueStatement", "BreakStatement");
}

/** The conditions that are known to hold, or to fail, where a node stands. */
function conditionsAt(node: Node): Condition[] {
  const { parent } = node;
  if (!parent) return [];
  const here: Condition[] = [];
  if (is(parent, "ConditionalExpression", "IfStatement") && parent.test !== node) {
    here.push([parent.test, parent.consequent === node]);
  } else if (is(parent, "LogicalExpression") && parent.right === node && parent.operator !== "??") {
    here.push([parent.left, parent.operator === "&&"]);
  } else if (is(parent, "WhileStatement", "ForStatement") && parent.body === node && parent.test) {
    here.push([parent.test, true]);
  } else if (is(parent, "BlockStatement")) {
    for (const earlier of parent.body.filter(({ range }) => range[0] < node.range[0])) {
      if (is(earlier, "IfStatement") && leaves(earlier.consequent)) {
        here.push([earlier.test, false]);
      }
    }
  }
  return [...here, ...conditionsAt(parent)];
}

/** Whether a condition shows that `left` is at least `right`. */
function showsAtLeast(
  [test, holds]: Condition,
  left: Node,
  right: Node,
  file: LintedFile,
): boolean {
  if (is(test, "LogicalExpression") && test.operator === (holds ? "&&" : "||")) {
    return [test.left, test.right].some((part) => showsAtLeast([part, holds], left, right, file));
  }
  if (!is(test, "BinaryExpression")) return false;
  const isMirrored = file.textOf(test.right) === file.textOf(left);
  if (!isMirrored && file.textOf(test.left) !== file.textOf(left)) return false;
  const bound = isMirrored ? test.left : test.right;
  const known = (holds ? test.operator : NEGATED[test.operator]) ?? "";
  const operator = isMirrored ? (MIRRORED[known] ?? known) : known;
  const least = numberIn(bound) ?? NaN;
  const needed = numberIn(right) ?? NaN;
  if (operator.startsWith("!")) return least === 0 && needed === 1;
  if (!operator.startsWith(">")) return false;
  return file.textOf(bound) === file.textOf(right) || least + (operator === ">" ? 1 : 0) >= needed;
}

export function isGuarded(subtraction: Node, use: Node, file: LintedFile): boolean {
  if (!is(subtraction, "BinaryExpression") || subtraction.operator !== "-") return false;
  const { left, right } = subtraction;
  const writes = [left, right].flatMap((side) => file.flow.writesOf(side));
  return conditionsAt(use).some((condition) => {
    const [{ range }] = condition;
    const isChangedSince = writes.some(
      (write) => write.range[0] > range[1] && write.range[0] < use.range[0] && !isLoopUpdate(write),
    );
    return !isChangedSince && showsAtLeast(condition, left, right, file);
  });
}

/** A loop's update stands before its body, but runs after it. */
function isLoopUpdate({ parent }: Node): boolean {
  return is(parent?.parent, "ForStatement") && parent.parent.update === parent;
}
