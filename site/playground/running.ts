import rubyUrl from "@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm?url";
import { askCompiler } from "./compiler";
import type { Outcome, Report } from "./outcome";

const TIME_LIMIT_SECONDS = 5;

/** The size of Ruby's file. A server that compresses it gives another length. */
declare const RUBY_BYTES: number;
export const RUBY_MEGABYTES = Math.round(RUBY_BYTES / 1e6);

/** Takes all that is shown of what the code has printed so far. */
type Print = (text: string) => void;

/** Each run has a worker of its own, so that it sees nothing of the run before. */
function runIn(worker: Worker, request: object, print: Print): Promise<Outcome> {
  let timer: number | undefined;
  return new Promise<Outcome>((resolve) => {
    const fail = (text: string): void => resolve({ kind: "failure", text });
    worker.onerror = (event) => fail(event.message ?? "The playground could not be loaded.");
    worker.onmessage = ({ data }: MessageEvent<Report | undefined>) => {
      switch (data?.kind) {
        case "step":
          clearTimeout(timer);
          timer = window.setTimeout(
            fail,
            TIME_LIMIT_SECONDS * 1000,
            `Stopped after ${TIME_LIMIT_SECONDS} seconds.`,
          );
          return;
        case "printed":
          return print(data.text);
        case "value":
        case "nil":
        case "error":
        case "statement":
        case "failure":
          return resolve(data);
      }
    };
    worker.postMessage(request);
  }).finally(() => {
    clearTimeout(timer);
    worker.terminate();
  });
}

/** With Ruby's answer in `wire`, the outcome has the comparison of the two. */
export async function runTypeScript(source: string, print: Print, wire?: string): Promise<Outcome> {
  let script: string;
  try {
    script = await askCompiler("compile", source);
  } catch (error) {
    return { kind: "failure", text: String(error) };
  }
  const worker = new Worker(new URL("./typescript-worker.ts", import.meta.url), { type: "module" });
  return runIn(worker, { script, wire }, print);
}

async function download(onProgress: (fraction: number) => void): Promise<WebAssembly.Module> {
  onProgress(0);
  const response = await fetch(rubyUrl);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, next) {
      received += chunk.length;
      onProgress(received / RUBY_BYTES);
      next.enqueue(chunk);
    },
  });
  return WebAssembly.compile(await new Response(response.body?.pipeThrough(counter)).arrayBuffer());
}

let ruby: WebAssembly.Module | undefined;

export async function runRuby(
  source: string,
  print: Print,
  onProgress: (fraction: number) => void,
): Promise<Outcome> {
  try {
    ruby ??= await download(onProgress);
  } catch (error) {
    return { kind: "failure", text: `Ruby could not be loaded. ${String(error)}` };
  }
  const worker = new Worker(new URL("./ruby-worker.ts", import.meta.url), { type: "module" });
  return runIn(worker, { source, module: ruby }, print);
}
