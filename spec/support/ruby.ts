import { readFileSync } from "node:fs";
import { join } from "node:path";
import { startRuby } from "ruby-enumerable/oracle";
import { attempt } from "./fixtures";
import { show } from "./show";

const started = [];
// Jest would else have to kill a worker that is still ending its Rubies. A script has no `afterAll`, and needs none.
globalThis.afterAll?.(() => started.forEach((ruby) => ruby.stop()));

/** Boots Ruby with the fixtures, and gives a function from code to its answer in `show`'s notation. */
export async function startReferee() {
  const ruby = await startRuby();
  started.push(ruby);
  ruby.eval(`${readFileSync(join(__dirname, "fixtures.rb"), "utf8")}\nnil`);
  return (code, source = "a bare each") =>
    show(
      attempt(() =>
        ruby.eval("$source = source; plain(TOPLEVEL_BINDING.dup.eval(code))", { code, source }),
      ),
    );
}
