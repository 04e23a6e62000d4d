/** The pages are plain Markdown, in which `{{` is no template. */
function withoutTemplates({ renderer: { rules } }) {
  for (const name of ["text", "code_inline"]) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replaceAll("{{", "{&#123;");
  }
}

/** Makes links in a block of code, from the comment that ../generate/signatures.mjs puts before it. */
function withTypeLinks({ renderer: { rules } }) {
  const { fence } = rules;
  rules.fence = (tokens, at, ...rest) => {
    const html = fence(tokens, at, ...rest);
    const [, json] = /^<!-- links (.*) -->/.exec(tokens[at - 1]?.content) ?? [];
    if (!json) return html;
    const links = new Map(Object.entries(JSON.parse(json)));
    return html.replace(/<[^>]*>|&#?\w+;|\w+/g, (word) =>
      links.has(word) ? `<a href="${links.get(word)}">${word}</a>` : word,
    );
  };
}

/** Gives each cell the name of its column, which theme/style.css shows where it stacks a row. */
function withCellLabels({ core }) {
  core.ruler.push("cell-labels", ({ tokens }) => {
    let labels, column;
    for (const [at, token] of tokens.entries()) {
      if (token.type === "table_open") labels = [];
      if (token.type === "tr_open") column = 0;
      if (token.type === "th_open") {
        labels.push(tokens[at + 1].children.map(({ content }) => content).join(""));
      }
      if (token.type === "td_open") token.attrSet("data-label", labels[column++]);
    }
  });
}

export function extendMarkdown(markdown) {
  for (const plugin of [withoutTemplates, withTypeLinks, withCellLabels]) markdown.use(plugin);
}
