import { propertyOf } from "../values/guards.js";
import { dump } from "./marshal.js";
import { findFolder, type RubyOptions } from "./options.js";
import { basename, join, relative, sep } from "node:path";
import process from "node:process";
import { BRIDGE, WASM_RUBY } from "./child/files.cjs";
import { loadPeers, type Peers } from "./peers.cjs";

/** Rewrites the paths of Ruby files in a text as the user knows them; or if told to, every path. */
export type ToUserPaths = (text: string, isAnyPath: boolean) => string;

type Environment = Record<string, string | undefined>;

/** How to start one kind of Ruby. */
export interface Launch {
  readonly command: readonly string[];
  readonly cwd: string | undefined;
  readonly env: Environment;
  readonly timeToStart: number;
  /** The kind of pipe to its descriptors 3 and 4. */
  readonly pipe: "pipe" | "overlapped";
  /** The message for a Ruby that ended before it was ready. */
  readonly explain: (reason: string) => string;
  readonly toUserPaths: ToUserPaths;
}

/** The exit status by which child/bridge.rb says that it has no line to Node. */
const NO_DESCRIPTORS = "exit status 78";

/** Ruby takes the encoding of `ENV` and of file names from the locale. */
function inUtf8(env: Environment): Environment {
  if (/utf-?8/i.test(env.LC_ALL || env.LC_CTYPE || env.LANG || "")) return env;
  return { ...env, [env.LC_ALL ? "LC_ALL" : "LC_CTYPE"]: "C.UTF-8" };
}

export function launchFor(options: RubyOptions): Launch {
  const { command, stableSort = false, timeout = Infinity } = options;
  const cwd = options.cwd === undefined ? undefined : findFolder("cwd", options.cwd);
  const loadPath = (options.loadPath ?? []).map((folder) => findFolder("loadPath", folder, cwd));
  if (!command) return wasmLaunch(loadPath, options);
  return {
    command: [...command, BRIDGE, dump([loadPath, stableSort])],
    cwd,
    env: inUtf8({ ...process.env, ...options.env }),
    timeToStart: timeout,
    pipe: "pipe",
    explain(reason) {
      const cause =
        reason === NO_DESCRIPTORS
          ? "the command must hand file descriptors 3 and 4 on to Ruby, and has closed them"
          : reason;
      return `could not start Ruby 3.1 or later with "${command.join(" ")}": ${cause}`;
    },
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

/** A `timeout` that suits a call is often less than the second or two in which this Ruby boots. */
const LEAST_TIME_TO_BOOT = 60_000;

/** What is set for a Ruby on this machine would only mislead this one. */
const FOR_NATIVE_RUBY = /^(RUBY|GEM_|BUNDLE)/;

function wasmLaunch(folders: string[], options: RubyOptions): Launch {
  const { stableSort = false, timeout = Infinity } = options;
  const inherited = Object.entries(process.env).filter(([name]) => !FOR_NATIVE_RUBY.test(name));
  // Their WASI cannot run it.
  const isOtherRuntime = "bun" in process.versions || "deno" in process.versions;
  const mounts = mountsFor(folders);
  const loadPath = folders.flatMap((folder) =>
    [...mounts]
      .filter(([, root]) => isInside(folder, root))
      .map(([mount, root]) => join(mount, relative(root, folder)).replaceAll(sep, "/")),
  );
  const machine = { ...findPeers(), preopens: Object.fromEntries(mounts) };
  return {
    command: [
      isOtherRuntime ? "node" : process.execPath,
      "--no-warnings",
      // On Node 20, a fast call into WASI can corrupt the heap, and a `require` then ends in SIGSEGV.
      "--no-turbo-fast-api-calls",
      WASM_RUBY,
      JSON.stringify(machine),
      dump([loadPath, stableSort]),
    ],
    cwd: undefined,
    env: { ...Object.fromEntries(inherited), ...options.env },
    timeToStart: Math.max(timeout, LEAST_TIME_TO_BOOT),
    // This child writes to the pipe that it is reading. On Windows that blocks a plain one: nodejs/node#43936.
    pipe: process.platform === "win32" ? "overlapped" : "pipe",
    explain(reason) {
      const advice = reason.includes("ENOENT")
        ? "It runs in Node, which has to be on the PATH; or pass a command"
        : "It is tested with version 2.10.1 of @ruby/wasm-wasi and @ruby/4.0-wasm-wasi";
      return `could not start the WebAssembly Ruby (${reason}). ${advice}`;
    },
    toUserPaths: (text, isAnyPath) =>
      text.replace(/(?<![\w./])(\/[^/\n]+)(\/[^:\n]*)/g, (path, mount: string, rest: string) =>
        isAnyPath || /\.rb\b/.test(rest) ? (mounts.get(mount) ?? mount) + rest : path,
      ),
  };
}
