import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { RubyVM } from "@ruby/wasm-wasi";
import comparing from "../../lib/oracle/child/comparing.rb?raw";
import core from "../../lib/oracle/child/core.rb?raw";
import encoder from "../../lib/oracle/child/encoder.rb?raw";
import raising from "../../lib/oracle/child/raising.rb?raw";
import fixtures from "../../spec/support/fixtures.rb?raw";
import { outcomeOf, rubyResult } from "./comparing";
import type { Outcome } from "./outcome";
import playground from "./playground.rb?raw";
import { finish, print, startStep } from "./reporting";

/** The oracle's own files, in the order in which they load. */
const ORACLE = { core, encoder, comparing, raising };

function output(): ConsoleStdout {
  const decoder = new TextDecoder();
  return new ConsoleStdout((bytes) => print(decoder.decode(bytes, { stream: true })));
}

async function start(module: WebAssembly.Module): Promise<RubyVM> {
  const sources = Object.entries({ ...ORACLE, playground });
  const folder = new Map(
    sources.map(([name, text]) => [`${name}.rb`, new File(new TextEncoder().encode(text))]),
  );
  const files = [
    new OpenFile(new File([])),
    output(),
    output(),
    new PreopenDirectory("/", new Map()),
    new PreopenDirectory("/oracle", folder),
  ];
  const { vm } = await RubyVM.instantiateModule({
    module,
    wasip1: new WASI([], [], files, { debug: false }),
  });
  vm.eval(`require "js"\nmodule Helpers\n${fixtures}\nend`);
  vm.eval('module RubyEnumerableOracle; FOLDER = "/oracle"; end');
  for (const name of folder.keys()) vm.eval(`load "/oracle/${name}"`);
  return vm;
}

function run(vm: RubyVM, source: string): Outcome {
  const runner = vm.eval("Playground");
  startStep();
  const syntaxError = runner.call("run", vm.wrap(source)).toString();
  if (syntaxError) return { kind: "failure", text: `SyntaxError: ${syntaxError}` };
  startStep();
  const wire = runner.call("wire").toString();
  startStep();
  return { ...outcomeOf(rubyResult(wire)), wire };
}

addEventListener(
  "message",
  async ({ data }: MessageEvent<{ source: string; module: WebAssembly.Module }>) => {
    try {
      finish(run(await start(data.module), data.source));
    } catch (error) {
      // The other lines are a backtrace, which after deep recursion has thousands.
      finish({ kind: "failure", text: `Ruby has crashed: ${String(error).split("\n")[0]}` });
    }
  },
);
