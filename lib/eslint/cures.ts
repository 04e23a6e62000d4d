import { after, before, type Edit, type LintedFile, type MethodCall } from "./file.js";
import type { Cure } from "./rule.js";
import { is, type Node, parametersOf } from "./syntax.js";

/**
 * Calls the method that has Ruby's meaning. A plain array lacks it, and is first copied into a List,
 * which will not do for a method that changes it.
 */
export function renamed(site: MethodCall, name: string, ...more: (Edit | undefined)[]): Cure {
  const { member, kind, file } = site;
  const edits = [file.renaming(member, name), ...more];
  if (kind !== "Array") return { label: name, edits };
  const canCopy = !/InPlace$|^(append|prepend|fill)$/.test(name) && !isInOptionalChain(member);
  const copying = [
    file.importing("List", member),
    before(member.object, "List.from("),
    after(member.object, ")"),
  ];
  return { label: `List.from(…).${name}`, edits: canCopy ? [...copying, ...edits] : undefined };
}

/** The same, for a method that gives nil where JS's does not. */
export function renamedToNilable(site: MethodCall, name: string): Cure {
  return renamed(site, name, site.file.keepingType(site.call));
}

/** The same, for a method that gives another type altogether. */
export function renamedToOtherType(site: MethodCall, name: string, ...more: Edit[]): Cure[] {
  return site.file.takesAnything(site.call) ? [renamed(site, name, ...more)] : [];
}

/** Puts a call of one of the package's functions in a node's place. */
export function calling(
  file: LintedFile,
  node: Node,
  name: string,
  args: Node[],
  prefix = "",
): Cure {
  const text = `${prefix}${name}(${args.map((arg) => file.argumentText(arg)).join(", ")})`;
  return { label: name, edits: [file.importing(name, node), [node.range, text]] };
}

/** Makes one pair of a block's parameters, in this order. */
export function pairPattern(
  file: LintedFile,
  block: Node,
  order: (names: string[]) => string[] = (names) => names,
): Edit {
  const parameters = parametersOf(block);
  const names = parameters.map((one) => (is(one, "Identifier") ? one.name : file.textOf(one)));
  return [
    [parameters[0].range[0], parameters[parameters.length - 1].range[1]],
    `[${order(names).join(", ")}]`,
  ];
}

function isInOptionalChain(node: Node): boolean {
  if (is(node, "MemberExpression")) return node.optional || isInOptionalChain(node.object);
  return is(node, "CallExpression") && (node.optional || isInOptionalChain(node.callee));
}
