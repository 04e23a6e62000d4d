/** `line_number` as `lineNumber`. */
export function camelCase(name: string): string {
  return name.replace(/(?<=[^_])_+([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** `unitPrice` as `unit_price`, and `userID` as `user_id`. A key that is no such name is data, and stays. */
export function snakeCase(name: string): string {
  if (!/^_*[a-z]\w*$/.test(name)) return name;
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase();
}

/** What all spellings of a field have in common. child/comparing.rb has the same rule. */
export function bareName(name: string): string {
  return name.replace(/[@_]/g, "").toLowerCase();
}

/** Whether a name of the port's is one of Ruby's, in JS's spelling. */
export function isRespelling(ruby: string, port: string): boolean {
  return camelCase(ruby) === port || snakeCase(port) === ruby;
}
