import { fileURLToPath } from "node:url";
import { preview } from "vite";

// Serves the built site to this machine alone. VitePress's own preview listens on every interface.

const server = await preview({
  configFile: false,
  root: fileURLToPath(new URL(".", import.meta.url)),
  base: process.env.DOCS_BASE ?? "/",
  appType: "mpa",
  build: { outDir: "build/html" },
  preview: { host: "127.0.0.1", port: Number(process.env.PORT ?? 4173) },
});
console.log(`The site is at ${server.resolvedUrls.local[0]}`);
