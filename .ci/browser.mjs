import { execSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";

export function launchChromium() {
  return chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--disable-quic",
    ],
  });
}

/** The first thing that a module logs or throws in Chromium, under a policy that forbids eval. */
export async function runInChromium(script) {
  const server = createServer(({ url }, response) => {
    const isScript = url === "/script.js";
    response.setHeader("Content-Security-Policy", "default-src 'self'");
    response.setHeader("Content-Type", isScript ? "text/javascript" : "text/html");
    response.end(
      isScript ? script : '<!doctype html><script type="module" src="/script.js"></script>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const outcome = Promise.race([
      page.waitForEvent("console").then((message) => message.text()),
      page.waitForEvent("pageerror").then(String),
    ]);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return await outcome;
  } finally {
    await browser.close();
    server.close();
  }
}
