import * as fixtures from "#fixtures";
import * as library from "ruby-enumerable";
import * as asynchronous from "ruby-enumerable/async";
import * as reducers from "ruby-enumerable/reducers";
import type { Outcome, Value } from "./answer";
import { compile } from "./compile";
import { print, report } from "./reporting";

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

/** `outer` has the values that hold this one, so that a cycle ends. */
function valueOf(value: unknown, outer: unknown[] = []): Value {
  const inner = (item: unknown): Value => valueOf(item, [...outer, value]);
  const hash = (pairs: [unknown, unknown][]): Value => ({
    kind: "hash",
    pairs: pairs.map(([key, item]) => [inner(key), inner(item)]),
  });
  if (value === undefined || value === null) return { kind: "plain", text: "nil" };
  if (typeof value === "string") return { kind: "string", text: value };
  if (["number", "bigint", "boolean"].includes(typeof value)) {
    return { kind: "plain", text: String(value) };
  }
  if (outer.includes(value)) return { kind: "object", text: "(itself)" };
  if (Array.isArray(value)) return { kind: "array", items: Array.from(value, inner) };
  if (value instanceof Set) return { kind: "set", items: Array.from(value, inner) };
  if (value instanceof Map) return hash([...value]);
  if (value instanceof library.Range) {
    return {
      kind: "range",
      begin: inner(value.begin),
      end: inner(value.end),
      excludeEnd: value.excludeEnd,
    };
  }
  if (value instanceof Error) return { kind: "object", text: `#<${value.name}: ${value.message}>` };
  if (Object.getPrototypeOf(value) === Object.prototype) return hash(Object.entries(value));
  return { kind: "object", text: library.inspect(value) };
}

type Program = (scope: typeof SCOPE) => Promise<unknown>;

async function load(source: string): Promise<Program> {
  const module = new Blob([compile(source, Object.keys(SCOPE))], { type: "text/javascript" });
  return (await import(/* @vite-ignore */ URL.createObjectURL(module))).default;
}

async function outcomeOf(program: Program): Promise<Outcome> {
  let value: unknown;
  try {
    value = await program(SCOPE);
  } catch (error) {
    const { name, message } =
      error instanceof Error ? error : { name: "Thrown", message: library.inspect(error) };
    return { kind: "error", name, message };
  }
  return { kind: "value", value: valueOf(value) };
}

addEventListener("message", async ({ data }: MessageEvent<{ source: string }>) => {
  try {
    const program = await load(data.source);
    report({ kind: "started" });
    report(await outcomeOf(program));
  } catch (error) {
    report({ kind: "failure", message: String(error) });
  }
});
