/** A value of either language. Both sides are turned into this, so that one function prints both. */
export type Value =
  | { kind: "plain"; text: string }
  | { kind: "float"; text: string }
  | { kind: "string"; text: string }
  | { kind: "array" | "set"; items: Value[] }
  | { kind: "hash"; pairs: [Value, Value][] }
  | { kind: "range"; begin: Value; end: Value; excludeEnd: boolean }
  /** Anything that is not data, in its own language's words. */
  | { kind: "object"; text: string };

export type Outcome =
  | { kind: "value"; value: Value }
  | { kind: "error"; name: string; message: string }
  /** The code did not run to its end, so it has no answer. */
  | { kind: "failure"; message: string };

/** What a worker tells the page. */
export type Report = { kind: "started" } | { kind: "printed"; text: string } | Outcome;

const bound = (value: Value): string => show(value).replace(/^nil$/, "");

export function show(value: Value): string {
  switch (value.kind) {
    case "float":
      return String(Number(value.text));
    case "string":
      return JSON.stringify(value.text);
    case "array":
      return `[${value.items.map(show).join(", ")}]`;
    case "set":
      return `Set[${value.items.map(show).join(", ")}]`;
    case "hash":
      return `{${value.pairs.map((pair) => pair.map(show).join(" => ")).join(", ")}}`;
    case "range":
      return bound(value.begin) + (value.excludeEnd ? "..." : "..") + bound(value.end);
    default:
      return value.text;
  }
}

function isData(value: Value): boolean {
  if ("items" in value) return value.items.every(isData);
  if ("pairs" in value) return value.pairs.flat().every(isData);
  if ("begin" in value) return isData(value.begin) && isData(value.end);
  return value.kind !== "object";
}

export function describe(outcome: Outcome): string {
  if (outcome.kind === "value") return show(outcome.value);
  return outcome.kind === "error" ? `${outcome.name}: ${outcome.message}` : outcome.message;
}

export interface Verdict {
  kind: "equal" | "different" | "unknown";
  text: string;
}

const unknown = (text: string): Verdict => ({ kind: "unknown", text });
const DIFFERENT: Verdict = { kind: "different", text: "The answers differ." };

/** Says "equal" only of data that it has compared. */
export function verdictOn(ruby: Outcome, ours: Outcome): Verdict {
  if (ruby.kind === "failure" || ours.kind === "failure") {
    return unknown("Not compared, because a side has no answer.");
  }
  if (ruby.kind === "error" && ours.kind === "error") {
    const isSameClass = ruby.name.replace(/^RuntimeError$/, "Error") === ours.name;
    return isSameClass
      ? unknown(`Both raise ${ruby.name}. Read the messages to see if the cause is the same.`)
      : DIFFERENT;
  }
  if (ruby.kind === "error" || ours.kind === "error") return DIFFERENT;
  if (!isData(ruby.value) || !isData(ours.value)) {
    return unknown(
      "Not compared, because an answer holds an object. Turn it into data, for example with to_a and toA().",
    );
  }
  return show(ruby.value) === show(ours.value)
    ? { kind: "equal", text: "The answers are equal." }
    : DIFFERENT;
}
