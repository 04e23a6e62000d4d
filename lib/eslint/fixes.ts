import { after, before, type Edit } from "./edits.js";
import type { LintedFile, MethodCall } from "./file.js";
import type { Fix } from "./rule.js";
import { is, isUsed, type Node } from "./syntax.js";

/** Whether a call is written simply enough to tell that it compiles under another name. */
export function isPlainCall({ call, member, args, file }: MethodCall): boolean {
  const hasSpread = args.some((arg) => is(arg, "SpreadElement"));
  return !hasSpread && !call.typeArguments && !file.types.isUnion(member.object);
}

/**
 * Calls the method that has Ruby's meaning. A plain array lacks it, and is first copied into a List,
 * which will not do for a method that changes it.
 */
export function renamed(site: MethodCall, name: string, ...more: (Edit | undefined)[]): Fix {
  const { call, member, kind, file } = site;
  const edits = isPlainCall(site) ? [file.renaming(member, name), ...more] : [undefined];
  if (kind !== "Array") return { label: name, edits };
  const canCopy =
    !/InPlace$|^(append|prepend|fill)$/.test(name) &&
    !isInOptionalChain(member) &&
    !is(member.object, "Super") &&
    isUsed(call) &&
    file.flow.allows("becomes a List", call);
  const copying = [
    file.importing("List", member),
    before(member.object, "List.from("),
    after(member.object, ")"),
  ];
  return { label: `List.from(…).${name}`, edits: canCopy ? [...copying, ...edits] : undefined };
}

/** The same, for a method that gives nil where JS's does not. */
export function renamedToNilable(site: MethodCall, name: string): Fix {
  return renamed(site, name, site.file.keepingType(site.call));
}

/** The same, for a method that gives another type altogether. */
export function renamedToOtherType(
  site: MethodCall,
  name: string,
  ...more: (Edit | undefined)[]
): Fix[] {
  return site.file.takesAnything(site.call) ? [renamed(site, name, ...more)] : [];
}

/** Puts a call of one of the package's functions in a node's place. */
export function calling(
  file: LintedFile,
  node: Node,
  name: string,
  args: Node[],
  prefix = "",
): Fix {
  const text = `${prefix}${name}(${args.map((arg) => file.argumentText(arg)).join(", ")})`;
  if (args.some((arg) => is(arg, "Super", "SpreadElement"))) {
    return { label: name, edits: undefined };
  }
  return { label: name, edits: [file.importing(name, node), [node.range, text]] };
}

function isInOptionalChain(node: Node): boolean {
  if (is(node, "TSNonNullExpression")) return isInOptionalChain(node.expression);
  if (is(node, "MemberExpression")) return node.optional || isInOptionalChain(node.object);
  return is(node, "CallExpression") && (node.optional || isInOptionalChain(node.callee));
}
