import ts from "typescript";
import { compile } from "../support/snippets";

const IMPORTS = `import { Enumerable, enumerable, from, include, List } from "ruby-enumerable";
const users = from([{ email: "a" }]);
class Crew extends Enumerable<string> { *each() { yield "Ada"; } }`;

/** Each mistake, what the compiler says of it, and the fix, as docs/ecosystem.md has them. */
const MISTAKES = [
  [
    "users.select((user) => user.email)",
    "'string' is not assignable to type 'CompareExplicitlyOrUseFromAsync'",
    'users.select((user) => user.email !== "")',
  ],
  [
    "users.any(async () => true)",
    "'Promise<boolean>' is not assignable to type 'CompareExplicitlyOrUseFromAsync'",
    'import("ruby-enumerable/async").then(({ fromAsync }) => fromAsync(users).any(async () => true))',
  ],
  [
    "users.inject([], (all, user) => [...all, user.email])",
    "never[]",
    "users.inject<string[]>([], (all, user) => [...all, user.email])",
  ],
  [
    "users.sum()",
    "to add up other values, pass a block or a start value",
    "users.sum((user) => user.email.length)",
  ],
  [
    "users.sum((user) => user.email.at(0)?.length)",
    "Type 'number | undefined' is not assignable to type 'number'",
    "users.sum((user) => user.email.at(0)?.length ?? 0)",
  ],
  [
    "new Crew().each(console.log)",
    "Expected 0 arguments, but got 1",
    "new Crew().forEach(console.log)",
  ],
  [
    "class Base { constructor(public parent?: Tree) {} } class Tree extends enumerable(Base)<number> { *each() { yield 1; } }",
    "is referenced directly or indirectly in its own base expression",
    "class Base { constructor(public parent?: Tree) {} } interface Tree extends Enumerable<number> {} class Tree extends Base { *each() { yield 1; } } include(Tree)",
  ],
  [
    "List.of(List.of(1)).flatMap((row) => row.sublist(1, 2))",
    "Type 'undefined' is not assignable",
    "List.of(List.of(1)).flatMap((row) => row.sublist(1, 2) ?? []); List.of(List.of(1)).collectConcat((row) => row.sublist(1, 2))",
  ],
  [
    "users.map((user, index) => index)",
    "Target signature provides too few arguments",
    "users.map().withIndex((user, index) => index)",
  ],
  [
    "class Team extends enumerable(class {}) { *each() { yield 'a'; } } new Team().map((name) => name.length)",
    "No base constructor has the specified number of type arguments",
    "class Team extends enumerable(class {})<string> { *each() { yield 'a'; } } new Team().map((name) => name.length)",
  ],
  [
    "const names: string[] = users.toA()",
    "Type '{ email: string; }' is not assignable to type 'string'",
    "const names: string[] = users.map(String)",
  ],
];

const SOURCES = MISTAKES.flatMap(([mistake, , fix]) => [mistake, fix]);
let messagesOf;
beforeAll(() => {
  const program = compile(SOURCES.map((code, at) => [`case-${at}`, `${IMPORTS}\n${code}`]));
  messagesOf = (code) =>
    program
      .getSemanticDiagnostics(
        program.getSourceFile(program.getRootFileNames()[SOURCES.indexOf(code)]),
      )
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))
      .join("\n");
}, 120_000);

test.each(MISTAKES)("%s is refused, and its fix compiles", (mistake, message, fix) => {
  expect(messagesOf(mistake)).toContain(message);
  expect(messagesOf(fix)).toBe("");
});

test("the message for a sum of objects is short", () => {
  expect(messagesOf("users.sum()").split("\n").length).toBeLessThan(6);
});
