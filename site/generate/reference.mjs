import { readFileSync } from "node:fs";
import { format } from "prettier";
import { EXPORTS } from "./api.mjs";
import {
  differencesSection,
  examplesSection,
  FILES,
  renamedTo,
  rubyMethodOf,
} from "./examples.mjs";
import { blocks, code, fence, heading, prose, table, withFrontMatter } from "./markdown.mjs";
import { kebabCase } from "./paths.mjs";

/** The classes whose methods get pages: their folder in spec/examples, and Ruby's name for them. */
export const COLLECTIONS = {
  Enumerable: { folder: "enumerable" },
  List: { folder: "list", ruby: "Array", inherited: "As on JavaScript's `Array`." },
  Hash: {
    folder: "hash",
    ruby: "Hash",
    inherited:
      "As on JavaScript's `Map`, but a Hash compares keys by content, and may have a default.",
  },
  HashSet: {
    folder: "hash-set",
    ruby: "Set",
    inherited: "As on JavaScript's `Set`, but a HashSet compares members by content.",
  },
  Range: { folder: "range", ruby: "Range" },
  Enumerator: { folder: "enumerator" },
  Lazy: { folder: "lazy" },
  Comparable: { folder: "comparable" },
  AsyncEnumerable: {},
  AsyncEnumerator: {},
  AsyncLazy: {},
};

const FOLDERS = { class: "classes", function: "functions", constant: "constants", type: "types" };

/** The longest declaration that helps a reader. The build writes a few that are far longer. */
const MOST_LINES = 40;

const fileIn = (owner, name) => `${COLLECTIONS[owner]?.folder}/${kebabCase(name)}`;
const existing = (files) => files.filter((file) => FILES.has(file));
const distinct = (items) => [...new Set(items)];

function groupsOf(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** A member that a collection has from JavaScript gets a page only if it stands for a Ruby method. */
const MEMBERS = Object.keys(COLLECTIONS).flatMap((owner) =>
  EXPORTS.find(({ name }) => name === owner)
    .members.filter(({ isOurs, name }) => isOurs || FILES.has(fileIn(owner, name)))
    .map((member) => ({ ...member, owner })),
);

const STATICS = EXPORTS.flatMap(({ name: owner, entry, statics }) =>
  statics.map((member) => ({
    ...member,
    entry,
    kind: "function",
    name: `${owner}.${member.name}`,
    files: existing([fileIn(owner, member.name)]),
    signatures: member.signatures.map((signature) => `${owner}.${signature}`),
    importedAs: owner,
  })),
);

function pathOf({ kind, name, entry }) {
  const isSecond =
    EXPORTS.find((first) => first.name === name && first.kind === kind)?.entry !== entry;
  const prefix = isSecond && !name.includes(".") ? `${entry.split("/")[1]}-` : "";
  return `${FOLDERS[kind]}/${prefix}${kebabCase(name)}.md`;
}

const methodPath = (name) => `methods/${kebabCase(name)}.md`;
const linkTo = (item) => `[${code(item.name)}](../${pathOf(item)})`;
const classLink = (name) => `[${name}](../${pathOf(EXPORTS.find((item) => item.name === name))})`;

const inherited = ({ owner }) => COLLECTIONS[owner].inherited;

/** The first sentence of a doc comment. */
const summaryOf = (item) =>
  (item.docs[0]?.text ?? (item.owner ? inherited(item) : ""))
    .replace(/\s+/g, " ")
    .split(/(?<=\.) (?=[A-Z`])/)[0];

const docsOf = (docs) =>
  docs.map(({ text, throws, deprecated, examples }) => [
    prose(text),
    deprecated.map((reason) => `**Deprecated.** ${prose(reason)}`),
    throws.map((error) => `**Throws** ${prose(error)}`),
    examples.map((example) => fence("ts", example)),
  ]);

const OPTIONS = { parser: "typescript", printWidth: 96 };

/** Prettier lays a signature out as a member of an interface, which allows any name in quotes. */
async function laidOut(signatures) {
  const members = signatures.map((text) => text.replace(/^(new )?[\w.]+/, '"$&"'));
  const text = await format(`interface I { ${members.join(";")} }`, {
    ...OPTIONS,
    quoteProps: "preserve",
  });
  return text
    .split("\n")
    .slice(1, -2)
    .join("\n")
    .replace(/^ {2}/gm, "")
    .replace(/^"(.*?)"/gm, "$1");
}

/** A tab for each class whose signatures read differently. */
async function signatureTabs(members) {
  const groups = groupsOf(members, ({ signatures }) => signatures.join());
  const label = (group) => group[0].owner + (group.length > 1 ? " and others" : "");
  const tabs = groups.map(async (group) =>
    fence(`ts [${label(group)}]`, await laidOut(group[0].signatures)),
  );
  const needsKey = members.some(({ signatures }) =>
    /Blockless|Predicate|Verdict/.test(signatures.join()),
  );
  const key = needsKey && "See [how to read a signature](../index.md#how-to-read-a-signature).";
  return blocks("::: code-group", await Promise.all(tabs), ":::", key);
}

function rubyMethodsOf(files, renamed = []) {
  const all = [...files.map(rubyMethodOf), ...renamed].filter(Boolean);
  return groupsOf(all, ({ fullName }) => fullName).map(([first]) => first);
}

const inRuby = (methods) =>
  methods.length > 0 &&
  `**In Ruby:** ${methods.map(({ fullName, address }) => `[${code(fullName)}](${address})`).join(", ")}`;

/** A page is found by its names in both languages, and by its first sentence. */
function pageOf({ path, name, rubyMethods, summary, files }, ...body) {
  const names = distinct([name, ...rubyMethods.map((method) => method.name)]);
  const data = { title: name, aside: false, names, summary };
  return {
    path: `reference/${path}`,
    name,
    files,
    text: withFrontMatter(data, blocks(heading(1, name), body)),
  };
}

/** The classes that share one doc comment for a method. */
function variantOf(members) {
  const [{ name }] = members;
  const withExamples = members.filter(({ owner }) => FILES.has(fileIn(owner, name)));
  const files = withExamples.map(({ owner }) => fileIn(owner, name));
  const renamed = members.flatMap(({ owner }) => renamedTo(name, COLLECTIONS[owner].ruby));
  return { members, withExamples, files, rubyMethods: rubyMethodsOf(files, renamed) };
}

async function variantSection({ members, withExamples, rubyMethods }, level) {
  const [first] = members;
  const examples = withExamples.map(({ owner, name }) => {
    const title = withExamples.length > 1 ? `Examples on ${owner}` : "Examples";
    return examplesSection(level, title, fileIn(owner, name));
  });
  return blocks(
    first.docs.length > 0 ? docsOf(first.docs) : inherited(first),
    inRuby(rubyMethods),
    `**Classes:** ${members.map(({ owner }) => classLink(owner)).join(", ")}`,
    heading(level, "Signatures"),
    await signatureTabs(members),
    await Promise.all(examples),
  );
}

const VARIANTS = new Map(
  groupsOf(MEMBERS, ({ name }) => name).map((members) => [
    members[0].name,
    groupsOf(members, ({ docs, owner }) => JSON.stringify(docs[0] ?? owner)).map(variantOf),
  ]),
);

async function methodPage([name, variants]) {
  const titleOf = ({ members }) => `On ${members[0].owner}`;
  const anchorOf = (variant) =>
    `[${variant.members[0].owner}](#${titleOf(variant).replace(" ", "-").toLowerCase()})`;
  const titled = async (variant) => [
    heading(2, titleOf(variant)),
    await variantSection(variant, 3),
  ];
  return pageOf(
    {
      path: methodPath(name),
      name,
      rubyMethods: variants.flatMap(({ rubyMethods }) => rubyMethods),
      summary: summaryOf(variants[0].members[0]),
      files: variants.flatMap(({ files }) => files),
    },
    variants.length === 1
      ? await variantSection(variants[0], 2)
      : [
          `This method differs by class: ${variants.map(anchorOf).join(", ")}.`,
          await Promise.all(variants.map(titled)),
        ],
    await differencesSection(name),
  );
}

function methodTable(members) {
  const rows = members
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .map((member) => {
      const { rubyMethods } = VARIANTS.get(member.name).find(({ members }) =>
        members.includes(member),
      );
      const rubyNames = distinct(rubyMethods.map(({ name }) => code(name))).join(", ");
      return [
        `[${code(member.name)}](../${methodPath(member.name)})`,
        rubyNames,
        prose(summaryOf(member)),
      ];
    });
  return table(["Method", "In Ruby", "Description"], rows);
}

async function membersSection({ name, members }) {
  if (name in COLLECTIONS) {
    return [heading(2, "Methods"), methodTable(MEMBERS.filter(({ owner }) => owner === name))];
  }
  const described = members.filter(({ docs }) => docs.length > 0);
  return Promise.all(
    described.map(async (member) => [
      heading(2, member.name),
      fence("ts", await laidOut(member.signatures)),
      docsOf(member.docs),
    ]),
  );
}

function filesOf({ name, kind, entry }) {
  if (entry !== "ruby-enumerable") return [];
  if (name === "range") return ["range/new"];
  if (kind === "class") return existing([fileIn(name, "new")]);
  const isMember = MEMBERS.some((member) => member.owner === "Enumerator" && member.name === name);
  return existing([`values/${name}`, ...(isMember ? [] : [`enumerator/${name}`])]);
}

async function declarationOf({ source, signatures, kind }) {
  if (!source) {
    return [
      heading(2, kind === "class" ? "Constructor" : "Signatures"),
      fence("ts", await laidOut(signatures)),
    ];
  }
  const text = await format(kind === "constant" ? `declare const ${source}` : source, OPTIONS);
  return text.split("\n").length <= MOST_LINES && fence("ts", text);
}

async function exportPage(item) {
  const { name, kind, entry, docs, importedAs = name, files = filesOf(item) } = item;
  const rubyMethods = rubyMethodsOf(files);
  const statics = STATICS.filter((member) => member.importedAs === name);
  return pageOf(
    { path: pathOf(item), name, rubyMethods, summary: summaryOf(item), files },
    fence("ts", `import ${kind === "type" ? "type " : ""}{ ${importedAs} } from "${entry}";`),
    docsOf(docs),
    inRuby(rubyMethods),
    await declarationOf(item),
    statics.length > 0 && `**Static methods:** ${statics.map(linkTo).join(", ")}`,
    item.members && (await membersSection(item)),
    await Promise.all(files.map((file) => examplesSection(2, "Examples", file))),
    entry === "ruby-enumerable" && (await differencesSection(name)),
  );
}

function indexPage() {
  const sections = groupsOf(EXPORTS, ({ entry }) => entry).map((items) => {
    const values = items.filter(({ kind }) => kind !== "type");
    const types = items.filter(({ kind }) => kind === "type");
    const rows = values
      .toSorted((a, b) => a.kind.localeCompare(b.kind) || a.name.localeCompare(b.name, "en"))
      .map((item) => [linkTo(item), prose(summaryOf(item))]);
    return [
      heading(2, items[0].entry),
      table(["Export", "Description"], rows),
      types.length > 0 && `**Types:** ${types.map(linkTo).join(", ")}`,
    ];
  });
  const text = readFileSync(new URL("reference.md", import.meta.url), "utf8").replace(
    "<!-- exports -->",
    () => blocks(sections).replaceAll("](../", "](./"),
  );
  return { path: "reference/index.md", files: [], text: withFrontMatter({ search: false }, text) };
}

/** Each page has its `path` and `text`, the `name` that it describes, and the `files` of examples that it shows. */
export async function referencePages() {
  return [
    indexPage(),
    ...(await Promise.all([...VARIANTS].map(methodPage))),
    ...(await Promise.all([...EXPORTS, ...STATICS].map(exportPage))),
  ];
}

export function referenceSidebar() {
  const item = (text, path) => ({ text, link: `/reference/${path.replace(/\.md$/, "")}` });
  const functions = [...EXPORTS, ...STATICS]
    .filter(({ kind, entry }) => kind === "function" && entry === "ruby-enumerable")
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  return [
    { text: "All exports", link: "/reference/" },
    {
      text: "Classes",
      items: Object.keys(COLLECTIONS).map((name) => item(name, `classes/${kebabCase(name)}`)),
    },
    { text: "Functions", items: functions.map((each) => item(each.name, pathOf(each))) },
  ];
}
