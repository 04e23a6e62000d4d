import { format } from "prettier";
import { require } from "tsx/cjs/api";
import ts from "typescript";
import { withImports } from "./imports.mjs";
import { blocks, code, fence, heading, prose } from "./markdown.mjs";

// Shows the examples of spec/examples, which every test run has real Ruby confirm.

const { examples } = require("../../spec/support/examples.ts", import.meta.url);
const { RENAMED } = require("../../spec/support/ruby-names.ts", import.meta.url);
const { shownExamples, standalone } = require("../../spec/support/standalone.ts", import.meta.url);

const REFERENCE = "https://docs.ruby-lang.org/en/4.0/";
const KEY = "A _block_ is the function that you pass, and `nil` is `undefined`.";
const COLUMN_WIDTH = 54;

export const DIFFERENCES = examples.filter(({ why }) => why);

/** The files of examples that belong to a method, such as "list/rotate". */
export const FILES = new Set(examples.map(({ file }) => file).filter((file) => file.includes("/")));

/** Ruby's name and page for the method of a file, if Ruby has one. */
export function rubyMethodOf(file) {
  const { address } = examples.find((example) => example.file === file);
  const [, owner, kind, escaped] = /4\.0\/(.*)\.html#method-([ic])-(.*)/.exec(address) ?? [];
  if (!owner) return undefined;
  const name = decodeURIComponent(`-${escaped}`.replace(/-(?=[\dA-F]{2})/g, "%").replace(/^-/, ""));
  return { name, address, fullName: owner.replace("/", "::") + (kind === "i" ? "#" : ".") + name };
}

/** The methods of a Ruby class that have this name here, though the usual rule gives another. */
export function renamedTo(ourName, owner) {
  const escape = (character) => `-${character.charCodeAt(0).toString(16).toUpperCase()}`;
  return Object.entries(RENAMED[owner] ?? {})
    .filter(([, name]) => name === ourName)
    .map(([name]) => ({
      name,
      fullName: `${owner}#${name}`,
      address: `${REFERENCE}${owner}.html#method-i-${name.replace(/\W/g, escape).replace(/^-/, "")}`,
    }));
}

/** An example's one line of TypeScript, as statements of which the last is the answer. */
function laidOutTypeScript(source) {
  const asStatements = () => {
    const file = ts.createSourceFile("example.ts", source, ts.ScriptTarget.Latest, true);
    const texts = file.statements[0].statements.map((node) =>
      ts.isReturnStatement(node) ? `(${node.expression.getText()})` : node.getText(),
    );
    return texts.join(";\n");
  };
  const text = source.startsWith("{") ? asStatements() : `(${source})`;
  return format(text, { parser: "typescript", printWidth: COLUMN_WIDTH });
}

/** Puts each of the outermost statements on a line of its own. */
function laidOutRuby(source) {
  let depth = 0;
  return source.replace(/"(?:\\.|[^"])*"|'[^']*'|[([{]|[)\]}]|; /g, (token) => {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
    return token === "; " && depth === 0 ? "\n" : token;
  });
}

async function sideBySide({ title, ruby, source, expected, rubyGives, why }) {
  const sides = {
    rb: laidOutRuby(ruby),
    ts: withImports(await laidOutTypeScript(source)).trimEnd(),
  };
  const playground = `../../playground.html#${new URLSearchParams(sides)}`.replaceAll("&", "&amp;");
  const answer = why
    ? `Ruby gives ${code(rubyGives)}, and TypeScript ${code(expected)}.`
    : expected.startsWith("raises ")
      ? `Both throw ${code(expected.slice("raises ".length))}`
      : `Both give ${code(expected)}`;
  return blocks(
    '<div class="example">',
    why ? `**${prose(title)}.** ${prose(why)}` : prose(sentenceOf(title)),
    '<div class="sides">',
    fence("ts", sides.ts),
    fence("ruby", sides.rb),
    '</div>\n<div class="answer">',
    answer,
    `<a href="${playground}">Open in the playground</a>\n</div>\n</div>`,
  );
}

/** A title may start with the name of a method, which must keep its case. */
const sentenceOf = (title) =>
  `${title.replace(/^[a-z](?=[a-z]*\b)/, (first) => first.toUpperCase())}.`;

/** The examples of a file that come from Ruby's reference. */
export async function examplesSection(level, title, file) {
  const shown = shownExamples.filter((example) => example.file === file && example.isFromReference);
  return (
    shown.length > 0 && blocks(heading(level, title), KEY, await Promise.all(shown.map(sideBySide)))
  );
}

/** A difference whose example needs a helper is told in words alone. */
function differenceOf(example) {
  const shown = standalone(example);
  return shown ? sideBySide(shown) : `**${prose(example.title)}.** ${prose(example.why)}`;
}

/** Where a function and a method share a name, `isAbout` tells from an example's code whose it is. */
export async function differencesSection(name, isAbout) {
  const shown = DIFFERENCES.filter(
    ({ of, source }) => of?.split(" ").includes(name) && isAbout(source),
  );
  return (
    shown.length > 0 &&
    blocks(heading(2, "Differences from Ruby"), await Promise.all(shown.map(differenceOf)))
  );
}
