import type { Reply, Services } from "./compiler-worker";

let worker: Worker | undefined;

/** Calls a function in the compiler's worker. The first call downloads it. */
export function askCompiler<Name extends keyof Services>(
  name: Name,
  ...args: Parameters<Services[Name]>
): Promise<ReturnType<Services[Name]>> {
  worker ??= new Worker(new URL("./compiler-worker.ts", import.meta.url), { type: "module" });
  const asked = worker;
  return new Promise((resolve, reject) => {
    const fail = (): void => {
      worker = undefined;
      reject(new Error("The TypeScript compiler could not be loaded."));
    };
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Reply>) => {
      asked.removeEventListener("error", fail);
      port1.close();
      if ("error" in data) reject(data.error);
      else resolve(data.value as ReturnType<Services[Name]>);
    };
    asked.addEventListener("error", fail);
    asked.postMessage([name, args], [port2]);
  });
}
