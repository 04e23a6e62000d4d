import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "@babel/core";

const require = createRequire(import.meta.url);

/** As an application's bundler applies them to its dependencies. The first has no targets, and so gives ES5. */
export const PRESETS = {
  "@babel/preset-env": {},
  "@react-native/babel-preset": { enableBabelRuntime: false },
};

/** Compiles each script of a folder in place. The oracle and the lint plugin run only in Node. */
export function compileFolder(folder, preset) {
  for (const name of readdirSync(folder, { recursive: true })) {
    if (!name.endsWith(".js") || /^(oracle|eslint)/.test(name)) continue;
    const filename = join(folder, name);
    const { code } = transformSync(readFileSync(filename, "utf8"), {
      filename,
      babelrc: false,
      configFile: false,
      presets: [[require.resolve(preset), PRESETS[preset]]],
    });
    writeFileSync(filename, code);
  }
}
