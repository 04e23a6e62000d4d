import { renamed, renamedToNilable } from "../fixes.js";
import { typedRule } from "../rule.js";
import { isTestedAsIndex } from "../syntax.js";

const BY_VALUE: Record<string, string> = {
  includes: "include",
  indexOf: "index",
  lastIndexOf: "rindex",
};

export const valueSearch = typedRule(
  "Disallow searching by identity for a value that is equal by content",
  {
    identity:
      "JS's {{name}} looks for this very object. Ruby's looks for an equal one, as a List's {{fix}} does.",
  },
  (file, report) => ({
    CallExpression(call): void {
      const site = file.methodCall(call, /^(includes|indexOf|lastIndexOf)$/);
      if (!site || site.args.length === 0 || !/^(List|Array)$/.test(site.kind)) return;
      const { name, args, member } = site;
      const { types, flow, isStrict } = file;
      const mayDiffer =
        types.mayBeEqualByContent(args[0]) || (isStrict && types.isOpenParameter(args[0]));
      if (!mayDiffer || flow.placesOf(call).some(isTestedAsIndex)) return;
      const fix = BY_VALUE[name];
      // `index` would take a function for its block.
      const fits = args.length === 1 && (name === "includes" || !types.isOpenParameter(args[0]));
      const rename = name === "includes" ? renamed : renamedToNilable;
      report({
        node: member.property,
        messageId: "identity",
        data: { name, fix },
        guess: "an equal element should count",
        fixes: fits ? [rename(site, fix)] : [],
      });
    },
  }),
);
