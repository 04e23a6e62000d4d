import { compile } from "./compile";
import { completions, description, errors } from "./language-service";

const SERVICES = { compile, completions, description, errors };

export type Services = typeof SERVICES;

export type Reply = { value: unknown } | { error: unknown };

addEventListener(
  "message",
  ({ data: [name, args], ports: [port] }: MessageEvent<[keyof Services, unknown[]]>) => {
    try {
      port.postMessage({ value: Reflect.apply(SERVICES[name], undefined, args) } satisfies Reply);
    } catch (error) {
      port.postMessage({ error } satisfies Reply);
    }
  },
);
