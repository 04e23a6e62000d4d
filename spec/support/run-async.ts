import { AsyncEnumerable, AsyncLazy } from "ruby-enumerable/async";
import ts from "typescript";
import { AsyncBag, NATURALS } from "./fixtures";
import { bodyOf, evaluate, SCOPE } from "./run";
import { show } from "./show";

const isAttempt = (node) => ts.isCallExpression(node) && node.expression.getText() === "attempt";

/** Awaits every call that is not inside a block, and sends method calls through `send`. */
function withAwaits(node) {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return node.getFullText();
  if (isAttempt(node)) return ` (await attempt(async () => ${withAwaits(node.arguments[0].body)}))`;
  if (ts.isCallExpression(node) && ts.isPropertyAccessExpression(node.expression)) {
    const { expression: receiver, name } = node.expression;
    const parts = [withAwaits(receiver), `"${name.text}"`, ...node.arguments.map(withAwaits)];
    return ` (await send(${parts.join(", ")}))`;
  }
  const children = node.getChildren();
  return children.length === 0 ? node.getFullText() : children.map(withAwaits).join("");
}

const TAKES_NO_ASYNC_FUNCTION = /^(sort|min|max|minmax|include|member)$/;
const isArrow = (value) => typeof value === "function" && !("prototype" in value);

function slowed(block) {
  return async (...values) => {
    await null;
    return block(...values);
  };
}

async function forced(value) {
  if (value instanceof AsyncLazy) return value.first(50);
  return Array.isArray(value) ? Promise.all(Array.from(value, forced)) : value;
}

/** The answer to a synchronous example when its sources are asynchronous, and perhaps its blocks too. */
export async function asyncOutcomeOf(example, hasAsyncBlocks) {
  const errors = [];
  async function attempt(action) {
    try {
      return await action();
    } catch (error) {
      errors.push(error);
      return error;
    }
  }
  const file = ts.createSourceFile(
    "example.js",
    bodyOf(example.source),
    ts.ScriptTarget.Latest,
    true,
  );
  const scope = {
    ...SCOPE,
    attempt,
    bag: (...items) => new AsyncBag(items),
    sized: (...items) => new AsyncBag(items, items.length),
    naturals: () => new AsyncBag(NATURALS),
    send(receiver, name, ...args) {
      const slows =
        hasAsyncBlocks &&
        receiver instanceof AsyncEnumerable &&
        !TAKES_NO_ASYNC_FUNCTION.test(name);
      return receiver[name](...args.map((arg) => (slows && isArrow(arg) ? slowed(arg) : arg)));
    },
  };
  const body = `return (async () => { ${file.statements.map(withAwaits).join("")} })();`;
  const value = await attempt(async () => forced(await evaluate(body, scope, example)));
  return { answer: show(value), errors };
}
