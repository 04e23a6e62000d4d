import fc from "fast-check";
import { code, integer, pick } from "./programs";

// Random calls of split, scan and lines, with patterns that mean the same in both languages.

const quoted = (text) => code(JSON.stringify(text));

const text = fc
  .array(fc.constantFrom(..."aab,,  \n\r\t\0\u00a0.é😀"), { maxLength: 10 })
  .map((characters) => quoted(characters.join("")));

const regExps = (...sources) => pick(...sources.map((source) => code(`/${source}/`)));
const plain = fc.oneof(
  pick(..." |,|a|ab|,,||.|\n|😀|  ".split("|").map(quoted)),
  regExps(
    ",",
    " ",
    " +",
    "a*",
    "a*?",
    "(?:)",
    ",|",
    "|,",
    "(?=a)",
    "(?<=,)",
    "(?!a)",
    "[ab]+",
    "a|ab",
    " *, *",
  ),
);
const grouped = regExps(
  "(,)",
  "(a)|(b)",
  "(a*)",
  "()",
  "(a)(b)?",
  "(?=(a))",
  "((a)|,)",
  "(,?)( ?)",
);

const call = (rb, ts, ...args) =>
  fc.tuple(text, ...args).map(([first, ...rest]) => {
    const [rubys, ours] = [rest.map((arg) => arg.rb), [first, ...rest].map((arg) => arg.ts)];
    return code(`${first.rb}.${rb}(${rubys.join(", ")})`, `${ts}(${ours.join(", ")})`);
  });

const separator = fc.oneof(plain, plain, grouped, pick(code("nil", "null")));

export const texts = fc.oneof(
  call("split", "split"),
  call("split", "split", separator),
  { weight: 3, arbitrary: call("split", "split", separator, integer(-1, 5)) },
  call("scan", "scan", plain),
  call("scan", "scanGroups", grouped),
  call("lines", "lines"),
  call("lines", "lines", pick(code("chomp: true", "{ chomp: true }"))),
);
