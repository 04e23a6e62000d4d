import ts from "typescript";

/** The expressions of which one gives the value of these statements, as the last one does in Ruby. */
function answersOf(statements: readonly (ts.Statement | undefined)[]): ts.Expression[] {
  const last = statements.findLast((node) => node && !ts.isEmptyStatement(node));
  if (!last) return [];
  if (ts.isExpressionStatement(last)) return [last.expression];
  if (ts.isBlock(last)) return answersOf(last.statements);
  const either = (...branches: (ts.Statement | undefined)[]): ts.Expression[] =>
    branches.flatMap((branch) => answersOf([branch]));
  if (ts.isIfStatement(last)) return either(last.thenStatement, last.elseStatement);
  if (ts.isTryStatement(last)) return either(last.tryBlock, last.catchClause?.block);
  const value =
    ts.isVariableStatement(last) && last.declarationList.declarations.at(-1)?.initializer;
  return value ? [value] : [];
}

function storingAnswer(source: string): string {
  const file = ts.createSourceFile("playground.ts", source, ts.ScriptTarget.Latest, true);
  return answersOf(file.statements).reduceRight(
    (text, node) =>
      `${text.slice(0, node.getStart())}$answer.value = (${node.getText()})${text.slice(node.end)}`,
    source,
  );
}

const OPTIONS = {
  reportDiagnostics: true,
  compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
};

/**
 * Turns the user's code into a script that leaves its value in `$answer.value`.
 * @throws SyntaxError with the compiler's first message.
 */
export function compile(source: string): string {
  const [first] = ts.transpileModule(source, OPTIONS).diagnostics ?? [];
  if (!first) return ts.transpileModule(storingAnswer(source), OPTIONS).outputText;
  const line = (first.file?.getLineAndCharacterOfPosition(first.start ?? 0).line ?? 0) + 1;
  throw new SyntaxError(`line ${line}: ${ts.flattenDiagnosticMessageText(first.messageText, " ")}`);
}
