import { format } from "prettier";
import { EXPORTS, helperType } from "./api.mjs";
import { pathOf } from "./catalog.mjs";
import { groupsOf } from "./groups.mjs";
import { freeNamesIn } from "./imports.mjs";
import { blocks, fence, heading, prose, withFrontMatter } from "./markdown.mjs";

const OPTIONS = { parser: "typescript", printWidth: 96 };
const HELPERS_PATH = "types/helpers.md";

/** The longest declaration that helps a reader. The build writes a few that are far longer. */
const MOST_LINES = 40;

/** A function's signatures are folded away if they are longer than this. */
const MOST_OPEN_LINES = 12;

const namedHelpers = new Map();

function linkToType(name) {
  const exported = EXPORTS.find((item) => item.name === name && item.kind !== "function");
  if (exported) return `../${pathOf(exported).replace(/md$/, "html")}`;
  const helper = helperType(name);
  if (helper) namedHelpers.set(name, helper);
  return helper && `../${HELPERS_PATH.replace(/md$/, "html")}#${name.toLowerCase()}`;
}

/** Code in which the names of types are links. ../.vitepress/markdown.mjs reads them from the comment. */
function linked(language, text, source = text) {
  const links = freeNamesIn(source)
    .map((name) => [name, linkToType(name)])
    .filter(([, link]) => link);
  return `<!-- links ${JSON.stringify(Object.fromEntries(links))} -->\n\n${fence(language, text)}`;
}

/** Prettier lays a signature out as a member of an interface, which allows any name in quotes. */
export async function signatureBlock(signatures, language = "ts") {
  const members = signatures.map((text) => text.replace(/^(new )?[\w.]+/, '"$&"'));
  const source = await format(`interface I { ${members.join(";")} }`, {
    ...OPTIONS,
    quoteProps: "preserve",
  });
  const text = source
    .split("\n")
    .slice(1, -2)
    .join("\n")
    .replace(/^ {2}/gm, "")
    .replace(/^"(.*?)"/gm, "$1");
  return linked(language, text, source);
}

/** A tab for each class whose signatures read differently. */
export async function signatureTabs(members) {
  const groups = groupsOf(members, ({ signatures }) => signatures.join());
  const label = (group) => group[0].owner + (group.length > 1 ? " and others" : "");
  const tabs = groups.map((group) => signatureBlock(group[0].signatures, `ts [${label(group)}]`));
  const needsKey = members.some(({ signatures }) =>
    /Blockless|Predicate|Verdict/.test(signatures.join()),
  );
  const key = needsKey && "See [how to read a signature](../index.md#how-to-read-a-signature).";
  return blocks("::: code-group", await Promise.all(tabs), ":::", key);
}

async function sourceOf({ source, kind }) {
  const text = await format(kind === "constant" ? `declare const ${source}` : source, OPTIONS);
  return text.split("\n").length <= MOST_LINES && text;
}

export async function declarationOf(item) {
  if (item.source) {
    const text = await sourceOf(item);
    return text && linked("ts", text);
  }
  const block = await signatureBlock(item.signatures);
  if (item.kind === "class") return [heading(2, "Constructor"), block];
  const isLong = block.split("\n").length > MOST_OPEN_LINES;
  return [heading(2, "Signatures"), isLong ? ["::: details The full types", block, ":::"] : block];
}

/** The page for the unexported types that the pages made so far have linked to. */
export async function helperTypesPage() {
  const sections = [...namedHelpers.keys()].sort().map(async (name) => {
    const helper = namedHelpers.get(name);
    const text = await sourceOf(helper);
    return [heading(2, name), helper.docs.map((doc) => prose(doc.text)), text && fence("ts", text)];
  });
  const body = blocks(
    heading(1, "Helper types"),
    "Signatures are written with these types. The package does not export them, and you never need to write one.",
    await Promise.all(sections),
  );
  return {
    path: `reference/${HELPERS_PATH}`,
    files: [],
    text: withFrontMatter({ search: false }, body),
  };
}
