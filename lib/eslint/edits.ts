import { is, type Node } from "./syntax.js";
import type { TSESLint, TSESTree } from "@typescript-eslint/utils";

export type Edit = [range: Readonly<TSESTree.Range>, text: string];

type Code = Readonly<TSESLint.SourceCode>;

export const NO_EDIT: Edit = [[0, 0], ""];

const insertion = (at: number, text: string): Edit => [[at, at], text];
export const before = (node: Node, text: string): Edit => insertion(node.range[0], text);
export const after = (node: Node, text: string): Edit => insertion(node.range[1], text);

const PACKAGE = "ruby-enumerable";

/** Comments that have to stay at the top of a file. */
const PRAGMA = /^(\/\s*<reference|[\s*]*@(ts-nocheck|ts-check|jsx|\w+-environment|license|file))/;

/** The statements at the top level of the script that a node is in. A Svelte template is in none. */
function statementsAround(node: Node): Node[] | undefined {
  const { parent } = node as { parent?: Node & { body: Node[] } };
  if (!parent) return undefined;
  if (/^Svelte(?!Script)/.test(node.type) && is(parent, "Program")) return undefined;
  const isScript = is(parent, "Program") || (parent.type as string) === "SvelteScriptElement";
  return isScript ? parent.body : statementsAround(parent);
}

export function isFromPackage(node: Node | undefined): node is TSESTree.ImportDeclaration {
  return (
    is(node, "ImportDeclaration") && node.source.value === PACKAGE && node.importKind !== "type"
  );
}

/** Imports a name from the package: beside another, or after the directives and imports, or else first. */
export function importEdit(code: Code, name: string, node: Node): Edit | undefined {
  const statements = statementsAround(node);
  if (!statements || /\brequire\(|\bmodule\.exports\b/.test(code.text)) return undefined;
  const sibling = statements
    .filter(isFromPackage)
    .flatMap(({ specifiers }) => specifiers)
    .find((specifier) => is(specifier, "ImportSpecifier"));
  if (sibling) return before(sibling, `${name}, `);

  const line = `import { ${name} } from "${PACKAGE}";`;
  const isHeader = (one: Node): boolean =>
    is(one, "ImportDeclaration") || (is(one, "ExpressionStatement") && one.directive !== undefined);
  const firstOther = statements.findIndex((one) => !isHeader(one));
  if (firstOther > 0) {
    const header = statements[firstOther - 1];
    const trailing = code
      .getCommentsAfter(header)
      .filter(({ loc }) => loc.start.line === header.loc.end.line);
    return insertion((trailing.at(-1) ?? header).range[1], `\n${line}`);
  }
  let start: Node | TSESTree.Comment = statements[0];
  for (const comment of code.getCommentsBefore(start).reverse()) {
    const isAttached: boolean =
      comment.loc.end.line >= start.loc.start.line - 1 ||
      (start === statements[0] && comment.value.startsWith("*"));
    if (!isAttached || PRAGMA.test(comment.value) || code.text.startsWith("#!", comment.range[0])) {
      break;
    }
    start = comment;
  }
  return insertion(start.range[0], `${line}\n`);
}

/** Whether an edit would take a comment away. */
export function losesComment(code: Code, [[start, end], text]: Edit): boolean {
  return code
    .getAllComments()
    .some(({ range, value }) => range[0] >= start && range[1] <= end && !text.includes(value));
}

/** In code without semicolons, a statement that starts with a bracket would continue the line before. */
export function keptApart(code: Code, edit: Edit): Edit {
  const [range, text] = edit;
  if (!/^[([`]/.test(text)) return edit;
  let node: Node | null | undefined = code.getNodeByRangeIndex(range[0]);
  while (node && node.range[0] === range[0] && !is(node, "ExpressionStatement")) node = node.parent;
  if (!is(node, "ExpressionStatement") || node.range[0] !== range[0]) return edit;
  const isAlone =
    is(node.parent, "IfStatement", "LabeledStatement") || Reflect.get(node.parent, "body") === node;
  return isAlone || /^[;{]?$/.test(code.getTokenBefore(node)?.value ?? "")
    ? edit
    : [range, `;${text}`];
}
