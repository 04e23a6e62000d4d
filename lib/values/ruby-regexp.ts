// Where the same text is one regular expression in Ruby and another in JS.

/** An escape, a POSIX class, the start of a special group, a quantifier with its suffix, or one character. */
const TOKEN =
  /\\[pPu]\{[^}]*\}|\\[^]|\[:\^?[a-z]+:\]|\[\^?|\(\?(?:<[=!]|[a-z-]+[:)]|[^])|(?:[*+?]|\{\d*,?\d*\})[+?]?|&&|[^]/gu;

const ESCAPE = /^\\[AzZhHRGKXeag]$/;
const POSIX_CLASS = /^\[:/;
const NEEDS_UNICODE_FLAG = /^\\[pPu]\{/;
/** Inline flags, comments, atomic and absent groups, conditions, possessive quantifiers, and `{,n}`. */
const OUTSIDE_A_CLASS = /^\(\?(?:[a-z-]+\)|[#>~('])$|^[*+?]\+$|^\{,\d+\}/;

/** Each token of a pattern, and whether it stands inside square brackets as JS reads them. */
function* tokensOf(source: string): Generator<[token: string, isInClass: boolean]> {
  let isInClass = false;
  for (const [token] of source.matchAll(TOKEN)) {
    yield [token, isInClass];
    if (token === "]") isInClass = false;
    else if (/^\[\^?$/.test(token)) isInClass = true;
  }
}

/** The first piece of syntax that only Ruby has, such as `\A`. JS takes most of them for plain letters. */
export function rubyOnlySyntax(source: string, flags = ""): string | undefined {
  for (const [token, isInClass] of tokensOf(source)) {
    const isRubys =
      ESCAPE.test(token) ||
      (NEEDS_UNICODE_FLAG.test(token) && !/[uv]/.test(flags)) ||
      (isInClass ? POSIX_CLASS.test(token) : OUTSIDE_A_CLASS.test(token));
    if (isRubys) return token;
  }
  return undefined;
}

/** A `^` or `$` that is an anchor. In Ruby it matches at every line, and in JS only with the `m` flag. */
export function lineAnchorIn(source: string): string | undefined {
  return [...tokensOf(source)].find(
    ([token, isInClass]) => !isInClass && /^[$^]$/.test(token),
  )?.[0];
}

/** Syntax that both languages have, but read otherwise: nested classes, `{n}?`, flags for a group, and a code point that JS would split. */
export function ambiguousSyntax(source: string): string | undefined {
  return [...tokensOf(source)].find(
    ([token, isInClass]) =>
      /[\u{10000}-\u{10ffff}]/u.test(token) ||
      (isInClass ? /^(\[|&&)/ : /^\{\d+\}\?$|^\(\?[a-z-]+:$/).test(token),
  )?.[0];
}
