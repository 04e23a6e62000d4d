import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";
import { RubyVM } from "@ruby/wasm-wasi";
import fixtures from "../../spec/support/fixtures.rb?raw";
import playground from "./playground.rb?raw";
import { print, report } from "./reporting";

function output(): ConsoleStdout {
  const decoder = new TextDecoder();
  return new ConsoleStdout((bytes) => print(decoder.decode(bytes, { stream: true })));
}

async function start(module: WebAssembly.Module): Promise<RubyVM> {
  const files = [
    new OpenFile(new File([])),
    output(),
    output(),
    new PreopenDirectory("/", new Map()),
  ];
  const { vm } = await RubyVM.instantiateModule({
    module,
    wasip1: new WASI([], [], files, { debug: false }),
  });
  // In a module, the helpers leave names such as Money free for the user's own classes.
  vm.eval(`require "js"\nmodule Helpers\n${fixtures}\nend\nextend Helpers`);
  return vm;
}

addEventListener(
  "message",
  async ({ data }: MessageEvent<{ source: string; module: WebAssembly.Module }>) => {
    try {
      const vm = await start(data.module);
      const runner = vm.eval(playground);
      report({ kind: "started" });
      report(JSON.parse(runner.call("run", vm.wrap(data.source)).toString()));
    } catch (error) {
      report({ kind: "failure", message: `Ruby has crashed: ${String(error)}` });
    }
  },
);
