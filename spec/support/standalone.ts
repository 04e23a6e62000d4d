import { examples } from "./examples";

// The examples as the site shows them, without the specs' helpers, so that a reader can copy and run one.

const HELPERS = /\b(bag|sized|naturals|subclassed|version|money|attempt|boom|pulled|closed)\b/;

/** Replaces each call of `bag` or `sized`, the innermost first. */
function withArrays(code, open, close) {
  const call = [...code.matchAll(/\b(?:bag|sized)\b(\(?)/g)].at(-1);
  if (!call) return code;
  const start = call.index + call[0].length;
  let end = start;
  let depth = call[1] ? 1 : 0;
  const tokens = code.slice(start).matchAll(/"(?:\\.|[^"])*"|[()]/g);
  while (depth > 0) {
    const { 0: token, index } = tokens.next().value;
    if (token === "(") depth++;
    if (token === ")") depth--;
    end = start + index + 1;
  }
  const elements = code.slice(start, Math.max(start, end - 1));
  return withArrays(
    code.slice(0, call.index) + open + elements + close + code.slice(end),
    open,
    close,
  );
}

/** The example with arrays for its bags, or nothing if it needs a helper. */
export function standalone(example) {
  const source = withArrays(example.source, "from([", "])").replaceAll(
    "naturals()",
    "range(1, null)",
  );
  const ruby = withArrays(example.ruby, "[", "]").replace(/\bnaturals\b/g, "(1..)");
  const needsHelper =
    HELPERS.test(source) || HELPERS.test(ruby) || example.expected.includes("#<Bag>");
  return needsHelper ? undefined : { ...example, source, ruby };
}

export const shownExamples = examples
  .filter(({ ruby, isFromReference, why }) => ruby && (isFromReference || why))
  .flatMap((example) => standalone(example) ?? []);
