import { fileURLToPath } from "node:url";

export default {
  plugins: [fileURLToPath(import.meta.resolve("@stryker-mutator/jest-runner"))],
  testRunner: "jest",
  jest: { configFile: "tools/mutation/jest.config.mjs", enableFindRelatedTests: false },
  // The specs of these two load other packages or start a process, which each mutant would pay for.
  mutate: [
    "lib/{values,algorithms,pass,methods,calls,async,conformance}/**/*.ts",
    "!lib/values/{library,trace}.ts",
  ],
  // Error messages are not part of the contract.
  mutator: { excludedMutations: ["StringLiteral"] },
  // Code that runs on import would need every spec for each of its mutants.
  ignoreStatic: true,
  ignorePatterns: [
    ".ci",
    "build",
    "bench",
    "coverage",
    "docs",
    "integration",
    "site",
    "tools/mutation/node_modules",
  ],
  disableTypeChecks: false,
  concurrency: 2,
  timeoutMS: 3000,
  reporters: ["clear-text", "json", "progress-append-only"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: "build/mutation.json" },
  tempDirName: "build/stryker",
};
