import * as fixtures from "#fixtures";
import * as library from "ruby-enumerable";
import * as asynchronous from "ruby-enumerable/async";
import * as reducers from "ruby-enumerable/reducers";
import { PortReader } from "../../lib/oracle/comparison/port-tree";
import { portResult } from "../../lib/oracle/comparison/verdict";
import { compared, outcomeOf, RULES, rubyResult } from "./comparing";
import type { Outcome } from "./outcome";
import { finish, print, startStep } from "./reporting";

const MODULES = new Map<string, object>([
  ["ruby-enumerable", library],
  ["ruby-enumerable/async", asynchronous],
  ["ruby-enumerable/reducers", reducers],
]);

function require(name: string): object {
  const module = MODULES.get(name);
  if (!module) throw new Error(`Only these can be imported: ${[...MODULES.keys()].join(", ")}`);
  return module;
}

function log(...values: unknown[]): void {
  const texts = values.map((value) => (typeof value === "string" ? value : library.inspect(value)));
  print(`${texts.join(" ")}\n`);
}

const SCOPE = {
  ...fixtures,
  ...reducers,
  ...asynchronous,
  ...library,
  console: { ...console, log, info: log, warn: log, error: log, debug: log },
  exports: {},
  require,
};

/** compile.ts makes the last statement store its value, if it has one. */
interface Answer {
  value?: unknown;
}

type Program = (scope: typeof SCOPE, answer: Answer) => Promise<void>;

async function load(script: string): Promise<Program> {
  // The inner function lets the code declare a name that the outer one has.
  const text = `export default ({ ${Object.keys(SCOPE)} }, $answer) => (async () => {\n${script}\n})();`;
  const module = new Blob([text], { type: "text/javascript" });
  return (await import(/* @vite-ignore */ URL.createObjectURL(module))).default;
}

async function run(program: Program, wire: string | undefined): Promise<Outcome> {
  const answer: Answer = {};
  startStep();
  const [isRaised, value] = await program(SCOPE, answer)
    .then(() => answer.value)
    .then(
      (given) => [false, given] as const,
      (error: unknown) => [true, error] as const,
    );
  if (!isRaised && !("value" in answer)) {
    return { kind: "statement", text: "No answer: the last statement has no value." };
  }
  startStep();
  const result = portResult(new PortReader(RULES.isIgnored), isRaised, value);
  startStep();
  return {
    ...outcomeOf(result),
    comparison: wire ? compared(rubyResult(wire), result) : undefined,
  };
}

addEventListener("message", async ({ data }: MessageEvent<{ script: string; wire?: string }>) => {
  try {
    finish(await run(await load(data.script), data.wire));
  } catch (error) {
    finish({ kind: "failure", text: String(error) });
  }
});
