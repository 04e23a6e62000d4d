import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { PAGES, ROOT } from "../generate/paths.mjs";
import { checkLinks } from "./check-links.mjs";
import { search } from "./search.mjs";

const RUBY = join(ROOT, "node_modules/@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");

/** The pages are plain Markdown, in which `{{` is no template. */
function withoutTemplates({ renderer: { rules } }) {
  for (const name of ["text", "code_inline"]) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replaceAll("{{", "{&#123;");
  }
}

export default defineConfig({
  title: "ruby-enumerable",
  description: "Ruby's Enumerable, Enumerator and Lazy for TypeScript.",
  base: process.env.DOCS_BASE ?? "/",
  srcDir: PAGES,
  outDir: "build/html",
  cacheDir: "build/cache",
  metaChunk: true,
  // Without an icon, browsers ask the root of the host for one.
  head: [["link", { rel: "icon", href: "data:," }]],
  markdown: {
    // The same links must work where the repository is hosted.
    anchor: { slugify: (text) => slug(text) },
    attrs: { disable: true },
    config: withoutTemplates,
  },
  themeConfig: {
    nav: [
      { text: "Guide", link: "/docs/getting-started", activeMatch: "^/docs/" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: JSON.parse(readFileSync(join(PAGES, "sidebar.json"), "utf8")),
    outline: [2, 3],
    search,
  },
  vite: {
    resolve: {
      alias: [
        { find: /^ruby-enumerable$/, replacement: join(ROOT, "dist/esm/index.js") },
        { find: "ruby-enumerable/async", replacement: join(ROOT, "dist/esm/async/index.js") },
        { find: "ruby-enumerable/reducers", replacement: join(ROOT, "dist/esm/reducers.js") },
        { find: "#fixtures", replacement: join(ROOT, "spec/support/fixtures.ts") },
      ],
    },
    define: { RUBY_BYTES: statSync(RUBY).size },
    // Messages and `inspect` show the names of classes.
    esbuild: { keepNames: true },
    build: { target: "es2022", chunkSizeWarningLimit: 5000 },
    worker: { format: "es" },
  },
  transformPageData({ relativePath, frontmatter }) {
    // The table of differences needs the room.
    if (relativePath === "docs/conformance.md") frontmatter.aside = false;
  },
  buildEnd: ({ outDir, site }) => checkLinks(outDir, site.base),
});
