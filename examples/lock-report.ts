// npm start [-- path/to/package-lock.json]
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { from, inspect } from "ruby-enumerable";
import ts from "typescript";
import { LockFile } from "./lock-file";
import { QUESTIONS } from "./lock-questions";

/** The body of each question as it is written. A function's own text has been through the compiler. */
function readExpressions(): string[] {
  const path = resolve(__dirname, "lock-questions.ts");
  const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);
  const bodies: string[] = [];
  function visit(node: ts.Node): void {
    if (ts.isArrowFunction(node)) bodies.push(node.body.getText(file).replace(/^ {4}/gm, ""));
    else ts.forEachChild(node, visit);
  }
  visit(file);
  return bodies;
}

const INTRODUCTION = `// \`lock\` is a LockFile, from examples/lock-file.ts. That class defines each(),
// and gets every method below from Enumerable.`;

function report(lock: LockFile): string {
  const answers = from(QUESTIONS)
    .zip(readExpressions())
    .map(([[question, ask], code]) => `// ${question}\n${code}\n// => ${inspect(ask(lock))}`);
  return [INTRODUCTION, ...answers].join("\n\n");
}

const [given] = process.argv.slice(2);
// npm runs a script in the project's folder, and INIT_CWD is where the user was.
const path = given
  ? resolve(process.env.INIT_CWD ?? "", given)
  : resolve(__dirname, "../package-lock.json");
try {
  console.log(report(LockFile.read(path)));
} catch (error) {
  console.error(
    `Cannot read ${given ?? "package-lock.json"}: ${(error as Error).message.replace(/\s+/g, " ")}`,
  );
  process.exitCode = 1;
}
