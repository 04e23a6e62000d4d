import { compare } from "./order.js";

/** For each last character of its kind: what it wraps around to, and what it carries. */
const WRAPS: Record<string, string | undefined> = { z: "aa", Z: "AA", 9: "01" };

const isDigit = (character: string): boolean => /\d/.test(character);
const isAlphanumeric = (character: string): boolean => /[\p{Alphabetic}\p{Nd}]/u.test(character);

function shifted(character: string, distance: number): string {
  return String.fromCodePoint((character.codePointAt(0) ?? 0) + distance);
}

/** Ruby's `String#succ`: counts up the rightmost letters and digits, carrying leftwards. */
export function successorOf(text: string): string {
  const characters = [...text];
  let carried = -1;
  let carry = "";
  for (let at = characters.length - 1; at >= 0; at--) {
    const character = characters[at];
    if (!isAlphanumeric(character)) continue;
    // A carry crosses punctuation only between two digits or two letters.
    if (carried > at + 1 && isDigit(character) !== isDigit(carry)) break;
    const wrap = WRAPS[character];
    if (!wrap) {
      const next = shifted(character, 1);
      characters[at] = isAlphanumeric(next) ? next : shifted(character, 2);
      return characters.join("");
    }
    [characters[at], carry] = wrap;
    carried = at;
  }
  if (carry) characters.splice(carried, 0, carry);
  else if (text) characters.push(shifted(characters.pop() ?? "", 1));
  return characters.join("");
}

function byteLength(text: string): number {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, "\ufffd")).replace(/%../g, ".").length;
}

/** Ruby's `String#upto`, which a Range of strings follows. */
export function* stringsUpTo(first: string, last: string, excludeEnd: boolean): Generator<string> {
  if (byteLength(first) === 1 && byteLength(last) === 1) {
    for (let text = first; excludeEnd ? text < last : text <= last; text = shifted(text, 1)) {
      yield text;
    }
  } else if ([first, last].every((text) => /^\d+$/.test(text))) {
    const end = BigInt(last) - (excludeEnd ? 1n : 0n);
    for (let number = BigInt(first); number <= end; number++) {
      yield String(number).padStart(first.length, "0");
    }
  } else if (compare(first, last) !== 1) {
    const beyond = successorOf(last);
    for (let text = first; text !== beyond && !(excludeEnd && text === last);) {
      yield text;
      text = successorOf(text);
      if (!text || byteLength(text) > byteLength(last)) return;
    }
  }
}
