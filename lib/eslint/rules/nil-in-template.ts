import { typedRule } from "../rule.js";
import { is } from "../syntax.js";

export const nilInTemplate = typedRule(
  "Disallow a value that may be nil inside a template",
  { nil: 'JS writes nil as "undefined" or "null", and Ruby as nothing. Use ?? "".' },
  (file, report) => ({
    TemplateLiteral({ parent, expressions }): void {
      if (is(parent, "TaggedTemplateExpression")) return;
      for (const node of expressions.filter((part) => file.types.mayBeNil(part))) {
        const text = `${is(node, "ChainExpression") ? file.textOf(node) : file.operandText(node)} ?? ""`;
        const isAlwaysNil = is(node, "Literal") || file.textOf(node) === "undefined";
        report({
          node,
          messageId: "nil",
          cures: [{ label: '?? ""', edits: [[node.range, isAlwaysNil ? '""' : text]] }],
        });
      }
    },
  }),
);
