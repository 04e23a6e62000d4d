import { execFileSync } from "node:child_process";
import { join } from "node:path";

/** What a script prints in a Node of its own, where `require("ruby-enumerable")` is the built package. */
export function printedBy(script, cwd = join(__dirname, "../..")) {
  const options = { cwd, encoding: "utf8", env: { NO_COLOR: "1" } };
  return execFileSync(process.execPath, ["-e", script], options);
}
