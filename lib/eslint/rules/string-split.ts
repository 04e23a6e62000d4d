import { calling } from "../fixes.js";
import { typedRule } from "../rule.js";
import { is, nameOf } from "../syntax.js";

export const stringSplit = typedRule(
  "Disallow a string's own split, which differs from Ruby's",
  {
    split:
      "JS's split keeps empty fields at the end, cuts at each single space, and with a limit drops the rest. Ruby's is split(text, pattern).",
  },
  (file, report) => ({
    CallExpression(call): void {
      const { callee, arguments: args } = call;
      const { types } = file;
      if (!is(callee, "MemberExpression") || nameOf(call) !== "split") return;
      if (!types.isString(callee.object) || types.isUntyped(callee.object)) return;
      const fits =
        args.length === 1 &&
        (types.isString(args[0]) || is(args[0], "Literal")) &&
        !types.mayBeNil(callee.object) &&
        !callee.optional &&
        file.flow.allows("becomes a List", call);
      const fixes = fits ? [calling(file, call, "split", [callee.object, ...args])] : [];
      report({ node: callee.property, messageId: "split", guess: "this is Ruby's split", fixes });
    },
  }),
);
