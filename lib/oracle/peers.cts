// CommonJS in both builds: `require` is the one loader that Node, Jest and their kin all offer, and
// it resolves from this package, where a package manager has put the peers.
import { readFileSync } from "node:fs";

export interface RubyValue {
  call(method: string, ...args: RubyValue[]): RubyValue;
  toString(): string;
}

export interface RubyMachine {
  eval(code: string): RubyValue;
  wrap(value: unknown): RubyValue;
}

export interface Peers {
  readonly binary: Uint8Array;
  readonly boot: (
    compiled: unknown,
    options: { env: Record<string, string> },
  ) => Promise<{ vm: RubyMachine }>;
}

export function loadPeers(): Peers {
  const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/node") as {
    DefaultRubyVM: Peers["boot"];
  };
  const binary = readFileSync(require.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm"));
  return { binary, boot: DefaultRubyVM };
}
