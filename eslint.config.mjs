import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import rubyEnumerable from "ruby-enumerable/eslint";
import tseslint from "typescript-eslint";

/** Each folder of lib/ may import only those before it. Types are free, since they never run. */
const LAYERS = ["values", "algorithms", "pass", "methods", "calls", "collections", "text", "async"];

const STANDS_ON_API = "This stands on the public API, and on values/ for Ruby's rules.";

function forbidImports(files, folders, message, outside = "^[^.]") {
  const regex = `^((\\.\\./)+(${folders.join("|")})(/|\\.js$)|\\./(${folders.join("|")})/)`;
  const patterns = [
    { regex, message, allowTypeImports: true },
    {
      regex: outside,
      allowTypeImports: true,
      message: "The library has no dependencies and uses no Node-only API.",
    },
  ];
  return { files, rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: [".ci/runtimes", "build", "dist", "coverage", "site/build"] },
  js.configs.recommended,
  {
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "no-extend-native": "error",
      curly: ["error", "multi-line"],
    },
  },
  { files: ["**/*.{ts,cts}"], extends: [tseslint.configs.recommended] },
  { ignores: ["lib/**"], languageOptions: { globals: globals.node } },
  {
    files: ["lib/**/*.{ts,cts}"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/consistent-type-imports": ["error", { fixStyle: "inline-type-imports" }],
      // Mixing in is moving methods from one prototype to another.
      "@typescript-eslint/unbound-method": "off",
      "no-duplicate-imports": "error",
      "no-restricted-globals": ["error", "process", "Buffer", "require", "global", "__dirname"],
    },
  },
  {
    // A method's file repeats the type parameters of the interface that it adds its signature to.
    files: ["lib/**/methods/*.ts"],
    rules: { "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^[TKVF]$" }] },
  },
  {
    // A class imports its methods, so the bundler would refuse the cycle.
    files: ["lib/collections/*/methods/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "/(list|hash|hash-set)\\.js$",
              allowTypeImports: true,
              message:
                "Import only the type. Make a List with listOf, a Hash with make.hash and a HashSet with setOf, from algorithms/results.ts.",
            },
          ],
        },
      ],
    },
  },
  {
    // An interface of the same name is how a class gets the types of the methods mixed into it.
    files: ["**/*.ts"],
    rules: {
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": [
        "error",
        { allowInterfaces: "with-single-extends" },
      ],
    },
  },
  ...LAYERS.map((layer, at) =>
    forbidImports(
      [`lib/${layer}/**`],
      [
        ...LAYERS.slice(at + 1),
        "signatures",
        "conformance",
        "oracle",
        "eslint",
        "reducers",
        ...(layer === "async" ? [] : ["index"]),
      ],
      `${layer}/ may import only the layers below it.`,
    ),
  ),
  forbidImports(
    ["lib/reducers.ts", "lib/conformance/**"],
    [...LAYERS.slice(1, -1), "async(?!/index)"],
    STANDS_ON_API,
  ),
  forbidImports(["lib/oracle/**/*.ts"], LAYERS.slice(1), STANDS_ON_API, "^(?!\\.|node:)"),
  { files: ["lib/oracle/child/*.cjs"], languageOptions: { globals: globals.node } },
  forbidImports(
    ["lib/eslint/**"],
    ["values(?!/ruby-regexp)", ...LAYERS.slice(1), "index"],
    "The lint rule knows the classes only by their types.",
  ),
  {
    files: ["examples/{sales-report,route-planner,league}/**/*.ts"],
    extends: [rubyEnumerable.configs.strict],
    languageOptions: { parserOptions: { project: "spec/types/tsconfig.json" } },
  },
  {
    files: ["lib/oracle/peers.cts"],
    rules: {
      "no-restricted-globals": "off",
      "@typescript-eslint/no-require-imports": "off",
      "@typescript-eslint/no-restricted-imports": "off",
    },
  },
);
