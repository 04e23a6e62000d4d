import { from, matches, scan, scanGroups, split } from "ruby-enumerable";

/** Never matches at the start of a text. */
class NotFirst extends RegExp {
  exec(text) {
    const match = super.exec(text);
    return match?.index === 0 && this.global ? super.exec(text) : match;
  }
}

class Letter extends NotFirst {
  constructor(letter) {
    super(letter.toLowerCase(), "g");
  }
}

class OnlyA extends NotFirst {
  constructor() {
    super("a", "g");
  }
}

test.each([new NotFirst("a", "g"), new Letter("A"), new OnlyA()])(
  "every method asks the exec of a subclass (%#)",
  (pattern) => {
    pattern.lastIndex = 1;
    expect([
      scan("aba", pattern),
      split("abac", pattern),
      matches(pattern, "ab"),
      from(["ab", "ba"]).grep(pattern),
    ]).toEqual([["a"], ["ab", "c"], false, ["ba"]]);
    expect(() => scanGroups("ba", pattern)).toThrow("use scan");
    expect(pattern.lastIndex).toBe(1);
  },
);
