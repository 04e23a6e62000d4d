import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";

// Users compile with `skipLibCheck`, under which a name that does not resolve is silently `any`.
// Resolving names takes a fraction of the time that checking every declaration would.

/** The name by which a node refers to a type, if it does. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isExpressionWithTypeArguments(node)) return node.expression;
  return undefined;
}

function resolves(checker, name) {
  const symbol = checker.getSymbolAtLocation(name);
  const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations !== undefined;
}

/** The keys of `Outcomes`, which turns a `Blockless` into what the user gets. */
function outcomesIn(file) {
  const { type } = file.statements.find(({ name }) => name?.text === "Outcomes");
  return type.members.map(({ name }) => name.text);
}

function faultIn(node, checker, outcomes) {
  const name = referenceIn(node);
  if (!name) return undefined;
  if (!resolves(checker, name)) {
    return `${name.getText()} does not resolve. If a signature uses it, export it from its file, and import it under its own name.`;
  }
  const method = name.text === "Blockless" ? node.typeArguments[0].literal?.text : undefined;
  if (method !== undefined && !outcomes.includes(method)) {
    return `Blockless<"${method}"> has no result type. Add "${method}" to Outcomes in lib/signatures/blockless.ts.`;
  }
  return undefined;
}

/** Throws if the declarations in a folder would give users a type that nobody meant. */
export function checkDeclarations(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .filter((name) => /\.d\.c?ts$/.test(name))
    .map((name) => join(folder, name));
  const program = ts.createProgram(paths, {
    lib: ["lib.es2022.d.ts"],
    types: ["node"],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const checker = program.getTypeChecker();
  const outcomes = outcomesIn(program.getSourceFile(join(folder, "signatures/blockless.d.ts")));
  const faults = new Set();
  for (const path of paths) {
    const visit = (node) => {
      const fault = faultIn(node, checker, outcomes);
      if (fault) faults.add(`${relative(folder, path)}: ${fault}`);
      ts.forEachChild(node, visit);
    };
    visit(program.getSourceFile(path));
  }
  if (faults.size > 0) throw new Error([...faults].join("\n"));
}
