import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { blocks, code, fence, heading, withFrontMatter } from "./markdown.mjs";
import { ROOT } from "./paths.mjs";

// The site has the README, the manual, and every file of the project that those link to.

const read = (path) => readFileSync(join(ROOT, path), "utf8");

const pagePathOf = (path) => {
  if (path === "README.md") return "index.md";
  return path.endsWith(".md") ? path : `${path.replaceAll(".", "-")}.md`;
};

/** A source file, or each one in a folder. */
function sourcePage(path) {
  const listing = (file) => fence(posix.extname(file).slice(1), read(file));
  if (statSync(join(ROOT, path)).isFile()) return blocks(heading(1, code(path)), listing(path));
  const files = readdirSync(join(ROOT, path), { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => posix.extname(name))
    .sort();
  return blocks(
    heading(1, code(path)),
    files.map((name) => [heading(2, code(name)), listing(`${path}/${name}`)]),
  );
}

/** Links each name of a method to its page in the reference. */
function withReferenceLinks(text, reference) {
  return text.replace(/```.*?```|`([^`\n]*)`/gs, (quoted, name) => {
    const page = name && reference.find((candidate) => candidate.name === name);
    return page ? `[${quoted}](../${page.path})` : quoted;
  });
}

export function manualPages(reference) {
  const paths = new Set([
    "README.md",
    ...readdirSync(join(ROOT, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ]);

  function withSiteLinks(path) {
    const folder = posix.dirname(path);
    return read(path).replace(
      /(```.*?```|`[^`\n]*`)|\]\((?!\w+:)([^)#\s]+)/gs,
      (_, quoted, link) => {
        if (quoted) return quoted;
        const target = posix.join(folder, link);
        if (!existsSync(join(ROOT, target))) throw new Error(`${path} has a dead link: ${link}`);
        paths.add(target);
        return `](${posix.relative(folder, pagePathOf(target))}`;
      },
    );
  }

  const pages = [];
  // This loop also meets the paths that are added on the way.
  for (const path of paths) {
    const text = path.endsWith(".md")
      ? withSiteLinks(path)
      : withFrontMatter({ search: false }, sourcePage(path));
    const isIndex = ["docs/methods.md", "docs/lodash.md"].includes(path);
    pages.push({
      path: pagePathOf(path),
      text: isIndex ? withReferenceLinks(text, reference) : text,
    });
  }
  return pages;
}

/** The pages in the order of the README's table. */
export function manualSidebar() {
  const rows = [...read("README.md").matchAll(/^\| \[(.*?)\]\((.*?)\.md\)/gm)];
  return [
    { text: "Introduction", link: "/" },
    ...rows.map(([, text, path]) => ({ text, link: `/${path}` })),
    { text: "Contributing", link: "/CONTRIBUTING" },
  ];
}
