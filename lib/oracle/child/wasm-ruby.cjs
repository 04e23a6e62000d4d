// The child process that holds the WebAssembly Ruby. It speaks as bridge.rb does in a native one.
const { readFileSync } = require("node:fs");
const { Socket } = require("node:net");
const { createInterface } = require("node:readline");
const { WASI } = require("node:wasi");
const { isMainThread, Worker } = require("node:worker_threads");

/** Gives the heap the room that wasm.rb counts on. */
const ENVIRONMENT = {
  RUBY_GC_MALLOC_LIMIT: "64000000",
  RUBY_GC_MALLOC_LIMIT_MAX: "64000000",
  RUBY_GC_OLDMALLOC_LIMIT: "128000000",
  ...Object.fromEntries(
    [0, 1, 2, 3, 4].map((pool) => [
      `RUBY_GC_HEAP_${pool}_INIT_SLOTS`,
      pool < 3 ? "200000" : "40000",
    ]),
  ),
};

/**
 * Ruby may not see this folder, so it gets each file's text, and a `load` that finds it there.
 * @param {import("@ruby/wasm-wasi").RubyVM} vm
 */
function loadBridge(vm) {
  const sources = Object.fromEntries(
    ["bridge", "comparing", "core", "decoder", "encoder", "raising", "stable_sort", "wasm"].map(
      (name) => [`(oracle)/${name}.rb`, readFileSync(`${__dirname}/${name}.rb`, "utf8")],
    ),
  );
  const loader = vm.eval(`require "js"
    module RubyEnumerableOracle
      def self.load(path) = eval(@sources[path].to_s.force_encoding("UTF-8"), TOPLEVEL_BINDING.dup, path)
      def self.start(sources, options)
        @sources = sources
        load "(oracle)/bridge.rb"
        load "(oracle)/wasm.rb"
        configure(options.to_s)
      end
      self
    end`);
  loader.call("start", vm.wrap(sources), vm.wrap(process.argv[3]));
  return loader;
}

async function serve() {
  /** @type {import("../peers.cjs").Peers & { preopens: Record<string, string> }} */
  const { binary, loader, preopens } = JSON.parse(process.argv[2]);
  /** @type {typeof import("@ruby/wasm-wasi")} */
  const { RubyVM } = require(loader);
  const { WebAssembly } =
    /** @type {{ WebAssembly: { compile(bytes: Uint8Array): Promise<never> } }} */ (
      /** @type {unknown} */ (globalThis)
    );
  const env = { ...ENVIRONMENT, ...process.env };
  const wasip1 = new WASI({ version: "preview1", env, preopens, returnOnExit: false });
  const { vm } = await RubyVM.instantiateModule({
    module: await WebAssembly.compile(readFileSync(binary)),
    wasip1,
  });
  const bridge = loadBridge(vm);
  // Ruby keeps each value that JS wraps or gets back until JS collects it, so one object carries all.
  const exchange = { request: "", reply: "" };
  const wrapped = vm.wrap(exchange);
  const channel = new Socket({ fd: 3 });
  channel.write("ready\n");
  createInterface({ input: channel }).on("line", (request) => {
    try {
      Object.assign(exchange, { request, reply: "" });
      bridge.call("answer_js", wrapped);
      channel.write(`${exchange.reply}\n`);
    } catch (error) {
      die(error);
    }
  });
}

/**
 * The bridge rescues whatever Ruby raises, so an error that gets here has left the machine unsound.
 * @param {unknown} error
 */
function die(error) {
  console.error(String(error));
  process.exit(1);
}

if (isMainThread) {
  // Ruby may keep this thread busy for ever, so another one sees when Node has gone.
  new Worker(__filename);
  serve().catch(die);
} else {
  const end = () => process.kill(process.pid, "SIGKILL");
  new Socket({ fd: 4, writable: false }).on("close", end).on("error", end).resume();
}
