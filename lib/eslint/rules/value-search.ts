import { renamed, renamedToNilable } from "../cures.js";
import { typedRule } from "../rule.js";
import { isComparedWithNumber } from "../syntax.js";

const BY_VALUE: Record<string, string> = {
  includes: "include",
  indexOf: "index",
  lastIndexOf: "rindex",
};

export const valueSearch = typedRule(
  "Disallow searching by identity for a value that is equal by content",
  {
    identity:
      "JS's {{name}} looks for this very object. Ruby's looks for an equal one, as a List's {{cure}} does.",
  },
  (file, report) => ({
    CallExpression(call): void {
      const site = file.methodCall(call, /^(includes|indexOf|lastIndexOf)$/);
      if (!site || site.args.length === 0 || !file.types.mayBeEqualByContent(site.args[0])) return;
      const { name, args, member } = site;
      const cure = BY_VALUE[name];
      const fits = args.length === 1 && !isComparedWithNumber(call);
      const rename = name === "includes" ? renamed : renamedToNilable;
      report({
        node: member.property,
        messageId: "identity",
        data: { name, cure },
        cures: fits ? [rename(site, cure)] : [],
      });
    },
  }),
);
