// CommonJS in both builds, since only there does every test runner tell a module where it is.
const { join } = require("node:path");

exports.BRIDGE = join(__dirname, "bridge.rb");
exports.RELAY = join(__dirname, "relay.cjs");
exports.WASM_RUBY = join(__dirname, "wasm-ruby.cjs");
