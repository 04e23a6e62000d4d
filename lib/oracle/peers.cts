// CommonJS in both builds: `require` is the one loader that Node and its test runners all offer, and
// it resolves from this package, where a package manager has put the peers.

/** The paths of the WebAssembly Ruby, and of the module that boots it. */
export interface Peers {
  readonly binary: string;
  readonly loader: string;
}

export function loadPeers(): Peers {
  return {
    loader: require.resolve("@ruby/wasm-wasi"),
    binary: require.resolve("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm"),
  };
}
