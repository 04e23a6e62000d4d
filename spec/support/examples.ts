import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const FOLDER = join(__dirname, "../examples");
const FIELDS = {
  "#": "title",
  "why:": "why",
  "except:": "except",
  "rb:": "ruby",
  "rb=>": "rubyGives",
  "ts:": "source",
  "=>": "expected",
};

function parse(file, block) {
  const example = { file };
  for (const line of block.split("\n")) {
    const space = line.indexOf(" ");
    const field = FIELDS[line.slice(0, space)];
    if (!field || field in example) throw new Error(`${file}: cannot read the line "${line}"`);
    example[field] = line.slice(space + 1);
  }
  if (!example.title || !example.source || !example.expected) {
    throw new Error(`${file}: incomplete example\n${block}`);
  }
  return example;
}

/** Every example of spec/examples, whose format is in the README there. */
export const examples = readdirSync(FOLDER, { recursive: true })
  .filter((path) => path.endsWith(".txt"))
  .sort()
  .flatMap((path) => {
    const file = path.replaceAll("\\", "/").slice(0, -".txt".length);
    const blocks = readFileSync(join(FOLDER, path), "utf8").trim().split("\n\n");
    return blocks.map((block) => parse(file, block));
  });

export const named = (list) =>
  list.map((example) => [`${example.file}: ${example.title}`, example]);
