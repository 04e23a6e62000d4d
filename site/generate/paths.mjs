import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Where the Markdown that VitePress reads is written. */
export const PAGES = fileURLToPath(new URL("../build/pages", import.meta.url));

export const kebabCase = (name) => name.replace(/(?<=[a-z])(?=[A-Z])|\./g, "-").toLowerCase();
