import { NEEDS_NULL_CHECKS, nilChecker, typedRule } from "../rule.js";
import { is } from "../syntax.js";

export const nilInTemplate = typedRule(
  "Disallow a value that may be nil inside a template",
  {
    nil: 'JS writes nil as "undefined" or "null", and Ruby as nothing. Use ?? "".',
    nullChecks: NEEDS_NULL_CHECKS,
  },
  (file, report) => {
    const { types } = file;
    const knowsNil = nilChecker(file, report);
    return {
      TemplateLiteral({ parent, expressions }): void {
        if (is(parent, "TaggedTemplateExpression")) return;
        for (const node of expressions) {
          if (!knowsNil(node) || !types.mayBeNil(node) || types.isUntyped(node)) continue;
          const text = `${is(node, "ChainExpression") ? file.textOf(node) : file.operandText(node)} ?? ""`;
          const isAlwaysNil = is(node, "Literal") || file.textOf(node) === "undefined";
          report({
            node,
            messageId: "nil",
            guess: "nil should be written as nothing",
            cures: [{ label: '?? ""', edits: [[node.range, isAlwaysNil ? '""' : text]] }],
          });
        }
      },
    };
  },
);
