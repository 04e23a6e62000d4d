import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

const { outputFiles } = buildSync({
  stdin: { contents: 'export * from "ruby-enumerable";', resolveDir: process.cwd() },
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
});
const [minified, gzipped] = [
  outputFiles[0].contents,
  gzipSync(outputFiles[0].contents, { level: 9 }),
];
const kilobytes = ({ length }) => `${(length / 1000).toFixed(1)} kB`;
console.log(
  `### Size\n\nThe main entry is ${kilobytes(minified)} minified, and ${kilobytes(gzipped)} gzipped.`,
);
