import type { Outcome } from "./outcome";

export interface Verdict {
  kind: "equal" | "different" | "unknown";
  text: string;
  /** Where the two sides first differ. */
  details?: string[];
}

const equal = (text: string): Verdict => ({ kind: "equal", text });
const unknown = (text: string): Verdict => ({ kind: "unknown", text });
const different = (text: string, details: string[]): Verdict => ({
  kind: "different",
  text,
  details,
});

function verdictOnAnswers(ruby: Outcome, { kind, comparison }: Outcome): Verdict {
  switch (comparison?.kind) {
    case undefined:
      return kind === "statement"
        ? unknown(
            "The answers were not compared, because the TypeScript's last statement has no value.",
          )
        : unknown("Not compared, because a side has no answer.");
    case "unreadable":
      return unknown(`Not compared: ${comparison.reason}.`);
    case "different":
      return different("The answers differ.", comparison.lines);
    case "same class":
      return unknown(
        `Both raise ${ruby.text.split(": ")[0]}. Read the messages to see if the cause is the same.`,
      );
    case "same":
      if (kind === "nil") return unknown("Both answers are nil.");
      return equal(kind === "error" ? "Both raise the same error." : "The answers are equal.");
  }
}

const CONTEXT = 40;

function firstDifferentLine(ruby: string, ours: string): string[] {
  let offset = 0;
  while (ruby[offset] === ours[offset]) offset++;
  const before = ruby.slice(0, offset).split("\n");
  const start = offset - Math.min(before[before.length - 1].length, CONTEXT);
  const lineOf = (text: string): string => {
    const [line] = /.*\n?/.exec(text.slice(start, offset + CONTEXT)) ?? [];
    return line ? JSON.stringify(line) : "nothing";
  };
  return [
    `First difference at printed line ${before.length}`,
    `  Ruby: ${lineOf(ruby)}`,
    `  port: ${lineOf(ours)}`,
  ];
}

/** Says "equal" only of what it has compared, and never when both sides are empty. */
export function verdictOn(ruby: Outcome, ours: Outcome): Verdict {
  if (ruby.kind === "failure" || ours.kind === "failure") {
    return unknown("Not compared, because a side has no answer.");
  }
  const answers = verdictOnAnswers(ruby, ours);
  if (ruby.printed === "" && ours.printed === "") return answers;
  if (ruby.printed === undefined || ours.printed === undefined) {
    const text = `${answers.text} The printed output is too long, and was not compared.`;
    return answers.kind === "different" ? { ...answers, text } : unknown(text);
  }
  if (ruby.printed !== ours.printed) {
    const details = firstDifferentLine(ruby.printed, ours.printed);
    return answers.details
      ? different("The answers differ, and so does the printed output.", [
          ...answers.details,
          ...details,
        ])
      : different("The printed output differs.", details);
  }
  if (ruby.kind === "nil" && ["nil", "statement"].includes(ours.kind)) {
    return equal("The printed output is equal.");
  }
  return { ...answers, text: `${answers.text} Both print the same.` };
}
