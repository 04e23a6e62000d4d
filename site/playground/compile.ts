import ts from "typescript";

/** Makes the last expression the value of the code, as in Ruby. */
function returningLast(source: string): string {
  const file = ts.createSourceFile("playground.ts", source, ts.ScriptTarget.Latest, true);
  const last = file.statements.findLast((node) => !ts.isEmptyStatement(node));
  if (!last || !ts.isExpressionStatement(last)) return source;
  return `${source.slice(0, last.getStart())};return ${source.slice(last.getStart())}`;
}

/**
 * Turns the user's code into a module. Its default export is a function that takes these names, and
 * runs the code.
 * @throws SyntaxError with the compiler's first message.
 */
export function compile(source: string, names: string[]): string {
  const { outputText, diagnostics = [] } = ts.transpileModule(returningLast(source), {
    reportDiagnostics: true,
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  if (diagnostics.length > 0) {
    const [{ file, start = 0, messageText }] = diagnostics;
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    throw new SyntaxError(`line ${line}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`);
  }
  // The inner function lets the code declare a name that the outer one has.
  return `export default ({ ${names.join(", ")} }) => (async () => {\n${outputText}\n})();`;
}
