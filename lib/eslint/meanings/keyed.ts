import { renamed, renamedToOtherType } from "../fixes.js";
import { after, before } from "../edits.js";
import type { LintedFile, MethodCall } from "../file.js";
import { pairPattern, takesAnyType } from "../pairs.js";
import type { Fix } from "../rule.js";
import { is, isCondition, isUsed, type Node, parametersOf } from "../syntax.js";
import type { MeaningCheck } from "./messages.js";

/** Whether an iterator is read once, on the spot, as an array would be. */
function isReadAtOnce(call: Node, file: LintedFile): boolean {
  const { parent } = call;
  if (is(parent, "CallExpression", "NewExpression")) {
    return /^((List|Array)\.from|Object\.fromEntries|Set|Map|HashSet|Hash)$/.test(
      file.textOf(parent.callee),
    );
  }
  if (is(parent, "VariableDeclarator")) return is(parent.id, "ArrayPattern");
  if (is(parent, "MemberExpression")) return file.textOf(parent.property) === "next";
  return (
    is(parent, "ForOfStatement", "SpreadElement") ||
    (is(parent, "YieldExpression") && parent.delegate)
  );
}

const givingIterator =
  (fix: string): MeaningCheck =>
  (site) =>
    isReadAtOnce(site.call, site.file)
      ? undefined
      : {
          messageId: "iterator",
          data: { name: site.name, fix },
          fixes: site.file.flow.allows("becomes another iterable", site.call)
            ? [renamed(site, fix)]
            : [],
        };

const clear: MeaningCheck = ({ call }) => (isUsed(call) ? { messageId: "clear" } : undefined);

/** `(key, value) =>`, which a Map's `forEach` fills the other way round. */
export function hasRubyParameters({ args, file }: MethodCall): boolean {
  const parameters = parametersOf(args[0]);
  if (parameters.length < 2 || is(parameters[0], "ArrayPattern")) return false;
  const [first, second] = parameters.map((parameter) => file.textOf(parameter));
  return !/^v(al(ue)?)?\b/.test(first) && !/^k(ey)?\b/.test(second);
}

/** Only where the names say that the key comes first, since two values of one type compile either way. */
function keyFirstFixes(site: MethodCall): Fix[] {
  const { args, file } = site;
  const parameters = parametersOf(args[0]);
  const [first, second] = parameters.map((parameter) => file.textOf(parameter));
  const isKeyFirst = /^_?(k|key|name|id)\b/.test(first) || /^_?v(al(ue)?)?\b/.test(second);
  const compiles =
    file.types.areAlike(parameters[0], parameters[1]) ||
    parameters.every((one) => takesAnyType(file, one));
  if (args.length > 1 || !isKeyFirst || !compiles) return [];
  const fixes = renamedToOtherType(site, "each", pairPattern(file, parameters));
  return fixes.map((fix) => ({ ...fix, guess: `${first} is the key` }));
}

/** How the value of a `delete` is used. Where just its truth is, JS's boolean may be the very thing. */
function useOf({ call, file }: MethodCall): "none" | "truth" | "both" | "value" {
  if (!isUsed(call)) return "none";
  const isTruth = (place: Node): boolean => {
    const { parent } = place;
    return (
      isCondition(place) ||
      (is(parent, "LogicalExpression") && parent.operator === "&&" && parent.left === place)
    );
  };
  if (isTruth(call) || file.flow.usesOf(call).every(isTruth)) return "truth";
  return file.flow.placesOf(call).some(isTruth) ? "both" : "value";
}

export const ON_HASHES: Record<string, MeaningCheck | undefined> = {
  delete(site) {
    const use = useOf(site);
    const isSame = use === "truth" && !site.file.types.mayHoldFalse(site.member.object);
    if (use === "none" || isSame) return undefined;
    return {
      messageId: "delete",
      fixes: use === "value" ? renamedToOtherType(site, "remove") : [],
    };
  },
  forEach(site) {
    if (!hasRubyParameters(site)) return undefined;
    const data = { name: "forEach", fix: ", with each" };
    return { messageId: "pairs", data, fixes: keyFirstFixes(site) };
  },
  keys: givingIterator("keyList"),
  values: givingIterator("valueList"),
  entries: givingIterator("toA"),
  clear,
};

export const ON_SETS: Record<string, MeaningCheck | undefined> = {
  add(site) {
    const { call, file } = site;
    // In a chain, or as a memo, the set itself is wanted, and Ruby's `add` gives that too.
    if (is(call.parent, "MemberExpression") || !isUsed(call, /^(inject|reduce)$/)) return undefined;
    return {
      messageId: "add",
      guess: "this is Ruby's add?",
      fixes: [renamed(site, "tryAdd", file.keepingType(call))],
    };
  },
  delete(site) {
    const use = useOf(site);
    if (use === "none" || use === "truth") return undefined;
    if (use === "both") return { messageId: "deleteMember" };
    const inBrackets = site.args.flatMap((arg) => [before(arg, "["), after(arg, "]")]);
    return {
      messageId: "deleteMember",
      fixes: [
        ...renamedToOtherType(site, "subtract", ...inBrackets),
        ...renamedToOtherType(site, "tryDelete").map((fix) => ({
          ...fix,
          guess: "this is Ruby's delete?",
        })),
      ],
    };
  },
  entries: (site) => ({ messageId: "entries", fixes: renamedToOtherType(site, "toA") }),
  clear,
};
