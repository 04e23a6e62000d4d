import { Temporal } from "@js-temporal/polyfill";
import Decimal from "decimal.js";
import { DateTime } from "luxon";
import { range } from "ruby-enumerable";
import { startRuby } from "ruby-enumerable/oracle";
import { describeWithNativeRuby } from "../spec/support/native-ruby";

jest.setTimeout(60_000);

function specsFor(options) {
  let ruby;
  beforeAll(async () => (ruby = await startRuby(options)));
  afterAll(() => ruby.stop());

  test.each([
    [
      'require "date"; Date.new(2024, 2, 29)',
      () => Temporal.PlainDate.from("2024-02-29"),
      () => Temporal.PlainDate.from("2024-03-01"),
      'port: "2024-03-01"',
    ],
    [
      "Time.at(60)",
      () => DateTime.fromMillis(60_000, { zone: "UTC+2" }),
      () => new Date(0),
      "result\n",
    ],
  ])("assertSame of %s", (code, right, wrong, report) => {
    ruby.assertSame(code, {}, right);
    expect(() => ruby.assertSame(code, {}, wrong)).toThrow(report);
  });

  return () => ruby;
}

describe("the WebAssembly Ruby", () => void specsFor({}));

describeWithNativeRuby("the oracle on a native Ruby", "bigdecimal", () => {
  const running = specsFor({ command: ["ruby"] });

  test("gives a BigDecimal as its text, which matches any spelling of its value", () => {
    const ruby = running();
    expect(
      ruby.eval('require "bigdecimal"; [BigDecimal("1.50"), BigDecimal("9")..BigDecimal("10")]'),
    ).toEqual(["1.5", range(9, 10)]);
    ruby.assertSame("%w[2 0 -1e-9].map { |text| BigDecimal(text) }", {}, () => [
      new Decimal(2),
      0,
      new Decimal("-1e-9"),
    ]);
    expect(() => ruby.assertSame('BigDecimal("2")', {}, () => new Decimal(20))).toThrow(
      "Ruby: 2.0",
    );
  });
});
