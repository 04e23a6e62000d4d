// The functions that start a chain, each against the nearest native call, on 1 MB and on 10 MB of text.
import { lines, scan, scanGroups, split, toList } from "ruby-enumerable";
import { DATA } from "./data.mjs";
import { duration, printTable, race } from "./timing.mjs";

const ROWS = {
  "`split(text)`": [(text) => split(text), (text) => text.trim().split(/\s+/)],
  '`split(text, ",")`': [(text) => split(text, ","), (text) => text.split(",")],
  "`split(text, /, */)`": [(text) => split(text, /, */), (text) => text.split(/, */)],
  "`scan(text, /\\d+/)`": [(text) => scan(text, /\d+/), (text) => text.match(/\d+/g)],
  "`scanGroups(text, /(\\w+)-(\\d+)/)`": [
    (text) => scanGroups(text, /(\w+)-(\d+)/),
    (text) => Array.from(text.matchAll(/(\w+)-(\d+)/g), (match) => match.slice(1)),
  ],
  "`lines(text)`": [(text) => lines(text), (text) => text.split("\n")],
  "`toList(set)`": [(_, set) => toList(set), (_, set) => Array.from(set)],
};

function inputOf(megabytes) {
  const words = DATA.words[0](80_000 * megabytes);
  const text = words.map((word, at) => word + (at % 6 === 5 ? "\n" : ", ")).join("");
  return [text, new Set(words.keys())];
}

const [small, large] = [inputOf(1), inputOf(10)];
const table = [];
for (const [name, [ours, native]] of Object.entries(ROWS)) {
  const cells = [name];
  for (const input of [small, large]) {
    const contenders = Object.entries({ ours, native }).map(([who, run]) => [
      who,
      () => run(...input),
    ]);
    const times = await race(contenders, { rounds: 5 });
    cells.push(
      `${(times.get("ours") / times.get("native")).toFixed(1)} (${duration(times.get("ours"))})`,
    );
  }
  table.push(cells);
}
console.log("### Text, against the native call\n");
printTable(["Call", "1 MB", "10 MB"], table);
