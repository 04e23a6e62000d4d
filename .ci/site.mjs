// Drives the site that `npm run docs` has built. Give both the same DOCS_BASE.
import "./site/pages.mjs";
import "./site/search.mjs";
import "./site/layout.mjs";
import "./site/playground.mjs";
