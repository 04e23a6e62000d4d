import type { Rules } from "../../lib/oracle/comparison/adjustments";
import { show } from "../../lib/oracle/comparison/notation";
import { rubyTree } from "../../lib/oracle/comparison/ruby-tree";
import { disagreement, type Result } from "../../lib/oracle/comparison/verdict";
import type { Wired } from "../../lib/oracle/wire";
import type { Comparison, Outcome } from "./outcome";

// The playground compares as `assertSame` does under `exact`, and with the same code.

export const RULES: Rules = {
  exact: true,
  tolerance: 0,
  snakeCaseKeys: false,
  areLocals: false,
  isIgnored: () => false,
};

/** JSON has no bigint, NaN or Infinity, so playground.rb sends these as text. */
function withNumbers(_key: string, value: { bigint?: string; float?: string } | null): unknown {
  if (value?.bigint) return BigInt(value.bigint);
  return value?.float ? Number(value.float) : value;
}

export function rubyResult(wire: string): Result {
  const [isRaised, wired]: [boolean, Wired] = JSON.parse(wire, withNumbers);
  return { isRaised, tree: rubyTree(wired) };
}

export function outcomeOf({ isRaised, tree }: Result): Outcome {
  const text = tree.kind === "unreadable" ? `(${tree.text})` : show(tree);
  if (isRaised) return { kind: "error", text: text.replace(/^#<(.*?)>?$/s, "$1") };
  return { kind: tree.kind === "nil" ? "nil" : "value", text };
}

export function compared(ruby: Result, ours: Result): Comparison {
  try {
    const lines = disagreement(ruby, ours, RULES);
    if (lines.length > 0) return { kind: "different", lines };
  } catch (error) {
    return { kind: "unreadable", reason: error instanceof Error ? error.message : String(error) };
  }
  return {
    kind: ruby.isRaised && ruby.tree.traits.includes("from a library") ? "same class" : "same",
  };
}
