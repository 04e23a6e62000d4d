import { pairPattern, renamed } from "../cures.js";
import type { MethodCall } from "../file.js";
import { hasRubyParameters } from "../meanings/keyed.js";
import { type Cure, typedRule } from "../rule.js";
import { is, parametersOf } from "../syntax.js";

function curesFor(site: MethodCall): Cure[] {
  const { args, file } = site;
  const parameters = parametersOf(args[0]);
  if (args.length > 1 || parameters.length > 2) return [];
  if (parameters.length === 1 && is(parameters[0], "ArrayPattern")) return [renamed(site, "each")];
  if (parameters.length < 2 || is(parameters[0], "ArrayPattern")) return [];
  return [
    renamed(
      site,
      "each",
      pairPattern(file, args[0], (names) => names.reverse()),
    ),
  ];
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
      report({ node: site.member.property, messageId: "forEach", cures: curesFor(site) });
    },
  }),
);
