import { isPlainCall } from "../fixes.js";
import type { MethodCall } from "../file.js";
import { type Fix, NEEDS_NULL_CHECKS, nilChecker, typedRule } from "../rule.js";
import { is, isRepeatable } from "../syntax.js";

function fixesFor(site: MethodCall): Fix[] {
  const { call, member, args, name, file } = site;
  const { types } = file;
  if (name !== "getOrInsert" || args.length !== 2 || member.optional || !isPlainCall(site)) {
    return [];
  }
  if (!isRepeatable(member.object) || !isRepeatable(args[0])) return [];
  // Neither `??` nor `||` passes over false and keeps zero.
  if (types.mayBeFalse(call) && types.mayBeZero(call)) return [];
  const [hash, key, value] = [member.object, ...args].map((node) => file.argumentText(node));
  const text = `${hash}.get(${key}) ${types.mayBeFalse(call) ? "||" : "??"} ${hash}.store(${key}, ${value})`;
  const standsAlone = is(
    call.parent,
    "ExpressionStatement",
    "VariableDeclarator",
    "ReturnStatement",
  );
  return [{ label: text, edits: [[call.range, standsAlone ? text : `(${text})`]] }];
}

export const nilInsert = typedRule(
  "Disallow getOrInsert where the values may be nil or false",
  {
    kept: "{{name}} keeps a stored nil or false. Ruby's h[k] ||= v replaces it, as h.get(k) ?? h.store(k, v) does nil.",
    nullChecks: NEEDS_NULL_CHECKS,
  },
  (file, report) => {
    const knowsNil = nilChecker(file, report);
    return {
      CallExpression(call): void {
        const site = file.methodCall(call, /^getOrInsert(Computed)?$/);
        if (site?.kind !== "Hash" || !knowsNil(site.member.property)) return;
        const mayBeNil = file.types.mayBeNil(call) && !site.member.optional;
        if (!mayBeNil && !file.types.mayBeFalse(call)) return;
        report({
          node: site.member.property,
          messageId: "kept",
          data: { name: site.name },
          guess: "this is Ruby's ||=",
          fixes: fixesFor(site),
        });
      },
    };
  },
);
