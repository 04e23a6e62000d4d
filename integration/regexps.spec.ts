import { toRegExp } from "oniguruma-to-es";
import { from, matches, scan, scanGroups, split } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";

// For these patterns, oniguruma-to-es gives a subclass of RegExp that hides groups of its own.

let ruby;
beforeAll(async () => (ruby = await startRuby()), 60_000);
afterAll(() => ruby.stop());

test.each([
  ["text.scan(pattern)", "(?>a+)b", scan],
  ["text.scan(pattern)", "(?>a+)(b)", scanGroups],
  ["text.split(pattern)", "a++b", split],
  ["pattern === text", "(?>a+)b", (text, pattern) => matches(pattern, text)],
  ["[text].grep(pattern)", "(?>a+)c", (text, pattern) => from([text]).grep(pattern)],
])("%s agrees with Ruby for a translated /%s/", (code, source, port) => {
  const text = "xaab ab";
  for (const global of [false, true]) {
    const pattern = toRegExp(source, { global });
    expect(pattern.constructor).not.toBe(RegExp);
    ruby.assertSame(`pattern = Regexp.new(source); ${code}`, { text, source }, () =>
      port(text, pattern),
    );
  }
});
