import { spawnSync } from "node:child_process";

/** `describe`, or where no native Ruby can load this library, one that says so and skips. */
export function describeWithNativeRuby(title, library, specs) {
  const check = `require "${library}"; exit RUBY_VERSION >= "3.1"`;
  if (process.env.NATIVE_RUBY === "required" || spawnSync("ruby", ["-e", check]).status === 0) {
    return describe(title, specs);
  }
  process.stderr.write(
    `Skipped: ${title}. It needs Ruby 3.1 or later on the PATH, with ${library}.\n`,
  );
  return describe.skip(title, specs);
}
