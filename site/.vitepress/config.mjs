import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { slug } from "github-slugger";
import { defineConfig } from "vitepress";
import { PAGES, ROOT } from "../generate/paths.mjs";
import { checkLinks } from "./check-links.mjs";
import { extendMarkdown } from "./markdown.mjs";
import { search } from "./search.mjs";

const RUBY = join(ROOT, "node_modules/@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");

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
    config: extendMarkdown,
    // Results are shown in comments, which the default themes make too faint.
    theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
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
        // The source, because the playground uses the oracle's comparison, which is no export.
        { find: /^ruby-enumerable$/, replacement: join(ROOT, "lib/index.ts") },
        { find: "ruby-enumerable/async", replacement: join(ROOT, "lib/async/index.ts") },
        { find: "ruby-enumerable/reducers", replacement: join(ROOT, "lib/reducers.ts") },
        { find: "#fixtures", replacement: join(ROOT, "spec/support/fixtures.ts") },
      ],
    },
    define: { RUBY_BYTES: statSync(RUBY).size },
    // Messages and `inspect` show the names of classes.
    esbuild: { keepNames: true },
    build: { target: "es2022", chunkSizeWarningLimit: 6000 },
    // The package says that its built files have no side effects, which is not true of each source file.
    worker: { format: "es", rollupOptions: { treeshake: false } },
  },
  transformPageData({ relativePath, frontmatter }) {
    // The table of differences needs the room.
    if (relativePath === "docs/conformance.md") frontmatter.aside = false;
    // Only the search's index needs these.
    delete frontmatter.entries;
  },
  buildEnd: ({ outDir, site }) => checkLinks(outDir, site.base),
});
