/** How the answer of the TypeScript stands to Ruby's, by the comparison of `assertSame`. */
export type Comparison =
  | { kind: "same" }
  /** Both raised one class of error, with a message that is each language's own. */
  | { kind: "same class" }
  | { kind: "different"; lines: string[] }
  | { kind: "unreadable"; reason: string };

/** How a run ended. */
export interface Outcome {
  /** A `statement` ended in something that has no value. A `failure` did not run to its end. */
  kind: "value" | "nil" | "error" | "statement" | "failure";
  /** What the page shows. */
  text: string;
  /** All that the code printed, unless that is too much to keep. */
  printed?: string;
  /** Ruby's answer, as playground.rb wrote it. */
  wire?: string;
  comparison?: Comparison;
}

/** What a worker tells the page. Each step of a run has the whole time limit. */
export type Report = { kind: "step" } | { kind: "printed"; text: string } | Outcome;
