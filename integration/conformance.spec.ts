import { Collection } from "discord.js";
import { enumerable } from "ruby-enumerable";
import { checkEnumerable } from "ruby-enumerable/conformance";

class Members extends enumerable(Collection) {
  *each() {
    yield* this.values();
  }
}

const build = (names) => new Members(names.map((name, id) => [id, name]));
const samples = ["Ada", "Lin"];

test("a subclass of discord.js's Collection passes once its own names are skipped", () => {
  const skip = checkEnumerable({ build, samples }).checked.methods;
  expect(skip).toEqual(expect.arrayContaining(["find", "first", "map"]));
  expect(checkEnumerable({ build, samples, skip: skip.slice(1) }).ok).toBe(false);
  expect(checkEnumerable({ build, samples, skip }).failures).toEqual([]);
});
