export const code = (text) => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``);

export const fence = (language, text) => `\`\`\`\`${language}\n${text.trimEnd()}\n\`\`\`\``;

export const heading = (level, text) => `${"#".repeat(level)} ${text}`;

/** Plain text, in which only `code` has a meaning. */
export const prose = (text) =>
  text.replace(/(`.*?`)|[<*_[\\]/gs, (match, quoted) => quoted ?? `\\${match}`);

export function table(header, rows) {
  return [header, header.map(() => "---"), ...rows]
    .map(
      (cells) =>
        `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", " ")).join(" | ")} |`,
    )
    .join("\n");
}

/** Joins paragraphs, of which some may be nested in arrays or left out. */
export const blocks = (...parts) => parts.flat(Infinity).filter(Boolean).join("\n\n");

export const withFrontMatter = (data, body) => `---\n${JSON.stringify(data)}\n---\n\n${body}\n`;
