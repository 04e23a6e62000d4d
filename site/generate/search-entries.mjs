import { distinct } from "./groups.mjs";
import { OTHER_NAMES, PORTED_NAMES } from "./tables.mjs";

/** What the search knows of an export, or of a method on some classes. ../.vitepress/search.mjs weighs the fields. */
export function searchEntry(item, summary, rubyMethods, { owners = [], anchor = "" } = {}) {
  const { name, docs, options = [], entry } = item;
  const isGeneral = !anchor && entry !== "ruby-enumerable/reducers";
  const rows = isGeneral ? OTHER_NAMES.filter((row) => row.names.includes(name)) : [];
  const ported = isGeneral ? PORTED_NAMES.filter(([, ours]) => ours === name) : [];
  const names = distinct([name, ...rubyMethods.map((method) => method.name)]);
  return {
    anchor,
    title: names.join(" · "),
    place: anchor ? owners[0] : entry?.split("/")[1],
    summary,
    names: names.join(" "),
    fullNames: [
      ...owners.map((owner) => `${owner}#${name}`),
      ...rubyMethods.map(({ fullName }) => fullName),
      name,
    ].join(" "),
    otherNames: [
      ...rows.flatMap(({ others }) => others),
      ...ported.map(([ruby]) => ruby),
      ...options.map((option) => option.name),
    ].join(" "),
    tasks: rows.map(({ task }) => task).join(". "),
    text: [
      ...docs,
      ...docs.flatMap(({ parameters }) => parameters),
      ...options.flatMap((option) => option.docs),
    ]
      .map(({ text }) => text)
      .join(" "),
  };
}
