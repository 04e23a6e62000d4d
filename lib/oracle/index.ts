import { wrongType } from "../values/conversion.js";
import { isTable, pairsOf, propertyOf } from "../values/guards.js";
import { BRIDGE, ENVIRONMENT } from "./bridge.js";
import { decoder, encoder, type Node } from "./wire.js";
import { loadPeers, type Peers } from "./peers.cjs";

declare const WebAssembly: { compile(binary: Uint8Array): Promise<unknown> };

/** A running Ruby. Methods and classes that one `eval` defines stay for the next; locals do not. */
export interface Ruby {
  /**
   * Runs Ruby code and gives its value as JS values. The locals are passed as data, and never
   * become part of the code.
   * @throws A Ruby exception, with its class as the `name`; TypeError for a value that is no data.
   * @example
   * const ruby = await startRuby();
   * ruby.eval("words.tally", { words: ["a", "b", "a"] }); // => {"a" => 2, "b" => 1}
   */
  eval(code: string, locals?: Readonly<Record<string, unknown>>): unknown;
}

function findPeers(): Peers {
  try {
    return loadPeers();
  } catch (cause) {
    if (propertyOf(cause, "code") !== "MODULE_NOT_FOUND") throw cause;
    throw new Error(
      "startRuby needs two more packages: npm install --save-dev --save-exact @ruby/wasm-wasi@2.10.1 @ruby/4.0-wasm-wasi@2.10.1",
      { cause },
    );
  }
}

/**
 * Boots real CRuby 4.0, compiled to WebAssembly. That takes a second or two, so share the result.
 * @throws Error that says what to install, if the two optional peer packages are missing.
 * @example
 * const ruby = await startRuby();
 * ruby.eval("2 ** 64"); // => 18446744073709551616
 */
export async function startRuby(): Promise<Ruby> {
  const { binary, boot } = findPeers();
  const { vm } = await boot(await WebAssembly.compile(binary), { env: ENVIRONMENT });
  const bridge = vm.eval(BRIDGE);
  let crash: Error | undefined;
  // The bridge rescues whatever Ruby raises, so an error here has left the machine's memory unsound.
  const send = (request: string): string => {
    if (crash) throw crash;
    try {
      return bridge.call("run", vm.wrap(request)).toString();
    } catch (cause) {
      throw (crash = new Error("this Ruby has crashed: call startRuby again", { cause }));
    }
  };
  return {
    eval(code, locals = {}) {
      if (typeof code !== "string") throw wrongType(code, "a string of Ruby code");
      if (!isTable(locals)) throw wrongType(locals, "an object of local variables");
      const nodes: Node[] = [];
      const encode = encoder(nodes);
      const positions = Array.from(pairsOf(locals), ([name, value]) => [name, encode(value)]);
      const reply = send(JSON.stringify([code, positions, nodes]));
      const [isRaised, answer] = JSON.parse(reply) as [boolean, Node[]];
      const value = decoder(answer)(0);
      if (isRaised) throw value;
      return value;
    },
  };
}
