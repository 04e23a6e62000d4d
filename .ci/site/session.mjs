import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { after, afterEach, before, beforeEach } from "node:test";
import { ROOT } from "../../site/generate/paths.mjs";
import { launchChromium } from "../browser.mjs";

/** Serves the site and gives each test a page, which must have no error and ask no other host. */
export function useSite() {
  let server, browser, errors;
  const session = {
    async open(path) {
      await session.page.goto(session.site + path, { waitUntil: "networkidle" });
      // Until Vue has taken the page over, a key does nothing.
      await session.page.waitForFunction("document.querySelector('#app').__vue_app__");
    },
  };

  before(async () => {
    server = spawn(process.execPath, [join(ROOT, "site/serve.mjs")], {
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    [session.site] = /http:\S*/.exec(await once(server.stdout, "data"));
    browser = await launchChromium();
  });

  after(async () => {
    server.kill();
    await browser.close();
  });

  beforeEach(async () => {
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    Object.assign(session, { page, requests: [] });
    errors = [];
    page.context().on("request", (request) => session.requests.push(request.url()));
    page.on("response", (response) => response.status() >= 400 && errors.push(response.url()));
    page.on("pageerror", (error) => errors.push(error.message));
  });

  afterEach(async () => {
    await session.page.close();
    assert.deepEqual(errors, []);
    assert.deepEqual(
      session.requests.filter((url) => !url.startsWith(session.site) && !url.startsWith("blob:")),
      [],
    );
  });

  return session;
}
