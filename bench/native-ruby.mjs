import { spawnSync } from "node:child_process";
import { startRuby } from "ruby-enumerable/oracle";

/** The Ruby on the PATH, with its JIT if it has one; or nothing, if there is none. */
export async function nativeRuby(options) {
  const works = (command) => spawnSync(command[0], [...command.slice(1), "-e", ""]).status === 0;
  const command = [["ruby", "--yjit"], ["ruby"]].find(works);
  return command && startRuby({ ...options, command });
}
