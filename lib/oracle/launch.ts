import { propertyOf } from "../values/guards.js";
import { findFolder, type RubyOptions } from "./options.js";
import { basename, join, relative, sep } from "node:path";
import { execPath } from "node:process";
import { BRIDGE, WASM_RUBY } from "./child/files.cjs";
import { loadPeers, type Peers } from "./peers.cjs";

/** How to start one kind of Ruby. */
export interface Launch {
  readonly command: readonly string[];
  readonly cwd: string | undefined;
  /** The message for a Ruby that ended before it was ready. */
  readonly explain: (reason: string) => string;
  /** Rewrites the paths in a text as the user knows them. */
  readonly toUserPaths: (text: string) => string;
}

export function launchFor(options: RubyOptions): Launch {
  const { command, stableSort } = options;
  const cwd = options.cwd === undefined ? undefined : findFolder("cwd", options.cwd);
  const loadPath = (options.loadPath ?? []).map((folder) => findFolder("loadPath", folder, cwd));
  if (!command) return wasmLaunch(loadPath, stableSort);
  return {
    command: [...command, BRIDGE, JSON.stringify({ loadPath, stableSort })],
    cwd,
    explain: (reason) => `could not start Ruby 3.1 or later with "${command.join(" ")}": ${reason}`,
    toUserPaths: (text) => text,
  };
}

const INSTALL =
  "npm install --save-dev --save-exact @ruby/wasm-wasi@2.10.1 @ruby/4.0-wasm-wasi@2.10.1";

function findPeers(): Peers {
  try {
    return loadPeers();
  } catch (cause) {
    if (propertyOf(cause, "code") !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(`startRuby needs a command, or two more packages: ${INSTALL}`, { cause });
  }
}

const isInside = (inner: string, outer: string): boolean =>
  join(inner, sep).startsWith(join(outer, sep));

/**
 * Where Ruby sees each folder. Its `require` resolves every parent of a path, so they stand at the top
 * level; under their own names, so that `require_relative` finds a neighbour.
 */
function mountsFor(folders: string[]): Map<string, string> {
  const mounts = new Map<string, string>();
  for (const folder of new Set(folders)) {
    if (folders.some((other) => other !== folder && isInside(folder, other))) continue;
    let mount = `/${basename(folder) || "root"}`;
    // The build keeps its own files in these two.
    while (mounts.has(mount) || mount === "/usr" || mount === "/bundle") mount += "_";
    mounts.set(mount, folder);
  }
  return mounts;
}

function wasmLaunch(folders: string[], stableSort: boolean | undefined): Launch {
  const mounts = mountsFor(folders);
  const loadPath = folders.flatMap((folder) =>
    [...mounts]
      .filter(([, root]) => isInside(folder, root))
      .map(([mount, root]) => join(mount, relative(root, folder)).replaceAll(sep, "/")),
  );
  const machine = { ...findPeers(), preopens: Object.fromEntries(mounts) };
  return {
    command: [
      execPath,
      "--no-warnings",
      // On Node 20, a fast call into WASI can corrupt the heap, and a `require` then ends in SIGSEGV.
      "--no-turbo-fast-api-calls",
      WASM_RUBY,
      JSON.stringify(machine),
      JSON.stringify({ loadPath, stableSort }),
    ],
    cwd: undefined,
    explain: (reason) =>
      `could not start the WebAssembly Ruby (${reason}). These versions work: ${INSTALL}`,
    toUserPaths: (text) =>
      text.replace(/(?<![\w./])\/[^/\n]+(?=\/)/g, (mount) => mounts.get(mount) ?? mount),
  };
}
