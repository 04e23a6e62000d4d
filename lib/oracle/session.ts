import { wrongType } from "../values/conversion.js";
import { isTable, pairsOf } from "../values/guards.js";
import type { RubySide } from "./assert-same.js";
import type { Connection } from "./connection.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import { type Handle, Handles } from "./handles.js";
import type { Launch } from "./launch.js";
import { ComparingDecoder } from "./ruby-data.js";
import type { WireNode, WireValue } from "./wire.js";

export type Locals = Readonly<Record<string, unknown>>;

interface Reply {
  readonly isRaised: boolean;
  readonly root: WireValue;
  readonly nodes: WireNode[];
  readonly inputs: () => [name: string, value: unknown][];
}

/** The calls that can be made on one running Ruby. */
export class Session {
  readonly #connection: Connection;
  readonly #launch: Launch;
  readonly #symbolizesKeys: boolean;
  readonly #handles = new Handles();

  constructor(connection: Connection, launch: Launch, symbolizesKeys: boolean) {
    this.#connection = connection;
    this.#launch = launch;
    this.#symbolizesKeys = symbolizesKeys;
  }

  evaluate(code: string, locals: Locals): unknown {
    return this.#valueOf(this.#send(code, locals, {}));
  }

  keep(code: string, locals: Locals): Handle {
    const id = this.#handles.nextId();
    const className = this.#valueOf(this.#send(code, locals, { handle: id }));
    return this.#handles.add(id, className as string);
  }

  runForComparison(code: string, locals: Locals): RubySide {
    const { isRaised, root, nodes, inputs } = this.#send(code, locals, { opensInstances: true });
    const decoder = new ComparingDecoder(nodes, this.#launch.toUserPaths);
    const value = decoder.decode(root);
    return { code, decoder, inputs, result: isRaised ? { error: value } : { value } };
  }

  #valueOf({ isRaised, root, nodes }: Reply): unknown {
    const value = new Decoder(nodes, this.#launch.toUserPaths).decode(root);
    if (isRaised) throw value;
    return value;
  }

  #send(code: string, given: Locals, settings: { handle?: number; opensInstances?: true }): Reply {
    if (typeof code !== "string") throw wrongType(code, "a string of Ruby code");
    if (!isTable(given)) throw wrongType(given, "an object of local variables");
    const encoder = new Encoder(this.#handles, this.#symbolizesKeys);
    const locals = Array.from(
      pairsOf(given),
      ([name, value]) => [String(name), encoder.encode(value)] as const,
    );
    const request = {
      ...settings,
      code,
      locals,
      nodes: encoder.nodes,
      released: this.#handles.takeReleased(),
    };
    const reply = this.#connection.ask(JSON.stringify(request));
    const [status, root, nodes] = JSON.parse(reply) as [string, WireValue, WireNode[]];
    if (status === "refused") throw new TypeError(root as string);
    const inputs = (): [string, unknown][] => {
      const decoder = new InputDecoder(encoder.nodes);
      return locals.map(([name, value]) => [name, decoder.decode(value)]);
    };
    return { isRaised: status === "raised", root, nodes, inputs };
  }
}

/** Reads a request back for a report, which shows its Symbols as such. */
class InputDecoder extends Decoder {
  override decode(value: WireValue): unknown {
    const decoded = super.decode(value);
    return this.tagOf(value) === "symbol" ? Symbol.for(decoded as string) : decoded;
  }
}
