// A worker thread that owns Ruby's process, so that the caller's thread can wait for it synchronously.
const { spawn } = require("node:child_process");
const { parentPort, workerData } = require("node:worker_threads");

/** @type {import("../connection.js").RelayData} */
const { command, cwd, env, pipe, timeToStart, port, signal } = workerData;

let isReady = false;

/** @param {import("../connection.js").Report} report */
function tell(report) {
  if (!isReady) return parentPort?.postMessage(report);
  port.postMessage(report);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
}

const child = spawn(command[0], command.slice(1), {
  cwd,
  env,
  stdio: ["ignore", "inherit", "inherit", pipe, pipe],
});
const [channel, lifeline] = /** @type {import("node:net").Socket[]} */ (child.stdio.slice(3));

let isLate = false;
// A timer takes no longer delay than this.
const deadline = setTimeout(giveUp, Math.min(timeToStart, 2 ** 31 - 1));

function giveUp() {
  isLate = true;
  child.kill("SIGKILL");
}

/** @param {string} reason */
function end(reason) {
  clearTimeout(deadline);
  channel.destroy();
  lifeline.destroy();
  tell({ ended: isLate ? `it has timed out after ${timeToStart} ms` : reason });
  port.close();
}

child.on("error", (error) => end(error.message));
child.on("exit", (status, killer) => end(killer ? `signal ${killer}` : `exit status ${status}`));
// A pipe fails only when the child has gone, which "exit" reports.
for (const socket of [channel, lifeline]) socket.on("error", () => undefined);

// Ruby sends one line, and then waits.
let received = "";
channel.setEncoding("utf8").on("data", (/** @type {string} */ text) => {
  received += text;
  if (!text.endsWith("\n")) return;
  tell({ reply: received });
  received = "";
  isReady = true;
  clearTimeout(deadline);
});

port.on("message", (/** @type {string | null} */ request) => {
  if (request === null) child.kill("SIGKILL");
  else channel.write(`${request}\n`);
});

process.on("exit", () => tell({ ended: "its thread has ended" }));
