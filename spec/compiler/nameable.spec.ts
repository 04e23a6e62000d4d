import ts from "typescript";
import { compile, ENTRIES } from "../support/snippets";

// A user's exported `const r = from(…).sortBy(…)` can be declared only if its type can be imported.

/** The names of this package's types that some public result mentions, and no entry exports. */
function unnameable(isExported) {
  const program = compile([["entries", ENTRIES.map((entry) => `import "${entry}";`).join("\n")]]);
  const checker = program.getTypeChecker();
  const exported = program
    .getSourceFiles()
    .find(({ fileName }) => fileName.endsWith("entries.mts"))
    .statements.slice(0, -1)
    .flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    )
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .flatMap((symbol) =>
      symbol.flags & ts.SymbolFlags.NamespaceModule ? checker.getExportsOfModule(symbol) : symbol,
    );
  const isOurs = (symbol) =>
    symbol?.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/"));
  const NAMED = ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Interface | ts.SymbolFlags.Class;
  const missing = new Set();
  const seen = new Set();

  function note(symbol) {
    if (!isOurs(symbol) || !(symbol.flags & NAMED) || seen.has(symbol)) return;
    seen.add(symbol);
    // The flavor is always known, so an alias that only picks by flavor is never left standing.
    const [declaration] = symbol.declarations;
    const isByFlavor = declaration.type?.checkType?.getText() === "F";
    // And the compiler spells out an alias that its own file keeps to itself.
    const isLocal =
      declaration.type && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export);
    if (!isByFlavor && !isLocal && !(exported.includes(symbol) && isExported(symbol.name))) {
      missing.add(symbol.name);
    }
    // Where a type parameter is open, any part of an alias may show.
    if (declaration.type) mention(declaration.type);
  }

  function mention(node) {
    if (ts.isTypeReferenceNode(node) || ts.isImportTypeNode(node)) {
      const symbol = checker.getSymbolAtLocation(node.typeName ?? node.qualifier);
      note(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
    }
    if (ts.isConditionalTypeNode(node) && node.checkType.getText() === "F") {
      return [node.trueType, node.falseType].forEach(mention);
    }
    ts.forEachChild(node, mention);
  }

  for (const symbol of exported) {
    const types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
    const members = [symbol, ...types.flatMap((type) => type.getProperties())].filter(isOurs);
    const declarations = [
      ...members.flatMap((member) => member.declarations),
      ...types.flatMap((type) =>
        type.getConstructSignatures().flatMap(({ declaration }) => declaration ?? []),
      ),
    ];
    for (const node of declarations) {
      if (node.type && !ts.isVariableDeclaration(node)) mention(node.type);
    }
  }
  return [...missing].sort();
}

test("every type that a public signature can give is exported", () => {
  expect(unnameable(() => true)).toEqual([]);
}, 60_000);

test("the check notices a type that is not", () => {
  expect(unnameable((name) => name !== "PairOf")).toEqual(["PairOf"]);
}, 60_000);
