const { equalityTester } = require("ruby-enumerable/conformance");
const { fromAsync } = require("ruby-enumerable/async");

require("./cases.cjs")(globalThis, require("ruby-enumerable"), equalityTester, fromAsync);
