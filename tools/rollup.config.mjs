import { cpSync, rmSync, writeFileSync } from "node:fs";
import { checkDeclarations } from "./check-declarations.mjs";
import { joinSignatures } from "./join-signatures.mjs";

// tsc compiles lib/ into build/; this bundles it. In one scope, engines treat the library's own
// functions and classes as constants, which tsc's file-by-file CommonJS would prevent.

const entries = [
  "index",
  "reducers",
  "async/index",
  "conformance/index",
  "oracle/index",
  "eslint/index",
];

/**
 * Chunks are what a bundler can drop, and what a stack trace names. Each folder goes to the first
 * chunk that claims it.
 */
const CHUNKS = {
  "ruby-regexp": /build\/values\/ruby-regexp/,
  values: /build\/values\//,
  comparable: /build\/collections\/comparable/,
  range: /build\/collections\/range\//,
  collections: /build\/(algorithms|pass|methods|calls|collections)\//,
};

function output(folder, format, type) {
  const dir = `dist/${folder}`;
  return {
    dir,
    format,
    exports: "named",
    generatedCode: "es2015",
    chunkFileNames: "shared/[name].js",
    manualChunks: (id) =>
      Object.keys(CHUNKS).find((name) => CHUNKS[name].test(id.replaceAll("\\", "/"))),
    // What `require` gives must be the very object that the plugin's own configs hold.
    footer: ({ name }) =>
      format === "cjs" && name === "eslint/index"
        ? "module.exports = Object.assign(plugin, { default: plugin });"
        : "",
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    plugins: [
      {
        name: "declarations",
        renderStart: () => rmSync(dir, { recursive: true, force: true }),
        writeBundle() {
          cpSync("build", dir, { recursive: true, filter: (path) => !path.endsWith(".js") });
          cpSync("lib/oracle/child", `${dir}/oracle/child`, { recursive: true });
          // A chunk sets up only its own classes, so a bundler may drop one that nothing uses.
          writeFileSync(`${dir}/package.json`, `${JSON.stringify({ type, sideEffects: false })}\n`);
        },
      },
    ],
  };
}

export default {
  input: Object.fromEntries(entries.map((entry) => [entry, `build/${entry}.js`])),
  external: (id) => id.endsWith(".cjs") || id.startsWith("node:"),
  plugins: [
    {
      name: "signatures",
      buildStart() {
        joinSignatures("build");
        checkDeclarations("build");
      },
    },
    { name: "clean", closeBundle: () => rmSync("build", { recursive: true }) },
  ],
  onwarn(warning) {
    throw new Error(warning.message);
  },
  output: [output("esm", "es", "module"), output("cjs", "cjs", "commonjs")],
};
