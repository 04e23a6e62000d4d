import { startRuby } from "ruby-enumerable/oracle";
import { describeWithNativeRuby } from "../support/native-ruby";

describeWithNativeRuby("the oracle beside Oj and ActiveSupport", "oj", () => {
  test("gets a Float back whole", async () => {
    using ruby = await startRuby({ command: ["ruby"], exact: true });
    ruby.eval(`%w[active_support active_support/core_ext oj].each { |name| require name }
      Oj.optimize_rails; nil`);
    ruby.assertSame("0.1 + 0.2", {}, () => 0.1 + 0.2);
    expect(() => ruby.assertSame("0.1 + 0.2", {}, () => 0.3)).toThrow("differs");
  }, 60_000);
});
