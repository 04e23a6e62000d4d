import { calling } from "../cures.js";
import { typedRule } from "../rule.js";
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
    function check(collection: Node, whole: Node = collection): void {
      const kind = file.kindOf(collection);
      if (!kind && file.isStrict && file.types.isOpenParameter(collection)) {
        report({ node: collection, messageId: "parameter" });
      }
      if (!kind || kind === "Range") return;
      // `inspect` writes nil as "nil", and puts a string in quotes.
      const mayBeOther = file.types.mayBeNil(collection) || file.types.isUnion(collection);
      const cures = mayBeOther ? [] : [calling(file, whole, "inspect", [collection])];
      report({ node: collection, messageId: "string", guess: "Ruby's text is wanted", cures });
    }
    return {
      TemplateLiteral({ parent, expressions }): void {
        if (!is(parent, "TaggedTemplateExpression")) expressions.forEach((part) => check(part));
      },
      "BinaryExpression, AssignmentExpression"(node: Node): void {
        if (
          !is(node, "BinaryExpression", "AssignmentExpression") ||
          !/^\+=?$/.test(node.operator)
        ) {
          return;
        }
        if (file.types.isUntyped(node.left) || file.types.isUntyped(node.right)) return;
        if (file.types.isString(node.left)) check(node.right);
        else if (node.operator === "+" && file.types.isString(node.right)) check(node.left);
      },
      CallExpression(call): void {
        const { callee, arguments: args } = call;
        if (is(callee, "Identifier") && callee.name === "String" && args.length === 1) {
          check(args[0], call);
        }
        if (is(callee, "MemberExpression") && nameOf(call) === "toString") {
          check(callee.object, call);
        }
      },
    };
  },
);
