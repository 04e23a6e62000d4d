// Bundles the package as an application would, and fails if it has outgrown its ceiling.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printTable } from "./timing.mjs";

/** What each bundle exports, and its ceiling in gzipped bytes: a tripwire, and no target. */
const BUNDLES = {
  "The whole main entry": ["*", 44_000],
  "`Enumerable` and `from`": ["{ Enumerable, from }", 44_000],
  "`equals`, `compare` and `Comparable`": ["{ equals, compare, Comparable }", 8_000],
};

const kilobytes = ({ length }) => `${(length / 1000).toFixed(1)} kB`;

const lines = Object.entries(BUNDLES).map(([name, [exported, ceiling]]) => {
  const stdin = {
    contents: `export ${exported} from "ruby-enumerable";`,
    resolveDir: process.cwd(),
  };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const minified = outputFiles[0].contents;
  const gzipped = gzipSync(minified, { level: 9 });
  if (gzipped.length > ceiling) {
    console.error(`${name} has grown to ${gzipped.length} bytes gzipped, over ${ceiling}`);
    process.exitCode = 1;
  }
  return [name, kilobytes(minified), kilobytes(gzipped)];
});
console.log("### Size\n");
printTable(["Bundle", "Minified", "And gzipped"], lines);
