import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "../examples");
const FIELDS = {
  "#": "title",
  "why:": "why",
  "of:": "of",
  "except:": "except",
  "rb:": "ruby",
  "rb=>": "rubyGives",
  "ts:": "source",
  "=>": "expected",
};

const REFERENCE = "https://docs.ruby-lang.org/en/4.0/";
const MARK = "[ref] ";

export const camelCase = (name) => name.replace(/[-_](.)/g, (_, letter) => letter.toUpperCase());

function parse(lines, start, origin) {
  const example = { ...origin };
  lines.forEach((line, at) => {
    const space = line.indexOf(" ");
    const field = FIELDS[line.slice(0, space)];
    if (!field || field in example) {
      throw new Error(`${origin.path}:${start + at}: cannot read the line "${line}"`);
    }
    example[field] = line.slice(space + 1);
    if (field === "source") example.line = start + at;
  });
  if (!example.title || !example.source || !example.expected) {
    throw new Error(`${origin.path}:${start}: an example needs a title, "ts:" and "=>"`);
  }
  const isFromReference = example.title.startsWith(MARK);
  return { ...example, isFromReference, title: example.title.replace(MARK, "") };
}

function examplesIn(name) {
  const path = join(FOLDER, name);
  const file = name.replaceAll("\\", "/").slice(0, -".txt".length);
  const blocks = readFileSync(path, "utf8")
    .trimEnd()
    .split(/\r?\n\r?\n/);
  const address = blocks[0].startsWith(REFERENCE) ? blocks.shift() : undefined;
  if (blocks.length === 0) throw new Error(`${path}: there is no example`);
  let start = address ? 3 : 1;
  return blocks.map((block) => {
    const lines = block.split(/\r?\n/);
    const example = parse(lines, start, { file, path, address });
    start += lines.length + 1;
    return example;
  });
}

/** Every example of spec/examples, whose format is in the README there. */
export const examples = readdirSync(FOLDER, { recursive: true })
  .filter((name) => name.endsWith(".txt"))
  .sort()
  .flatMap(examplesIn);

/** Each with the name of its test, which starts with its method as that is spelled in code. */
export const named = (list) =>
  list.map((example) => [`${camelCase(example.file)}: ${example.title}`, example]);
