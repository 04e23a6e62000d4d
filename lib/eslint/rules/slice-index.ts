import { isPlainCall } from "../fixes.js";
import { typedRule } from "../rule.js";

export const sliceIndex = typedRule(
  "Disallow slice with one argument, which in Ruby gives one element",
  {
    slice:
      "JS's slice(i) gives the rest. Ruby's gives one element, and is at(i); its a[i..] is a List's drop(i) or sublist(range(i, null)).",
  },
  (file, report) => ({
    CallExpression(call): void {
      const site = file.methodCall(call, /^slice$/);
      if (site?.args.length !== 1 || (site.kind !== "List" && site.kind !== "Array")) return;
      const fits =
        isPlainCall(site) && !file.types.mayBeNil(site.args[0]) && file.takesAnything(call);
      report({
        node: site.member.property,
        messageId: "slice",
        guess: "one element is wanted",
        fixes: fits ? [{ label: "at", edits: [file.renaming(site.member, "at")] }] : [],
      });
    },
  }),
);
