import { Linter } from "eslint";
import * as library from "ruby-enumerable";
import plugin from "ruby-enumerable/eslint";
import ts from "typescript";
import { parser } from "typescript-eslint";
import { attempt } from "./fixtures";
import { evaluate } from "./run";
import { show } from "./show";
import { compile, ROOT } from "./snippets";

/** One program of these modules, and the source file of each. */
export function programOf(codes, options = {}) {
  const program = compile(
    codes.map((code, at) => [`case-${at}`, code]),
    options,
  );
  const files = new Map(
    codes.map((code, at) => [code, program.getSourceFile(program.getRootFileNames()[at])]),
  );
  return { program, files };
}

export function problemsOf({ program, files }, code) {
  const file = files.get(code);
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

const applied = (text, { fix }) =>
  text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]);

/** Each report on a module, with the label of each suggestion and the module that results from it. */
export function reportsOn({ program, files }, code, config = "strict") {
  const { fileName, text } = files.get(code);
  const typed = {
    files: ["**/*.mts"],
    languageOptions: { parser, parserOptions: { programs: [program], tsconfigRootDir: ROOT } },
  };
  const reports = new Linter({ cwd: ROOT }).verify(text, [typed, plugin.configs[config]], fileName);
  return reports.map(({ ruleId, message, suggestions = [] }) => ({
    rule: ruleId?.split("/")[1] ?? message,
    message,
    labels: suggestions.map(({ desc }) => desc),
    results: suggestions.map((suggestion) => applied(text, suggestion)),
  }));
}

/** What a module's `run` gives. */
export function answerOf(code) {
  const { outputText } = ts.transpileModule(code, {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const scope = { exports: {}, require: () => library };
  return show(attempt(() => evaluate(`${outputText}\nreturn exports.run();`, scope)));
}
