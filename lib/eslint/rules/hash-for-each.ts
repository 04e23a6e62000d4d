import { renamedToOtherType } from "../fixes.js";
import type { MethodCall } from "../file.js";
import { hasRubyParameters } from "../meanings/keyed.js";
import { pairPattern, takesAnyType } from "../pairs.js";
import { type Fix, typedRule } from "../rule.js";
import { is, parametersOf } from "../syntax.js";

function fixesFor(site: MethodCall): Fix[] {
  const { args, file } = site;
  const parameters = parametersOf(args[0]);
  const [first] = parameters;
  if (args.length > 1) return [];
  if (parameters.length > 1) {
    return renamedToOtherType(site, "each", pairPattern(file, parameters, true));
  }
  if (!is(first, "ArrayPattern") || first.typeAnnotation || first.elements.length > 2) return [];
  if (!first.elements.every((element) => takesAnyType(file, element))) return [];
  const guess = `${file.textOf(first)} stands for a key and its value`;
  return renamedToOtherType(site, "each").map((fix) => ({ ...fix, guess }));
}

export const hashForEach = typedRule(
  "Disallow forEach on a Hash, which gives its block the value and not the pair",
  {
    forEach:
      "A Map's forEach gives the value, and then the key. Ruby's each gives the pair, and is each(([key, value]) => …).",
  },
  (file, report) => ({
    CallExpression(call): void {
      const site = file.methodCall(call, /^forEach$/);
      // `ruby-meaning` reports those with Ruby's parameters.
      if (site?.kind !== "Hash" || hasRubyParameters(site)) return;
      report({ node: site.member.property, messageId: "forEach", fixes: fixesFor(site) });
    },
  }),
);
