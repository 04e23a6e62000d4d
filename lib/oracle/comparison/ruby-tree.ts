import { regExpOf } from "../regexps.js";
import type { Wired, WireNode, WireValue } from "../wire.js";
import {
  type Field,
  type Kind,
  type Node,
  node,
  primitiveNode,
  timeNode,
  type Trait,
} from "./tree.js";

/** A node without its parts. ../child/comparing.rb writes the tags, and as their text, the traits. */
function shellOf(wired: WireNode): Node {
  const [tag, text, parts] = wired;
  const traitsIn = (names: WireValue): Trait[] =>
    names ? (String(names).split(",") as Trait[]) : [];
  switch (tag) {
    case "float":
      return { ...primitiveNode(parts[0] as number), traits: ["float"] };
    case "time":
    case "date":
      return parts.length > 0 ? timeNode(new Date(Number(parts[0]))) : node("date", text);
    case "regexp": {
      const regExp = regExpOf(wired);
      return typeof regExp === "string"
        ? node("unreadable", regExp, ["regexp"])
        : node(tag, String(regExp));
    }
    case "error":
      return node(tag, text, traitsIn(parts[3]));
    case "array":
    case "set":
    case "hash":
      return node(tag, "", tag === "hash" ? ["hash"] : []);
    case "record":
    case "iterable":
      return node(tag, "", traitsIn(text));
    default:
      return node(tag as Kind, text);
  }
}

/** The tree of a value that Ruby has sent. */
export function rubyTree([root, wired]: Wired): Node {
  const nodes = wired.map(shellOf);
  const nodeOf = (value: WireValue): Node =>
    Array.isArray(value) ? nodes[value[0]] : primitiveNode(value);
  const fieldsOf = (parts: WireValue[], role: Field["role"]): Field[] =>
    parts.flatMap((name, at) =>
      at % 2 === 0 ? [{ name: String(name), role, value: () => nodeOf(parts[at + 1]) }] : [],
    );

  for (const [at, [tag, , parts, instance]] of wired.entries()) {
    const made = nodes[at];
    if (["array", "set", "hash", "iterable", "range"].includes(tag)) made.items = parts.map(nodeOf);
    if (tag === "record") made.fields = fieldsOf(parts, "member");
    if (tag === "error") {
      made.fields = [
        ...fieldsOf(["message", parts[0]], "member"),
        ...fieldsOf(parts.slice(4), "attribute"),
      ];
    }
    if (!instance) continue;
    const [, className, variables] = wired[instance[0]];
    made.className = className;
    made.fields.push(...fieldsOf(variables, "variable"));
  }
  return nodeOf(root);
}
