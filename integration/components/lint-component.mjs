// Lints component.vue or component.svelte in three ways, and prints what comes of each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import plugin from "ruby-enumerable/eslint";
import { parser } from "typescript-eslint";

const ending = process.argv[2];
const path = join(import.meta.dirname, `component.${ending}`);
const text = readFileSync(path, "utf8");
const componentParser = await import(`${ending}-eslint-parser`);

function lint(code, options) {
  const parserOptions = {
    parser,
    extraFileExtensions: [`.${ending}`],
    tsconfigRootDir: import.meta.dirname,
    ...options,
  };
  const config = {
    files: [`**/*.${ending}`],
    languageOptions: { parser: componentParser, parserOptions },
  };
  try {
    return new Linter().verify(code, [config, plugin.configs.strict], path);
  } catch (error) {
    return error.message;
  }
}

const fixed = lint(text, { project: "./tsconfig.json" })
  .flatMap(({ suggestions = [] }) => suggestions)
  .map(({ fix }) => text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]));
const inJavaScript = lint(text.replace(' lang="ts"', ""));
console.log(JSON.stringify({ fixed, withoutTypes: lint(text), inJavaScript }));
