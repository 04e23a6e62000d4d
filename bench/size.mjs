// Bundles the package as an application would, and fails if it has outgrown its ceiling.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { printTable } from "./timing.mjs";

const CEILING = 24_000;

const BUNDLES = {
  "The whole main entry": 'export * from "ruby-enumerable";',
  "Without Range and Comparable": 'export { Enumerable, from } from "ruby-enumerable";',
};

const kilobytes = ({ length }) => `${(length / 1000).toFixed(1)} kB`;

const lines = Object.entries(BUNDLES).map(([name, contents]) => {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = buildSync({
    stdin,
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const minified = outputFiles[0].contents;
  const gzipped = gzipSync(minified, { level: 9 });
  if (gzipped.length > CEILING) {
    throw new Error(`${name} has grown to ${kilobytes(gzipped)} gzipped`);
  }
  return [name, kilobytes(minified), kilobytes(gzipped)];
});
console.log("### Size\n");
printTable(["Bundle", "Minified", "And gzipped"], lines);
