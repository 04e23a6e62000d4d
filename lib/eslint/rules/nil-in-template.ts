import { NEEDS_NULL_CHECKS, nilChecker, typedRule } from "../rule.js";
import { onStringified } from "../stringifying.js";
import { is } from "../syntax.js";

export const nilInTemplate = typedRule(
  "Disallow a value that may be nil where it becomes a string",
  {
    nil: 'JS writes nil as "undefined" or "null", and Ruby as nothing. Use ?? "".',
    nullChecks: NEEDS_NULL_CHECKS,
  },
  (file, report) => {
    const { types } = file;
    const knowsNil = nilChecker(file, report);
    return onStringified(file, (node) => {
      if (
        is(node, "SpreadElement") ||
        !knowsNil(node) ||
        !types.mayBeNil(node) ||
        types.isUntyped(node)
      ) {
        return;
      }
      const orEmpty = `${is(node, "ChainExpression") ? file.textOf(node) : file.operandText(node)} ?? ""`;
      const text = is(node.parent, "BinaryExpression") ? `(${orEmpty})` : orEmpty;
      const isAlwaysNil = is(node, "Literal") || file.textOf(node) === "undefined";
      report({
        node,
        messageId: "nil",
        guess: "nil should be written as nothing",
        fixes: [{ label: '?? ""', edits: [[node.range, isAlwaysNil ? '""' : text]] }],
      });
    });
  },
);
