import { calling } from "../fixes.js";
import { typedRule } from "../rule.js";
import { onStringified } from "../stringifying.js";
import { is, nameOf, type Node } from "../syntax.js";

export const collectionString = typedRule(
  "Disallow turning a collection into a string the way JS does",
  {
    string:
      "JS writes a List with bare commas, and a Hash as [object Map]. Ruby's to_s is inspect(collection).",
    parameter:
      "A value of this type may be a collection or nil, whose text differs in Ruby. Use inspect for a collection, and nothing for nil.",
  },
  (file, report) => {
    /** Reports a collection that becomes a string, in the place of `whole`. A Range's text is Ruby's. */
    function check(collection: Node, whole: Node): void {
      const kind = file.kindOf(collection);
      if (!kind && file.isStrict && file.types.isOpenParameter(collection)) {
        report({ node: collection, messageId: "parameter" });
      }
      if (!kind || kind === "Range") return;
      // `inspect` writes nil as "nil", and puts a string in quotes.
      const mayBeOther = file.types.mayBeNil(collection) || file.types.isUnion(collection);
      const fixes = mayBeOther ? [] : [calling(file, whole, "inspect", [collection])];
      report({ node: collection, messageId: "string", guess: "Ruby's text is wanted", fixes });
    }
    return {
      ...onStringified(file, check),
      CallExpression(call): void {
        const { callee } = call;
        if (is(callee, "MemberExpression") && nameOf(call) === "toString") {
          check(callee.object, call);
        }
      },
    };
  },
);
