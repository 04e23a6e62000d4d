import ts from "typescript";

// The compiler's view of the user's code, over the same declarations that the package ships.

const SOURCE = "/playground.mts";
const PACKAGE = "/node_modules/ruby-enumerable";

/** Where two entry points export one name, the first has it, as in typescript-worker.ts. */
const ENTRIES = {
  "ruby-enumerable": `${PACKAGE}/index.d.ts`,
  "ruby-enumerable/async": `${PACKAGE}/async/index.d.ts`,
  "ruby-enumerable/reducers": `${PACKAGE}/reducers.d.ts`,
};

const STANDARD = import.meta.glob<string>(
  "../node_modules/typescript/lib/lib.{es*,decorators*,webworker}.d.ts",
  {
    query: "?raw",
    import: "default",
    eager: true,
    exhaustive: true,
  },
);
const OURS = import.meta.glob<string>(
  ["../../dist/esm/**/*.d.ts", "!**/{oracle,eslint,conformance}/**"],
  {
    query: "?raw",
    import: "default",
    eager: true,
  },
);

const HELPERS = `
type Bag<T> = Enumerable<T> & { pulled: number; closed: number };
declare function bag<T>(...elements: T[]): Bag<T>;
declare const sized: typeof bag, subclassed: typeof bag;
declare function naturals(): Bag<number>;
declare function version(n: number): any;
declare function money(n: number): any;
declare function attempt(action: () => unknown): any;
declare function boom(): never;`;

const files = new Map([
  ...Object.entries(STANDARD).map(([path, text]) => [path.replace(/.*\//, "/"), text] as const),
  ...Object.entries(OURS).map(
    ([path, text]) => [path.replace(/.*\/dist\/esm/, PACKAGE), text] as const,
  ),
  ["/helpers.d.ts", HELPERS],
]);
const roots = [...Object.values(ENTRIES), "/helpers.d.ts"];
let version = 0;

const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.esnext.d.ts", "lib.webworker.d.ts"],
    types: [],
  }),
  getScriptFileNames: () => [...roots],
  getScriptVersion: (path) => String(path === SOURCE ? version : 0),
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(files.get(path) ?? ""),
  getCurrentDirectory: () => "/",
  getDefaultLibFileName: () => "/lib.esnext.d.ts",
  readFile: (path) => files.get(path),
  fileExists: (path) => files.has(path),
});

/** Declares each export as a global, since the code need not import it. */
function globals(): string {
  const program = service.getProgram() as ts.Program;
  const checker = program.getTypeChecker();
  const owners = new Map<string, number>();
  for (const [at, path] of [...Object.values(ENTRIES).entries()].reverse()) {
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(path) as ts.SourceFile,
    ) as ts.Symbol;
    for (const { name } of checker.getExportsOfModule(module)) owners.set(name, at);
  }
  return [
    ...Object.keys(ENTRIES).map((entry, at) => `import * as entry${at} from "${entry}";`),
    "declare global {",
    ...[...owners].map(([name, at]) => `export import ${name} = entry${at}.${name};`),
    "}",
  ].join("\n");
}

function setSource(source: string): void {
  if (!files.has(SOURCE)) {
    files.set("/globals.d.ts", globals());
    roots.push("/globals.d.ts", SOURCE);
  }
  if (files.get(SOURCE) !== source) version++;
  files.set(SOURCE, source);
}

export function errors(source: string): { from: number; to: number; message: string }[] {
  setSource(source);
  return [
    ...service.getSyntacticDiagnostics(SOURCE),
    ...service.getSemanticDiagnostics(SOURCE),
  ].map(({ start = 0, length = 0, messageText }) => ({
    from: start,
    to: start + length,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

export function completions(source: string, position: number): { label: string; type: string }[] {
  setSource(source);
  const { entries = [] } = service.getCompletionsAtPosition(SOURCE, position, {}) ?? {};
  return entries.map(({ name, kind }) => ({ label: name, type: kind }));
}

/** The first paragraph of the doc comment of a completion. */
export function description(source: string, position: number, name: string): string {
  setSource(source);
  const details = service.getCompletionEntryDetails(
    SOURCE,
    position,
    name,
    {},
    undefined,
    {},
    undefined,
  );
  return ts.displayPartsToString(details?.documentation).split("\n\n")[0];
}
