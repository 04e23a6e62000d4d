import { inspect } from "../../values/inspect.js";
import type { Node } from "./tree.js";

// How trees, and the paths into them, read in a report.

const MOST_CHARACTERS = 2000;

export function cutShort(text: string, most = MOST_CHARACTERS): string {
  return text.length > most ? `${text.slice(0, most)}...` : text;
}

/** A tree in Ruby's notation, cut short. */
export function show(root: Node, most = MOST_CHARACTERS): string {
  const ancestors = new Set<Node>();
  let room = most;
  const listed = <T>(parts: T[], write: (part: T, at: number) => string): string => {
    let text = "";
    for (let at = 0; at < parts.length && room-- > 0; at++) text += write(parts[at], at);
    return text;
  };
  const write = (one: Node): string => {
    if (ancestors.has(one) || ancestors.size > 100) return "...";
    ancestors.add(one);
    const text = written(one);
    ancestors.delete(one);
    return text;
  };
  const written = ({ kind, text, className, items, fields }: Node): string => {
    const separator = (at: number): string =>
      kind === "hash" && at % 2 === 1 ? " => " : at > 0 ? ", " : "";
    const elements = (): string => listed(items, (item, at) => separator(at) + write(item));
    const members = (): string =>
      listed(
        fields,
        ({ name, value }, at) => `${separator(at)}${inspect(name)} => ${write(value())}`,
      );
    switch (kind) {
      case "string":
      case "symbol":
      case "library":
      case "date":
        return inspect(text.slice(0, most));
      case "array":
      case "iterable":
        return `[${elements()}]`;
      case "set":
        return `Set[${elements()}]`;
      case "hash":
        return `{${elements()}}`;
      case "range":
        return items.map((end) => (end.kind === "nil" ? "" : write(end))).join(text);
      case "record":
        return className ? `#<${className} {${members()}}>` : `{${members()}}`;
      case "error":
      case "engine error":
        return `#<${text}: ${fields[0].value().text}>`;
      case "unreadable":
        return "(unreadable)";
      case "hole":
        return "a hole";
      default:
        return text || kind;
    }
  };
  return cutShort(write(root), most);
}

export const stepToField = (name: string): string =>
  /^[a-z_]\w*$/i.test(name) ? `.${name}` : `[${inspect(name)}]`;

export function stepToItem({ kind, items, traits }: Node, at: number): string {
  if (traits.includes("unordered")) return " (a member)";
  if (kind === "range") return at === 0 ? ".begin" : ".end";
  if (kind !== "hash") return `[${at}]`;
  const key = items.at(at - 1);
  if (at % 2 === 0 || !key) return `.keys[${at >> 1}]`;
  return key.kind === "string" || key.kind === "symbol"
    ? stepToField(key.text)
    : `[${show(key, 160)}]`;
}

const LONG_STRING = 100;
const CONTEXT = 30;

function excerpt(text: string, offset: number): string {
  const [start, end] = [Math.max(offset - CONTEXT, 0), offset + CONTEXT];
  const quoted = inspect(text.slice(start, end));
  return (start > 0 ? "..." : '"') + quoted.slice(1, -1) + (end < text.length ? "..." : '"');
}

/** The lines that say where two answers differ, and what each has there. */
export function linesFor(path: string, ruby: Node, port: Node): string[] {
  const heading = `First difference at ${path}`;
  const areStrings = ruby.kind === "string" && port.kind === "string";
  if (!areStrings || Math.max(ruby.text.length, port.text.length) <= LONG_STRING) {
    return [heading, `  Ruby: ${show(ruby)}`, `  port: ${show(port)}`];
  }
  let offset = 0;
  while (offset < ruby.text.length && ruby.text[offset] === port.text[offset]) offset++;
  return [
    heading,
    `  at offset ${offset} of the string`,
    `  Ruby: ${excerpt(ruby.text, offset)}`,
    `  port: ${excerpt(port.text, offset)}`,
  ];
}
