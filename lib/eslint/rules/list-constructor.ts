import { type Fix, typedRule } from "../rule.js";
import { is, nameOf, type Node, numberIn } from "../syntax.js";
import type { TSESTree } from "@typescript-eslint/utils";

/** `new List(n).fill(value)` leaves no hole, and is Ruby's `Array.new(n, value)`. */
function isFilledAtOnce({ parent }: Node): boolean {
  const call = parent?.parent;
  return (
    is(call, "CallExpression") &&
    call.callee === parent &&
    nameOf(call) === "fill" &&
    call.arguments.length === 1
  );
}

export const listConstructor = typedRule(
  "Disallow new List(n) and new List(n, value), which are not Ruby's Array.new",
  {
    holes:
      "JS's constructor leaves holes, which map passes over. Ruby's Array.new(n) is {{type}}.from({ length: n }).",
    elements:
      "JS's constructor takes these as the elements. Ruby's Array.new(n, value) is List.of(value).repeat(n), and with a block it is times(n).map(block).",
  },
  (file, report) => {
    function check(node: TSESTree.NewExpression | TSESTree.CallExpression): void {
      const { callee, arguments: args, typeArguments } = node;
      const kind = args.length === 1 || args.length === 2 ? file.kindOf(node) : undefined;
      if (
        (kind !== "List" && kind !== "Array") ||
        is(args[0], "SpreadElement") ||
        !file.types.isNumber(args[0])
      ) {
        return;
      }
      if (!file.types.isArrayConstructor(callee)) return;
      const type = file.textOf(callee);
      const element = typeArguments ? file.textOf(typeArguments) : "";
      const [length, value] = args.map((arg) => file.argumentText(arg));
      const curing = (text: string): Fix[] => [
        { label: text, guess: "this is Ruby's Array.new", edits: [[node.range, text]] },
      ];
      if (args.length === 2) {
        const text =
          kind === "List"
            ? `${type}.of${element}(${value}).repeat(${length})`
            : `new ${type}${element}(${length}).fill(${value})`;
        report({
          node,
          messageId: "elements",
          fixes: file.types.isFunction(args[1]) || is(args[1], "SpreadElement") ? [] : curing(text),
        });
      } else if (numberIn(args[0]) !== 0 && !isFilledAtOnce(node)) {
        // Without a type argument, `new Array(n)` holds `any`, and `from` would hold `unknown`.
        const keepsType = kind === "List" || typeArguments || file.takesAnything(node);
        report({
          node,
          messageId: "holes",
          data: { type },
          fixes:
            keepsType && !file.types.mayBeNil(args[0])
              ? curing(`${type}.from${element}({ length: ${length} })`)
              : [],
        });
      }
    }
    return { NewExpression: check, "CallExpression[callee.name='Array']": check };
  },
);
