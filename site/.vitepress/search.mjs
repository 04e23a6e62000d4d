/** Keeps `sort_by!`, `[]=` and `<=>` whole. This runs in the browser too, so it must stand alone. */
function tokenize(html) {
  const text = html
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&quot;", " ")
    .replaceAll("&amp;", "&");
  return text.match(/\w+[!?]?|\[\]=?|[-+*%&|^<=>]+/g) ?? [];
}

/** A reference page is one entry, with its names in both languages as the title. */
function render(source, env, markdown) {
  const html = markdown.render(source, env);
  const { names, summary, search } = env.frontmatter ?? {};
  if (search === false) return "";
  if (!names) return html;
  const { escapeHtml } = markdown.utils;
  return `<h1>${escapeHtml(names.join(" · "))}<a href="#"></a></h1><p>${escapeHtml(summary)}</p>`;
}

export const search = {
  provider: "local",
  options: {
    _render: render,
    // The detailed view would show nothing for a reference page.
    detailedView: false,
    miniSearch: {
      options: { tokenize },
      searchOptions: {
        boost: { title: 10, text: 1, titles: 1 },
        boostDocument: (id) => (/\/reference\/(?!types)/.test(id) ? 3 : 1),
        // One wrong character makes another operator.
        fuzzy: (term) => term.length > 4 && 0.2,
        prefix: (term) => /^\w/.test(term),
      },
    },
  },
};
