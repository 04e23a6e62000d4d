import type { Launch } from "./launch.js";
import { once } from "node:events";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { RELAY } from "./child/files.cjs";

/** What `child/relay.cjs` is started with. */
export interface RelayData {
  readonly command: readonly string[];
  readonly cwd: string | undefined;
  readonly env: Launch["env"];
  readonly pipe: Launch["pipe"];
  /** The milliseconds until Ruby has to be ready. */
  readonly timeToStart: number;
  /** Takes a request, or `null` to end the child. Gives reports. */
  readonly port: MessagePort;
  /** Counts the reports. */
  readonly signal: Int32Array;
}

export type Report = { reply: string } | { ended: string };

/** How long a killed child is waited for, in milliseconds. */
const TIME_TO_DIE = 2000;

/** A synchronous line to Ruby's process. Once that has ended, every call throws the reason. */
export class Connection {
  #failure: string | undefined;
  readonly #port: MessagePort;
  readonly #signal: Int32Array;
  readonly #timeout: number;

  private constructor(port: MessagePort, signal: Int32Array, timeout: number) {
    this.#port = port;
    this.#signal = signal;
    this.#timeout = timeout;
  }

  static async open(
    { explain, command, cwd, env, pipe, timeToStart }: Launch,
    timeout: number,
  ): Promise<Connection> {
    const { port1, port2 } = new MessageChannel();
    const signal = new Int32Array(new SharedArrayBuffer(4));
    const workerData: RelayData = { command, cwd, env, pipe, timeToStart, port: port2, signal };
    const relay = new Worker(RELAY, { workerData, transferList: [port2], execArgv: [] });
    const [report] = (await once(relay, "message")) as [Report];
    relay.unref();
    if ("ended" in report) throw new Error(explain(report.ended));
    return new Connection(port1, signal, timeout);
  }

  ask(request: string): string {
    if (this.#failure === undefined) {
      this.#port.postMessage(request);
      const report = this.#receive(this.#timeout);
      if (report && "reply" in report) return report.reply;
      if (report) this.#failure = `has crashed (${report.ended})`;
      else this.end(`has timed out after ${this.#timeout} ms`);
    }
    throw new Error(`this Ruby ${this.#failure}: call startRuby again`);
  }

  end(reason: string): void {
    if (this.#failure !== undefined) return;
    this.#failure = reason;
    this.#port.postMessage(null);
    let report = this.#receive(TIME_TO_DIE);
    // A reply may have come just too late.
    while (report && "reply" in report) report = this.#receive(TIME_TO_DIE);
  }

  #receive(timeout: number): Report | undefined {
    for (;;) {
      const count = Atomics.load(this.#signal, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received) return received.message as Report;
      if (Atomics.wait(this.#signal, 0, count, timeout) === "timed-out") return undefined;
    }
  }
}
