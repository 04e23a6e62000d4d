// VitePress sends `tokenize`, `processTerm` and the search options to the browser as text, so each must stand alone.

/** Keeps `sort_by!`, `[]=` and `<=>` whole. `Hash#fetch` is one word, and in a query also two. */
function tokenize(text, field) {
  const fullNames = text.match(/\w+[#.](\w+[!?=]?|[^\w\s]+)/g) ?? [];
  const words = text.match(/\w+[!?]?|\[\]=?|[-+*%&|^<=>]+/g) ?? [];
  if (field === "fullNames") return fullNames;
  return field ? words : [...fullNames, ...words];
}

/** A name must match as it is. Prose matches by its stems, which start with "~". A query has both. */
function processTerm(term, field) {
  const word = term.toLowerCase();
  if (/names$/i.test(field)) return word;
  if (/^(an?|the|of|to|in|into|is|by|for|and|or|it|how|from|with)$/.test(word)) return null;
  const stem = `~${word.replace(/(?<=\w{3})(ing|ed|es|e|(?<!s)s)$/, "")}`;
  return field ? stem : [word, stem];
}

const textOf = (html) =>
  html
    .replace(/<[^>]*>|&ZeroWidthSpace;/g, "")
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: "<", gt: ">", quot: '"', amp: "&" })[name])
    .replace(/\s+/g, " ")
    .trim();

/** Each section of a page of the manual. */
function entriesIn(html) {
  const sections = [...html.matchAll(/<h\d id="(.*?)".*?>(.*?)<\/h\d>(.*?)(?=<h\d |$)/gs)];
  return sections.map(([, anchor, heading, body], at) => ({
    anchor,
    place: at > 0 ? textOf(sections[0][2]) : undefined,
    title: textOf(heading),
    heading: textOf(heading),
    fullNames: [...new Set(body.match(/(?<=<code>)[A-Z]\w*[#.]\w+/g))].join(" "),
    summary: textOf(/<p>(.*?)<\/p>/s.exec(body)?.[1] ?? "").split(/(?<=\.) (?=[A-Z])/)[0],
    text: textOf(body.replaceAll("</t", " </t")),
  }));
}

/** A reference page lists its own entries, which ../generate/search-entries.mjs makes. */
function render(source, env, markdown) {
  const html = markdown.render(source, env);
  const { entries = entriesIn(html), search } = env.frontmatter ?? {};
  const escape = markdown.utils.escapeHtml;
  const sections = entries.map(({ anchor, place, title, ...fields }) => {
    const summary = escape(fields.summary).replace(/`(.*?)`/g, "$1");
    const where = place ? ` <span class="place">${escape(place)}</span>` : "";
    return {
      anchor,
      titles: [`${escape(title)}${where} <span class="summary">${summary}</span>`],
      text: fields,
    };
  });
  return search === false ? [] : sections;
}

export const search = {
  provider: "local",
  options: {
    _render: render,
    // Each hit has its summary in its title.
    detailedView: false,
    miniSearch: {
      _splitIntoSections: (_file, sections) => sections,
      options: {
        fields: ["names", "fullNames", "otherNames", "tasks", "heading", "summary", "text"],
        extractField: (section, field) =>
          section.text[field] ?? (field === "text" ? "" : section[field]),
        tokenize,
        processTerm,
      },
      searchOptions: {
        boost: { fullNames: 60, names: 12, otherNames: 9, tasks: 6, heading: 4, summary: 2 },
        // In a phrase, a word such as "remove" is seldom meant as the name of a method.
        boostTerm: (term, _at, terms) =>
          /^\w/.test(term) &&
          !/[#.]/.test(term) &&
          terms.filter((other) => other[0] === "~").length > 1
            ? 0.1
            : 1,
        // A short field would win over one that has several names.
        bm25: { k: 1.2, b: 0.2, d: 0.5 },
        boostDocument: (id) => (/\/reference\/(?!types)/.test(id) ? (id.includes("#") ? 2 : 3) : 1),
        // One wrong character makes another operator.
        fuzzy: (term) => /^\w{5,}$/.test(term) && 0.2,
        prefix: (term) => /^(\w+|~\w{4,})$/.test(term),
        weights: { fuzzy: 0.1, prefix: 0.2 },
      },
    },
  },
};
