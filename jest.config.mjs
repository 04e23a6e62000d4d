/** @type {import("jest").Config} */
export default {
  roots: ["<rootDir>/spec", "<rootDir>/lib"],
  testMatch: ["**/*.spec.ts"],
  maxWorkers: "100%",
  // With coverage, a worker takes more than the default half second to free its heap.
  workerGracefulExitTimeout: 5000,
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
