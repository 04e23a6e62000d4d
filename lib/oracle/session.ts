import { wrongType } from "../values/conversion.js";
import { isTable, pairsOf } from "../values/guards.js";
import type { RubySide } from "./assert-same.js";
import { rubyTree } from "./comparison/ruby-tree.js";
import type { Connection } from "./connection.js";
import { Decoder } from "./decoder.js";
import { Encoder } from "./encoder.js";
import { type Handle, Handles } from "./handles.js";
import type { Launch } from "./launch.js";
import { dump, load } from "./marshal.js";
import type { ComparisonOptions, RubyOptions } from "./options.js";
import { bareName } from "./spelling.js";
import type { Wired, WireValue } from "./wire.js";

export type Locals = Readonly<Record<string, unknown>>;

interface Reply {
  readonly isRaised: boolean;
  readonly answer: Wired;
  /** The locals after the call, if they were asked for. */
  readonly after: Wired | null;
  readonly inputs: () => [name: string, value: unknown][];
}

/** The calls that can be made on one running Ruby. */
export class Session {
  readonly #connection: Connection;
  readonly #launch: Launch;
  readonly #options: RubyOptions;
  readonly #handles = new Handles();

  constructor(connection: Connection, launch: Launch, options: RubyOptions) {
    this.#connection = connection;
    this.#launch = launch;
    this.#options = options;
  }

  evaluate(code: string, locals: Locals): unknown {
    return this.#valueOf(this.#send(code, locals));
  }

  keep(code: string, locals: Locals): Handle {
    const id = this.#handles.nextId();
    const className = this.#valueOf(this.#send(code, locals, id));
    return this.#handles.add(id, className as string);
  }

  runForComparison(code: string, locals: Locals, options: ComparisonOptions): RubySide {
    const { isRaised, answer, after, inputs } = this.#send(code, locals, null, options);
    const error = isRaised ? (this.#decoded(answer) as Error) : undefined;
    const tree = rubyTree(answer);
    return { code, inputs, isRaised, tree, error, after: after ? rubyTree(after).items : [] };
  }

  #decoded([root, nodes]: Wired): unknown {
    return new Decoder(nodes, this.#launch.toUserPaths).decode(root);
  }

  #valueOf({ isRaised, answer }: Reply): unknown {
    const value = this.#decoded(answer);
    if (isRaised) throw value;
    return value;
  }

  /** child/bridge.rb reads the request in this order. */
  #send(
    code: string,
    given: Locals,
    handle: number | null = null,
    options?: ComparisonOptions,
  ): Reply {
    if (typeof code !== "string") throw wrongType(code, "a string of Ruby code");
    if (!isTable(given)) throw wrongType(given, "an object of local variables");
    const encoder = new Encoder(this.#handles, this.#options);
    const pairs = [...pairsOf(given)];
    const names = pairs.map(([name]) => String(name));
    const values = pairs.map(([, value]) => encoder.encode(value));
    const comparison = options
      ? [Boolean(options.exact), Boolean(options.tolerance), (options.ignore ?? []).map(bareName)]
      : null;
    const released = this.#handles.takeReleased();
    const request = dump([code, names, values, encoder.nodes, released, handle, comparison]);
    const [status, answer, after] = load(this.#connection.ask(request)) as [
      string,
      Wired,
      Wired | null,
    ];
    if (status === "refused") throw new TypeError(answer[0] as string);
    const inputs = (): [string, unknown][] => {
      const decoder = new InputDecoder(encoder.nodes);
      return names.map((name, at) => [name, decoder.decode(values[at])]);
    };
    return { isRaised: status === "raised", answer, after, inputs };
  }
}

/** Reads a request back for a report, which shows its Symbols as such. */
class InputDecoder extends Decoder {
  override decode(value: WireValue): unknown {
    const node = this.nodeOf(value);
    if (node?.[0] === "regexp") return { inspect: () => `/${node[1]}/` };
    return node?.[0] === "symbol" ? Symbol.for(node[1]) : super.decode(value);
  }
}
