import type { Report } from "./answer";

// What both workers need to talk to the page.

const MOST_PRINTED = 20_000;
let printed = 0;

export function report(message: Report): void {
  postMessage(message);
}

/** A loop that prints for ever must not flood the page. */
export function print(text: string): void {
  if (printed >= MOST_PRINTED || text === "") return;
  const shown = text.slice(0, MOST_PRINTED - printed);
  printed += text.length;
  report({
    kind: "printed",
    text: printed < MOST_PRINTED ? shown : `${shown}\n(The rest is left out.)`,
  });
}
