// Fails if the built package's API differs from .ci/api-report. With --update, rewrites that.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = join(root, "package.json");
const reportFolder = join(root, ".ci/api-report");
mkdirSync(reportFolder, { recursive: true });

for (const [entry, { import: files }] of Object.entries(
  JSON.parse(readFileSync(manifest)).exports,
)) {
  if (!files) continue;
  const types = join(root, files.types);
  const silent = { default: { logLevel: "none" } };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: manifest,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [types],
          compilerOptions: {
            target: "ES2022",
            module: "NodeNext",
            strict: true,
            skipLibCheck: true,
            types: [],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: entry.slice(2) || "main",
        reportFolder,
        reportTempFolder: join(root, ".ci/node_modules/.cache"),
        // The main entry's report spells out the signatures that the other entries share.
        includeForgottenExports: entry === ".",
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes("--update") });
  if (!succeeded) process.exitCode = 1;
}
