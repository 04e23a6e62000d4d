import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** VitePress finds a Markdown link to a missing page. This also finds any link to a missing heading. */
export function checkLinks(folder, base) {
  const pages = new Map(
    readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith(".html"))
      .map((name) => [base + name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );

  function isDead(link, from) {
    const { protocol, pathname, hash } = new URL(link, `site://host${from}`);
    if (protocol !== "site:") return false;
    const target = pages.get(pathname.replace(/\/$/, "/index.html"));
    // The playground's links carry code, and name no heading.
    const id = hash.includes("=") ? "" : decodeURIComponent(hash.slice(1));
    return target === undefined || (id !== "" && !target.includes(` id="${id}"`));
  }

  const dead = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<a [^>]*?href="([^"]*)"/g)]
      .filter(([, link]) => isDead(link, path))
      .map(([, link]) => `${path} has a dead link: ${link}`),
  );
  if (dead.length > 0) throw new Error(dead.join("\n"));
}
