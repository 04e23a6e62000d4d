// What a call on the oracle costs, on the WebAssembly Ruby and on a native one where there is one.
import { range } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { nativeRuby } from "./native-ruby.mjs";
import { duration, printTable } from "./timing.mjs";

const integers = range(1, 100_000).toArray();

function timeOf(calls, call) {
  call();
  const start = performance.now();
  for (let round = 0; round < calls; round++) call();
  return duration(((performance.now() - start) * 1e6) / calls);
}

/** The objects that are alive in Ruby after 100,000 calls with handles, over those after 10,000. */
function growthOf(ruby) {
  const counter = ruby.object("Hash.new(0)");
  const liveAfter = (calls) => {
    for (let round = 0; round < calls; round += 2) {
      const key = ruby.object("[n % 10, 'x' * 100]", { n: round });
      ruby.eval("counter[key] += 1", { counter, key });
      key[Symbol.dispose]();
    }
    return ruby.eval("GC.start; GC.stat(:heap_live_slots)");
  };
  const early = liveAfter(10_000);
  return liveAfter(90_000) / early;
}

const lines = [];
for (const ruby of [await startRuby(), await nativeRuby()].filter(Boolean)) {
  const small = timeOf(2000, () => ruby.eval("a + b", { a: 1, b: 2 }));
  const large = timeOf(5, () => ruby.eval("integers", { integers }));
  const growth = growthOf(ruby);
  if (growth > 1.1) process.exitCode = 1;
  lines.push([ruby.eval('"#{RUBY_VERSION}, #{RUBY_PLATFORM}"'), small, large, growth.toFixed(2)]);
  ruby.stop();
}
console.log("### The oracle\n");
printTable(
  ["Ruby", "A small call", "100,000 integers each way", "Live objects, 100,000 calls ÷ 10,000"],
  lines,
);
