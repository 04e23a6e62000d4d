import { readFileSync } from "node:fs";
import { Enumerable } from "ruby-enumerable";

export interface Package {
  name: string;
  version: string;
  license: string;
  dependencies: number;
}

type Json = Record<string, unknown>;

const isJson = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The packages of an npm lock file. `each` is all that it has to write. */
export class LockFile extends Enumerable<Package> {
  private constructor(private readonly lock: Json) {
    super();
  }

  static read(path: string): LockFile {
    const bytes = readFileSync(path);
    // Windows tools may save with a byte-order mark, in UTF-8 or UTF-16.
    const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
    const lock: unknown = JSON.parse(new TextDecoder(encoding).decode(bytes));
    if (!isJson(lock) || !("lockfileVersion" in lock)) {
      throw new Error("not an npm lock file: it has no lockfileVersion");
    }
    return new LockFile(lock);
  }

  *each(): Generator<Package> {
    if (!("packages" in this.lock)) return yield* nestedIn(this.lock);
    for (const [path, entry] of entriesOf(this.lock.packages)) {
      // The project and its workspaces have entries too.
      if (!path.includes("node_modules/") || entry.link) continue;
      yield describe(path.replace(/^.*node_modules\//, ""), entry, entry.dependencies);
    }
  }
}

/** Version 1 of the format nests its packages. */
function* nestedIn(parent: Json): Generator<Package> {
  for (const [name, entry] of entriesOf(parent.dependencies ?? {})) {
    yield describe(name, entry, entry.requires);
    yield* nestedIn(entry);
  }
}

function entriesOf(table: unknown): [string, Json][] {
  if (!isJson(table)) throw new Error("its list of packages is not an object");
  return Object.entries(table).map(([key, entry]) => {
    if (!isJson(entry)) throw new Error(`the entry "${key}" is not an object`);
    return [key, entry];
  });
}

function describe(name: string, { version, license }: Json, needs: unknown): Package {
  return {
    name,
    version: typeof version === "string" ? version : "?",
    license: typeof license === "string" ? license : "not stated",
    dependencies: isJson(needs) ? Object.keys(needs).length : 0,
  };
}
