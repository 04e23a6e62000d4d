import { createRequire } from "node:module";
import { join } from "node:path";
import { ENTRIES } from "./api.mjs";
import { COLLECTIONS } from "./catalog.mjs";
import { DIFFERENCES, FILES } from "./examples.mjs";
import { ROOT } from "./paths.mjs";

// The pages come from the declarations. This holds them to what the package really has.

const load = createRequire(join(ROOT, "package.json"));

/** These files are about a topic, and not about one method. */
const TOPICS = ["range/endless", "values/operators"];

const isJavaScripts = (name) => [[], new Map(), new Set()].some((builtIn) => name in builtIn);

function namesAtRunTime() {
  const exported = ENTRIES.flatMap(([entry]) => Object.entries(load(entry)));
  const methods = exported
    .filter(([name]) => name in COLLECTIONS)
    .flatMap(([, { prototype }]) => Object.getOwnPropertyNames(prototype))
    .filter((name) => !isJavaScripts(name));
  return new Set([
    ...exported.map(([name]) => name).filter((name) => name !== "default"),
    ...methods,
  ]);
}

export function checkCompleteness(pages) {
  const names = new Set(pages.map(({ name }) => name));
  const files = new Set([...TOPICS, ...pages.flatMap((page) => page.files)]);
  const paths = pages.map(({ path }) => path);
  const faults = [
    ...[...namesAtRunTime()]
      .filter((name) => !names.has(name))
      .map((name) => `${name} has no page. Give it a signature and a doc comment.`),
    ...[...FILES]
      .filter((file) => !files.has(file))
      .map((file) => `No page shows spec/examples/${file}.txt. Name the file after its method.`),
    ...DIFFERENCES.filter(({ of }) => !of?.split(" ").every((name) => names.has(name))).map(
      ({ title }) =>
        `The difference "${title}" needs an "of:" line that names only methods or exports.`,
    ),
    ...paths
      .filter((path, at) => paths.indexOf(path) !== at)
      .map((path) => `Two pages have the path ${path}.`),
  ];
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
