import { EXPORTS } from "./api.mjs";
import { FILES } from "./examples.mjs";
import { kebabCase } from "./paths.mjs";

// What the reference has pages for, and where those are.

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

export const fileIn = (owner, name) => `${COLLECTIONS[owner]?.folder}/${kebabCase(name)}`;
export const existing = (files) => files.filter((file) => FILES.has(file));

/** A member that a collection has from JavaScript gets a page only if it stands for a Ruby method. */
export const MEMBERS = Object.keys(COLLECTIONS).flatMap((owner) =>
  EXPORTS.find(({ name }) => name === owner)
    .members.filter(({ isOurs, name }) => isOurs || FILES.has(fileIn(owner, name)))
    .map((member) => ({ ...member, owner })),
);

export const STATICS = EXPORTS.flatMap(({ name: owner, entry, statics }) =>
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

export function pathOf({ kind, name, entry }) {
  const isSecond =
    EXPORTS.find((first) => first.name === name && first.kind === kind)?.entry !== entry;
  const prefix = isSecond && !name.includes(".") ? `${entry.split("/")[1]}-` : "";
  return `${FOLDERS[kind]}/${prefix}${kebabCase(name)}.md`;
}

export const methodPath = (name) => `methods/${kebabCase(name)}.md`;
