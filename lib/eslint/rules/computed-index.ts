import { indexingCures, isIndexing } from "../indexing.js";
import { typedRule } from "../rule.js";
import { numberIn } from "../syntax.js";

export const computedIndex = typedRule(
  "Disallow an index that is worked out, and so may be negative",
  {
    computed:
      "If this index is ever negative, JS finds no element. Ruby's a[i] is at(i), and its a[i] = value is a List's store(i, value).",
  },
  (file, report) => ({
    MemberExpression(member): void {
      if (numberIn(member.property) !== undefined || !isIndexing(member, file)) return;
      report({ node: member.property, messageId: "computed", cures: indexingCures(member, file) });
    },
  }),
);
