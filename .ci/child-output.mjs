// Whether the child exits before or after its output ends varies, so it is tried many times.
import { spawn } from "node:child_process";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { fromAsync } from "ruby-enumerable/async";

for (let round = 0; round < 20; round++) {
  const output = fromAsync(spawn("echo", ["out"]).stdout.setEncoding("utf8"));
  await sleep(80);
  process.stdout.write(await output.sum(""));
}
