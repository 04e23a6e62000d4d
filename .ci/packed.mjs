// Tries the package as users get it: packed or cloned, installed in an empty folder.
import { doesNotMatch, match } from "node:assert";
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync, transformSync } from "esbuild";
import { compileFolder, PRESETS } from "./babel.mjs";
import { runInChromium } from "./browser.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const own = (path) => join(root, "node_modules", path);
const tool = (path) => join(root, ".ci/node_modules", path);
const node = (version) => join(root, `.ci/runtimes/nodejs-${version}/bin/node`);
const scratch = mkdtempSync(join(tmpdir(), "ruby-enumerable-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

function run(cwd, command, ...args) {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  try {
    return execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  } catch ({ stdout, stderr }) {
    console.error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
    process.exit(1);
  }
}

async function check(title, action) {
  await action();
  console.log(`ok: ${title}`);
}

function install(name, source, ...earlier) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  if (earlier.length > 0) run(folder, "npm", "install", "--save-exact", ...earlier);
  run(folder, "npm", "install", source);
  return folder;
}

run(root, "npm", "pack", "--ignore-scripts", "--pack-destination", scratch);
const tarball = join(scratch, readdirSync(scratch)[0]);
await check("publint", () => run(root, tool(".bin/publint"), "--strict", tarball));
await check("are the types wrong", () => run(root, tool(".bin/attw"), tarball));

const packed = install("packed", tarball);
const cloned = install("cloned", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);

const [, readme] = readFileSync(join(root, "README.md"), "utf8").match(/```ts\n(.*?)```/s);
for (const [way, folder] of Object.entries({ "a tarball": packed, "a git URL": cloned })) {
  await check(`from ${way}, nothing else is installed`, () =>
    match(
      readdirSync(join(folder, "node_modules")).join(),
      /^\.package-lock\.json,ruby-enumerable$/,
    ),
  );
  for (const [format, file] of Object.entries({ cjs: "readme.cjs", esm: "readme.mjs" })) {
    writeFileSync(
      join(folder, file),
      transformSync(`${readme}console.log(crew.sum(""));`, { loader: "ts", format }).code,
    );
    await check(`from ${way}, the README's class runs as ${format}`, () =>
      match(run(folder, process.execPath, file), /^AdaLinGrace\n$/),
    );
  }
}

await check("the oracle says what to install", () => {
  const script =
    'import("ruby-enumerable/oracle").then((oracle) => oracle.startRuby()).catch((error) => console.log(error.message))';
  match(run(packed, process.execPath, "-e", script), /npm install .*@ruby\/wasm-wasi/);
});

await check("it installs beside older versions of its optional peers", () => {
  const folder = install("older", tarball, "eslint@8.57.1", "@ruby/wasm-wasi@2.7.1");
  const script = `console.log(require("ruby-enumerable/eslint").meta.name);
    require("ruby-enumerable/oracle").startRuby().catch((error) => console.log(error.message))`;
  match(run(folder, process.execPath, "-e", script), /^ruby-enumerable\n.*npm install/);
});

await check("require of the lint plugin gives the plugin that its configs hold", () => {
  const script = `const plugin = require("ruby-enumerable/eslint");
    console.log(plugin === plugin.configs.strict.plugins["ruby-enumerable"], plugin === plugin.default)`;
  match(run(packed, process.execPath, "-e", script), /^true true\n$/);
});

const tested = install("tested", tarball);
const vitest = join(root, "integration/node_modules/vitest");
for (const path of [own("@ruby"), own("jest"), vitest]) {
  symlinkSync(path, join(tested, "node_modules", basename(path)));
}
const ORACLE_TEST = `test("the oracle", async () => {
  const ruby = await startRuby();
  ruby.assertSame("[1, 2].sum", {}, () => 3);
  ruby.stop();
}, ...TIMEOUT);`;
const RUNNERS = {
  "node:test": [["--test"], "node:test", "[]"],
  Jest: [
    [
      "--experimental-vm-modules",
      own("jest/bin/jest.js"),
      "--testMatch",
      "**/*js",
      "--runTestsByPath",
    ],
    undefined,
    "[60000]",
  ],
  Vitest: [[join(vitest, "vitest.mjs"), "run", "--globals"], undefined, "[60000]"],
};
for (const [runner, [args, source, timeout]] of Object.entries(RUNNERS)) {
  const imports = { startRuby: "ruby-enumerable/oracle", ...(source && { test: source }) };
  const FORMS = {
    cjs: ([name, path]) => `const { ${name} } = require("${path}");`,
    mjs: ([name, path]) => `import { ${name} } from "${path}";`,
  };
  for (const [ending, importing] of Object.entries(FORMS)) {
    const file = `oracle.test.${ending}`;
    const lines = [
      ...Object.entries(imports).map(importing),
      `const TIMEOUT = ${timeout};`,
      ORACLE_TEST,
    ];
    writeFileSync(join(tested, file), lines.join("\n"));
    await check(`the oracle works under ${runner}, from a .${ending} file`, () =>
      run(tested, process.execPath, ...args, file),
    );
  }
}

await check("the oracle works on Bun", () => {
  const script = `const ruby = await require("ruby-enumerable/oracle").startRuby();
    ruby.assertSame("nil.upcase", {}, () => undefined.toUpperCase());
    ruby.assertSame("[1].freeze << 2", {}, () => Object.freeze([1]).push(2));
    console.log(ruby.eval("RUBY_PLATFORM"))`;
  match(run(tested, tool(".bin/bun"), "-e", script), /^wasm32/);
});

cpSync(join(root, ".ci/smoke.mjs"), join(packed, "smoke.mjs"));
const RUNTIMES = {
  "Node 20": [node(20)],
  "Node 26": [node(26)],
  Bun: [tool(".bin/bun")],
  Deno: [tool(".bin/deno"), "run"],
};
for (const [name, command] of Object.entries(RUNTIMES)) {
  await check(name, () => match(run(packed, ...command, "smoke.mjs"), /smoke test passed/));
}
cpSync(join(root, ".ci/child-output.mjs"), join(packed, "child-output.mjs"));
await check("on Deno, a child's output waits for its pass", () =>
  match(run(packed, ...RUNTIMES.Deno, "--allow-all", "child-output.mjs"), /^(out\n){20}$/),
);
await check("Chromium, bundled and minified, without unsafe-eval", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(packed, "smoke.mjs")],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  match(await runInChromium(outputFiles[0].text), /^smoke test passed$/);
});

await check("the README's class runs in a bundle that leaves out what it does not use", () => {
  const outfile = join(packed, "bundle.mjs");
  buildSync({ entryPoints: [join(packed, "readme.mjs")], bundle: true, format: "esm", outfile });
  doesNotMatch(readFileSync(outfile, "utf8"), /brand\(Comparable/);
  match(run(packed, process.execPath, outfile), /^AdaLinGrace\n$/);
});

for (const [at, preset] of Object.keys(PRESETS).entries()) {
  await check(`the examples and the smoke test pass after ${preset}`, () => {
    const folder = install(`babel-${at}`, tarball);
    for (const format of ["cjs", "esm"]) {
      compileFolder(join(folder, "node_modules/ruby-enumerable/dist", format), preset);
    }
    // Both presets give CommonJS.
    rmSync(join(folder, "node_modules/ruby-enumerable/dist/esm/package.json"));
    for (const part of ["examples", "support"]) {
      cpSync(join(root, "spec", part), join(folder, part), { recursive: true });
    }
    match(run(folder, own(".bin/tsx"), "support/run-all.ts"), /^\d{4} examples agree/);
    cpSync(join(root, ".ci/smoke.mjs"), join(folder, "smoke.mjs"));
    match(run(folder, process.execPath, "smoke.mjs"), /smoke test passed/);
  });
}

cpSync(own("expect-type"), join(packed, "node_modules/expect-type"), { recursive: true });
const typeSpecs = readdirSync(join(root, "spec/types")).filter((name) => name.endsWith(".ts"));
const COMPILERS = {
  5.4: tool("typescript-5.4/bin/tsc"),
  "6.0": own("typescript/bin/tsc"),
  7: tool("typescript-7/bin/tsc"),
};
for (const ending of [".mts", ".cts"]) {
  const files = typeSpecs.map((name) => name.replace(/\.ts$/, ending));
  files.forEach((file, at) => cpSync(join(root, "spec/types", typeSpecs[at]), join(packed, file)));
  const options =
    "--strict --declaration --emitDeclarationOnly --outDir out --target es2022 --lib esnext --module nodenext".split(
      " ",
    );
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    await check(`the type specs compile as ${ending} on TypeScript ${version}`, () =>
      run(packed, process.execPath, tsc, ...options, ...files),
    );
  }
}

// Without skipLibCheck, as above, and each alone, so that nothing else brings our types into view.
const LONE_FILES = {
  "a bare import compiles under exactOptionalPropertyTypes": [
    'import "ruby-enumerable"; import "ruby-enumerable/async";',
    "--exactOptionalPropertyTypes --noEmit",
  ],
  "a user of the async entry alone can emit declarations": [
    'import { fromAsync } from "ruby-enumerable/async"; export const pairs = fromAsync({ a: 1 }).tally();',
    "--declaration --emitDeclarationOnly --outDir out",
  ],
};
for (const [title, [code, flags]] of Object.entries(LONE_FILES)) {
  writeFileSync(join(packed, "lone.mts"), code);
  const options = `--strict --target es2022 --lib es2022 --module nodenext ${flags}`.split(" ");
  for (const [version, tsc] of Object.entries(COMPILERS)) {
    await check(`${title} on TypeScript ${version}`, () =>
      run(packed, process.execPath, tsc, ...options, "lone.mts"),
    );
  }
}
