// Usage: node bench/programs.mjs [regexp]
// Whole programs: in Ruby, ported line for line, and in plain JS by hand.
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { equals, inspect } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { nativeRuby } from "./native-ruby.mjs";
import { duration, geometricMean, printTable, race } from "./timing.mjs";

const folder = new URL("programs/", import.meta.url);
const names = readdirSync(folder)
  .filter((file) => file.endsWith(".rb") && file.match(process.argv[2] ?? ""))
  .map((file) => file.slice(0, -".rb".length));

const options = { loadPath: [fileURLToPath(folder)] };
const ruby = (await nativeRuby(options)) ?? (await startRuby(options));
const programs = [];
for (const name of names) {
  const { size, ported, plain } = await import(new URL(`${name}.mjs`, folder));
  // Each in a module of its own, since all define `run`.
  const program = ruby.object(
    'Module.new.tap { |own| load "#{name}.rb", own }.then { |own| Object.new.extend(own) }',
    { name },
  );
  const runs = {
    ours: () => ported(size),
    plain: () => plain(size),
    ruby: () => ruby.eval("program.send(:run, size)", { program, size }),
  };
  const answers = Object.values(runs).map((run) => run());
  if (!answers.every((answer) => equals(answer, answers[0]))) {
    throw new Error(`${name}: the answers differ: ${inspect(answers)}`);
  }
  programs.push([name, runs]);
}

const results = [];
for (const [name, { ours, ...others }] of programs) {
  const ratios = [];
  let time;
  // In two races, since a race drops whoever is far behind.
  for (const other of Object.entries(others)) {
    const times = await race([["ours", ours], other], { rounds: 7 });
    time = times.get("ours");
    ratios.push(time / times.get(other[0]));
  }
  results.push({ name, time, ratios });
}

console.log(`### Whole programs, beside ${ruby.eval("RUBY_DESCRIPTION")}\n`);
printTable(
  ["Program", "Ported", "÷ plain JS", "÷ Ruby"],
  [
    ...results.map(({ name, time, ratios }) => [
      name,
      duration(time),
      ...ratios.map((ratio) => ratio.toFixed(2)),
    ]),
    [
      "Geometric mean",
      "",
      ...[0, 1].map(
        (at) => `**${geometricMean(results.map(({ ratios }) => ratios[at])).toFixed(2)}**`,
      ),
    ],
  ],
);
