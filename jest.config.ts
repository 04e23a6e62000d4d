import { readdirSync } from "node:fs";
import type { Config } from "jest";

/** With `-t maxBy` and no path, only the specs that run examples are loaded, which takes seconds. */
function isOneMethod(args: string[]): boolean {
  const at = args.findIndex((arg) => arg === "-t" || arg === "--testNamePattern");
  if (at < 0 || args.some((arg) => /(^|\/)spec\//.test(arg))) return false;
  const file = `${args[at + 1]?.replace(/[A-Z]/g, "-$&").toLowerCase()}.txt`;
  const examples = readdirSync("spec/examples", { recursive: true, encoding: "utf8" });
  return examples.some((path) => path.split(/[\\/]/).pop() === file);
}

const config: Config = {
  roots: ["<rootDir>/spec", "<rootDir>/lib"],
  testMatch: isOneMethod(process.argv)
    ? ["**/{examples,async-examples,drivers}.spec.ts"]
    : ["**/*.spec.ts"],
  maxWorkers: "100%",
  // Specs are only transpiled. `npm test` type-checks spec/types with tsc before it starts Jest.
  transform: { "\\.c?ts$": ["ts-jest", { tsconfig: "spec/tsconfig.json", diagnostics: false }] },
  moduleFileExtensions: ["js", "ts", "cts", "json"],
  moduleNameMapper: {
    "^ruby-enumerable$": "<rootDir>/lib/index",
    "^ruby-enumerable/(.*)$": "<rootDir>/lib/$1",
    "^(\\./peers)\\.cjs$": ["$1.cts", "$1.cjs"],
    "^(\\.\\.?/.*)\\.js$": "$1",
  },
  collectCoverageFrom: ["lib/**/*.{ts,cts}"],
  coverageThreshold: { global: { branches: 98 } },
  coverageReporters: ["text-summary", "html"],
};

export default config;
