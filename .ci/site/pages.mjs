import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { checkLinks } from "../../site/.vitepress/check-links.mjs";
import { checkCompleteness } from "../../site/generate/completeness.mjs";
import { freeNamesIn } from "../../site/generate/imports.mjs";
import { referencePages } from "../../site/generate/reference.mjs";

const pages = await referencePages();
const textOf = (path) => pages.find((page) => page.path === `reference/${path}.md`).text;

describe("the build refuses", () => {
  test("a method with no page", () => {
    checkCompleteness(pages);
    assert.throws(
      () => checkCompleteness(pages.filter(({ name }) => name !== "rotate")),
      /rotate has no page/,
    );
  });

  test("a link to a missing page or heading", () => {
    const folder = mkdtempSync(join(tmpdir(), "links-"));
    const checking = (link) => () => {
      writeFileSync(join(folder, "index.html"), `<h1 id="top"></h1><a href="${link}"></a>`);
      checkLinks(folder, "/base/");
    };
    checking("/base/#top")();
    for (const link of ["#gone", "gone.html", "/"]) assert.throws(checking(link), /dead link/);
    rmSync(folder, { recursive: true });
  });
});

describe("an entry", () => {
  test("imports or declares each name that its examples use", () => {
    const examples = pages
      .filter(({ name }) => name)
      .flatMap(({ text }) => [...text.matchAll(/(?<!-->\n\n)^````ts\n(.*?)^````/gms)]);
    assert.ok(examples.length > 1300);
    const isMissing = (name) =>
      !(name in globalThis) && !/^(const|Record|Iterable|Generator|Partial)$/.test(name);
    assert.deepEqual(
      examples.filter(([, code]) => freeNamesIn(code).some(isMissing)).map(([, code]) => code),
      [],
    );
  });

  test("says where a name is JavaScript's, and links to Ruby's method", () => {
    assert.match(textOf("methods/delete"), /On a Hash, `delete` is JavaScript's.*methods\/remove/);
    assert.doesNotMatch(textOf("methods/delete"), /In Ruby.*Hash#delete/);
    assert.match(textOf("methods/reverse"), /is JavaScript's.*methods\/to-reversed/);
    assert.match(textOf("methods/join"), /`join` is JavaScript's/);
  });

  test("of a function has none of the differences of the method of its name", () => {
    assert.match(textOf("methods/include"), /Differences from Ruby/);
    assert.doesNotMatch(textOf("functions/include"), /Differences from Ruby/);
  });

  test("lists a function's options", () => {
    assert.match(textOf("functions/start-ruby"), /^- `loadPath`: The folders.*^- `tolerance`: /ms);
  });
});
