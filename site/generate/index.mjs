import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkCompleteness } from "./completeness.mjs";
import { manualPages, manualSidebar } from "./manual.mjs";
import { PAGES, ROOT } from "./paths.mjs";
import { referencePages, referenceSidebar } from "./reference.mjs";

function write(path, text) {
  mkdirSync(dirname(join(PAGES, path)), { recursive: true });
  writeFileSync(join(PAGES, path), text);
}

const reference = await referencePages();
checkCompleteness(reference);

rmSync(PAGES, { recursive: true, force: true });
for (const { path, text } of [...manualPages(reference), ...reference]) write(path, text);
cpSync(join(ROOT, "site/playground/playground.md"), join(PAGES, "playground.md"));
write("sidebar.json", JSON.stringify({ "/reference/": referenceSidebar(), "/": manualSidebar() }));
