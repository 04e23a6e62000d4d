import { pairPattern, renamed, renamedToOtherType } from "../cures.js";
import { after, before, type LintedFile, type MethodCall } from "../file.js";
import { is, isUsed, type Node, parametersOf } from "../syntax.js";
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
  (cure: string): MeaningCheck =>
  (site) =>
    isReadAtOnce(site.call, site.file)
      ? undefined
      : {
          messageId: "iterator",
          data: { name: site.name, cure },
          cures: site.file.takesIterable(site.call) ? [renamed(site, cure)] : [],
        };

const clear: MeaningCheck = ({ call }) => (isUsed(call) ? { messageId: "clear" } : undefined);

/** `(key, value) =>`, which a Map's `forEach` fills the other way round. */
export function hasRubyParameters({ args, file }: MethodCall): boolean {
  const parameters = parametersOf(args[0]);
  if (parameters.length < 2 || is(parameters[0], "ArrayPattern")) return false;
  const [first, second] = parameters.map((parameter) => file.textOf(parameter));
  return !/^v(al(ue)?)?\b/.test(first) && !/^k(ey)?\b/.test(second);
}

export const ON_HASHES: Record<string, MeaningCheck | undefined> = {
  delete: (site) =>
    isUsed(site.call)
      ? { messageId: "delete", cures: renamedToOtherType(site, "remove") }
      : undefined,
  forEach(site) {
    if (!hasRubyParameters(site)) return undefined;
    const cure = renamed(site, "each", pairPattern(site.file, site.args[0]));
    return { messageId: "pairs", data: { name: "forEach", cure: ", with each" }, cures: [cure] };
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
    return { messageId: "add", cures: [renamed(site, "tryAdd", file.keepingType(call))] };
  },
  delete(site) {
    const { call, args } = site;
    if (!isUsed(call)) return undefined;
    const inBrackets = args.flatMap((arg) => [before(arg, "["), after(arg, "]")]);
    return {
      messageId: "deleteMember",
      cures: [
        ...renamedToOtherType(site, "subtract", ...inBrackets),
        ...renamedToOtherType(site, "tryDelete"),
      ],
    };
  },
  entries: (site) => ({ messageId: "entries", cures: renamedToOtherType(site, "toA") }),
  clear,
};
