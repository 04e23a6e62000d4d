import { fileURLToPath } from "node:url";

// The specs that need neither Ruby nor a child process, since each mutant runs them anew.
export default {
  rootDir: "../..",
  roots: ["<rootDir>/lib", "<rootDir>/tools/mutation"],
  testMatch: ["<rootDir>/tools/mutation/all.spec.ts"],
  testEnvironment: fileURLToPath(import.meta.resolve("./bail-environment.cjs")),
  transform: { "\\.c?ts$": ["ts-jest", { tsconfig: "spec/tsconfig.json", diagnostics: false }] },
  moduleNameMapper: {
    "^ruby-enumerable$": "<rootDir>/lib/index",
    "^ruby-enumerable/(.*)$": "<rootDir>/lib/$1",
    "^(\\.\\.?/.*)\\.js$": "$1",
  },
};
