import { calling } from "../cures.js";
import { typedRule } from "../rule.js";

const INCLUSIONS: Record<string, string | undefined> = {
  "<=": "subset",
  "<": "properSubset",
  ">=": "superset",
  ">": "properSuperset",
};

export const collectionComparison = typedRule(
  "Disallow JS's comparison operators between collections",
  {
    identity:
      "JS's {{operator}} asks whether these are one object. Ruby's compares their contents, as equals(a, b) does.",
    order:
      "JS's {{operator}} compares these as text. Ruby's on a Hash or a Set is {{cure}}, and its <=> on arrays is compare(a, b).",
  },
  (file, report) => ({
    BinaryExpression(node): void {
      const { left, right, operator } = node;
      const cure = INCLUSIONS[operator];
      if (!cure && !/^[!=]==?$/.test(operator)) return;
      const kind = file.kindOf(left);
      if (!kind && !file.kindOf(right)) return;
      if (cure) {
        const fits = (kind === "Hash" || kind === "HashSet") && file.kindOf(right) === kind;
        const text = `${file.operandText(left)}.${cure}(${file.argumentText(right)})`;
        report({
          node,
          messageId: "order",
          data: { operator, cure },
          cures: fits ? [{ label: cure, edits: [[node.range, text]] }] : [],
        });
      } else if ([left, right].every((side) => file.types.mayBeEqualByContent(side))) {
        const negation = operator.startsWith("!") ? "!" : "";
        report({
          node,
          messageId: "identity",
          data: { operator },
          cures: [calling(file, node, "equals", [left, right], negation)],
        });
      }
    },
  }),
);
