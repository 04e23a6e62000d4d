import { readFileSync } from "node:fs";
import { EXPORTS } from "./api.mjs";
import { COLLECTIONS, existing, fileIn, MEMBERS, methodPath, pathOf, STATICS } from "./catalog.mjs";
import {
  differencesSection,
  examplesSection,
  FILES,
  renamedTo,
  rubyMethodOf,
} from "./examples.mjs";
import { distinct, groupsOf } from "./groups.mjs";
import { withImports } from "./imports.mjs";
import { blocks, code, fence, heading, prose, table, withFrontMatter } from "./markdown.mjs";
import { kebabCase } from "./paths.mjs";
import { searchEntry } from "./search-entries.mjs";
import { declarationOf, helperTypesPage, signatureBlock, signatureTabs } from "./signatures.mjs";
import { CLASHES } from "./tables.mjs";

const linkTo = (item) => `[${code(item.name)}](../${pathOf(item)})`;
const classLink = (name) => `[${name}](../${pathOf(EXPORTS.find((item) => item.name === name))})`;

const inherited = ({ owner }) => COLLECTIONS[owner].inherited;

/** The first sentence of a doc comment. */
const summaryOf = (item) =>
  (item.docs[0]?.text ?? (item.owner ? inherited(item) : ""))
    .replace(/\s+/g, " ")
    .split(/(?<=\.) (?=[A-Z`])/)[0];

const described = (items) =>
  items.map(({ name, text }) => `- ${code(name)}: ${prose(text).replaceAll("\n", " ")}`).join("\n");

function docsOf({ docs, options = [], entry, owner }) {
  const home = owner?.startsWith("Async") ? "ruby-enumerable/async" : entry;
  const parts = docs.map(({ text, parameters, throws, deprecated, examples }) => [
    prose(text),
    deprecated.map((reason) => `**Deprecated.** ${prose(reason)}`),
    examples.map((example) => fence("ts", withImports(example, home))),
    parameters.length > 0 && ["**Parameters**", described(parameters)],
    throws.map((error) => `**Throws** ${prose(error)}`),
  ]);
  const listed = options.map(({ name, docs }) => ({ name, text: docs[0]?.text ?? "" }));
  return [parts, listed.length > 0 && ["**Options**", described(listed)]];
}

function rubyMethodsOf(files, renamed = []) {
  const all = [...files.map(rubyMethodOf), ...renamed].filter(Boolean);
  return groupsOf(all, ({ fullName }) => fullName).map(([first]) => first);
}

const inRuby = (methods) =>
  methods.length > 0 &&
  `**In Ruby:** ${methods.map(({ fullName, address }) => `[${code(fullName)}](${address})`).join(", ")}`;

function pageOf({ path, name, files, entries }, ...body) {
  return {
    path: `reference/${path}`,
    name,
    files,
    text: withFrontMatter({ title: name, aside: false, entries }, blocks(heading(1, name), body)),
  };
}

const clashesOf = ({ owner, name }) =>
  CLASHES.filter(({ owners, names }) => owners.includes(owner) && names.includes(name));

/** Says where a method is JavaScript's, and what to write for Ruby's of that name. */
function warningOn(members) {
  const lines = distinct(members.flatMap(clashesOf)).map(
    ({ owners, subject, difference, ruby, ours, instead }) => {
      const link =
        instead !== members[0].name && VARIANTS.has(instead)
          ? ` See [${code(instead)}](../${methodPath(instead)}).`
          : "";
      return `On a ${owners.join(" or a ")}, ${subject} is JavaScript's, and unlike Ruby's it ${difference}. For Ruby's ${ruby}, write ${ours}.${link}`;
    },
  );
  return lines.length > 0 && ["::: warning Not the same as in Ruby", lines, ":::"];
}

/** The classes that share one doc comment for a method. */
function variantOf(members) {
  const [{ name }] = members;
  const withExamples = members.filter(({ owner }) => FILES.has(fileIn(owner, name)));
  const filesOf = (chosen) => chosen.map(({ owner }) => fileIn(owner, name));
  const renamed = members.flatMap(({ owner }) => renamedTo(name, COLLECTIONS[owner].ruby));
  const asInRuby = withExamples.filter((member) => clashesOf(member).length === 0);
  return {
    members,
    withExamples,
    files: filesOf(withExamples),
    rubyMethods: rubyMethodsOf(filesOf(asInRuby), renamed),
  };
}

async function variantSection({ members, withExamples, rubyMethods }, level) {
  const [first] = members;
  const examples = withExamples.map(({ owner, name }) => {
    const title =
      withExamples.length > 1
        ? `More examples on ${owner}, beside Ruby`
        : "More examples, beside Ruby";
    return examplesSection(level, title, fileIn(owner, name));
  });
  return blocks(
    first.docs.length > 0 ? docsOf(first) : inherited(first),
    warningOn(members),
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

/** Whether some code calls the function of this name, and not the method. */
const callsFunction = (name, source) => new RegExp(`(?<![.\\w])${name}\\(`).test(source);
const isFunctionAndMethod = (name) =>
  VARIANTS.has(name) &&
  EXPORTS.some((item) => item.name === name && item.entry === "ruby-enumerable");

async function methodPage([name, variants]) {
  const ownerOf = ({ members }) => members[0].owner;
  const anchorOf = (variant) => `on-${ownerOf(variant).toLowerCase()}`;
  const titled = async (variant) => [
    heading(2, `On ${ownerOf(variant)}`),
    await variantSection(variant, 3),
  ];
  const entries = variants.map((variant, at) =>
    searchEntry(variant.members[0], summaryOf(variant.members[0]), variant.rubyMethods, {
      owners: variant.members.map(({ owner }) => owner),
      anchor: at > 0 ? anchorOf(variant) : "",
    }),
  );
  const links = variants.map((variant) => `[${ownerOf(variant)}](#${anchorOf(variant)})`);
  return pageOf(
    { path: methodPath(name), name, entries, files: variants.flatMap(({ files }) => files) },
    variants.length === 1
      ? await variantSection(variants[0], 2)
      : [
          `This method differs by class: ${links.join(", ")}.`,
          await Promise.all(variants.map(titled)),
        ],
    await differencesSection(
      name,
      (source) => !isFunctionAndMethod(name) || !callsFunction(name, source),
    ),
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

async function membersSection({ name, members, entry }) {
  if (name in COLLECTIONS) {
    return [heading(2, "Methods"), methodTable(MEMBERS.filter(({ owner }) => owner === name))];
  }
  const documented = members.filter(({ docs }) => docs.length > 0);
  return Promise.all(
    documented.map(async (member) => [
      heading(2, member.name),
      await signatureBlock(member.signatures),
      docsOf({ ...member, entry }),
    ]),
  );
}

function filesOf({ name, kind, entry }) {
  if (entry !== "ruby-enumerable") return [];
  if (name === "range") return ["range/new"];
  if (kind === "class") return existing([fileIn(name, "new")]);
  const isMember = MEMBERS.some((member) => member.owner === "Enumerator" && member.name === name);
  return existing([`values/${kebabCase(name)}`, ...(isMember ? [] : [`enumerator/${name}`])]);
}

async function exportPage(item) {
  const { name, kind, entry, docs, importedAs = name, files = filesOf(item) } = item;
  const rubyMethods = rubyMethodsOf(files);
  const statics = STATICS.filter((member) => member.importedAs === name);
  const hasExample = docs.some(({ examples }) => examples.length > 0);
  return pageOf(
    { path: pathOf(item), name, files, entries: [searchEntry(item, summaryOf(item), rubyMethods)] },
    !hasExample &&
      fence("ts", `import ${kind === "type" ? "type " : ""}{ ${importedAs} } from "${entry}";`),
    docsOf(item),
    inRuby(rubyMethods),
    await declarationOf(item),
    statics.length > 0 && `**Static methods:** ${statics.map(linkTo).join(", ")}`,
    item.members && (await membersSection(item)),
    await Promise.all(files.map((file) => examplesSection(2, "More examples, beside Ruby", file))),
    entry === "ruby-enumerable" &&
      (await differencesSection(
        name,
        (source) => !isFunctionAndMethod(name) || callsFunction(name, source),
      )),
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
    await helperTypesPage(),
  ];
}

export function referenceSidebar() {
  const item = (text, path) => ({ text, link: `/reference/${path.replace(/\.md$/, "")}` });
  const functions = [...EXPORTS, ...STATICS].filter(({ kind }) => kind === "function");
  const sections = groupsOf(functions, ({ entry }) => entry).map((items) => ({
    text: items[0].entry.replace(/^[^/]*$/, "Functions").replace(/.*\/(.*)/, "Functions of /$1"),
    items: items
      .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
      .map((each) => item(each.name, pathOf(each))),
  }));
  return [
    { text: "All exports", link: "/reference/" },
    {
      text: "Classes",
      items: Object.keys(COLLECTIONS).map((name) => item(name, `classes/${kebabCase(name)}`)),
    },
    ...sections,
  ];
}
