import { COUNTS_FROM_END, indexingFixes, isIndexing } from "../indexing.js";
import { typedRule } from "../rule.js";
import { numberIn } from "../syntax.js";

export const negativeIndex = typedRule(
  "Disallow a negative index, which in JS names a property and no element",
  {
    negative:
      "In JS a negative index is no element. Ruby's a[-1] is at(-1), and its a[-1] = value is a List's store(-1, value).",
  },
  (file, report) => ({
    MemberExpression(member): void {
      if ((numberIn(member.property) ?? 0) >= 0 || !isIndexing(member, file)) return;
      report({
        node: member.property,
        messageId: "negative",
        guess: COUNTS_FROM_END,
        fixes: indexingFixes(member, file),
      });
    },
  }),
);
