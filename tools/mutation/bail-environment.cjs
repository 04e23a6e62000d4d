const { TestEnvironment } = require("jest-environment-node");

/** Skips a file's tests once one has failed, which is all that a mutant needs. Jest bails only between files. */
module.exports = class BailEnvironment extends TestEnvironment {
  #hasFailed = false;

  handleTestEvent(event) {
    if (event.name === "test_fn_failure") this.#hasFailed = true;
    if (event.name === "test_start" && this.#hasFailed) event.test.mode = "skip";
  }
};
