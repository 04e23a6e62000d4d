import type { LintedFile } from "./file.js";
import { is, nameOf, type Node } from "./syntax.js";

/** The methods of collections that always give a new one. */
const COPYING = new RegExp(
  `^(${[
    "map|collect|flatMap|collectConcat|filterMap|select|filter|findAll|reject|grepV?|compact|uniq",
    "take|takeWhile|drop|dropWhile|sortBy|zip|keyList|valueList|valuesAt|fetchValues|toArray|force",
    "clone|slice|sublist|concat|plus|repeat|difference|intersection|union|flat|flatten|transpose",
    "rotate|shuffle|product|toSorted|toReversed|toSpliced|with|partition|minmax|minmaxBy",
  ].join("|")})$`,
);

/** With a count these give a new List, and without one an element, which may be anybody's. */
const COUNTED = /^(first|last|min|max|minBy|maxBy|sample|pop|shift)$/;

const CONSTRUCTING = /^((List|Array)\.(of|from)|Object\.(keys|values|entries))$/;

/** Whether an expression gives an array that nothing else holds, so that no change to it is seen. */
export function isFresh(node: Node, file: LintedFile): boolean {
  if (is(node, "TSNonNullExpression", "ChainExpression")) return isFresh(node.expression, file);
  if (is(node, "ArrayExpression", "NewExpression")) return true;
  if (!is(node, "CallExpression") || !is(node.callee, "MemberExpression")) return false;
  const { types } = file;
  const { object } = node.callee;
  const name = nameOf(node) ?? "";
  if (CONSTRUCTING.test(file.textOf(node.callee)) || (name === "split" && types.isString(object))) {
    return true;
  }
  const kind = types.kindOf(object);
  if (!kind && !types.isEnumerable(object)) return false;
  const isArray = kind === "List" || kind === "Array";
  // On an array these give the receiver, and on anything else a new List.
  if (/^(toA|sort|reverse)$/.test(name)) return !isArray || isFresh(object, file);
  const [count] = node.arguments;
  return COPYING.test(name) || (COUNTED.test(name) && count !== undefined && types.isNumber(count));
}
