import { from } from "ruby-enumerable";
import { fromAsync } from "ruby-enumerable/async";

/** An endless source that notes its closing in a log, and then throws its name. */
const failingToClose = (name, log) => ({
  each: () => ({
    next: () => ({ done: false, value: name }),
    return() {
      log.push(name);
      throw new Error(name);
    },
  }),
});

test.each([
  ["from", from],
  ["fromAsync", fromAsync],
])("%s closes every source, and throws the first error of that", async (_, wrap) => {
  const log = [];
  const [first, ...partners] = ["first", "second", "third"].map((name) =>
    failingToClose(name, log),
  );
  await expect(async () =>
    wrap(first)
      .lazy()
      .zip(...partners)
      .first(),
  ).rejects.toThrow("first");
  expect(log).toEqual(["first", "second", "third"]);
});
