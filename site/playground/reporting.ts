import type { Outcome, Report } from "./outcome";

// What both workers need to talk to the page. A loop that prints for ever must not flood it.

const MOST_LINES = 200;
const MOST_SHOWN = 5000;
const MOST_COMPARED = 5_000_000;
const COLOUR_CODE = new RegExp(`${String.fromCharCode(27)}\\[[\\d;]*m`, "g");

let printed = "";
let isCut = false;

const report = (message: Report): void => postMessage(message);

function shortened(text: string): string {
  return text.slice(0, MOST_SHOWN).split("\n", MOST_LINES).join("\n");
}

const REST = "\n(The rest is left out.)";

export function startStep(): void {
  report({ kind: "step" });
}

export function print(text: string): void {
  if (printed.length <= MOST_COMPARED) printed += text;
  if (isCut || text === "") return;
  const shown = shortened(printed);
  isCut = shown !== printed;
  report({ kind: "printed", text: isCut ? shown + REST : shown });
}

export function finish(outcome: Outcome): void {
  const whole = outcome.text.replace(COLOUR_CODE, "");
  const text = shortened(whole);
  report({
    ...outcome,
    text: text === whole ? text : text + REST,
    printed: printed.length > MOST_COMPARED ? undefined : printed,
  });
}
