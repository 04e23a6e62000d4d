// Real sources of the letters "abc". Each is made to one of three scripts: "whole" gives all three
// and ends, "stalling" gives "a" and then nothing until `breakDown`, and "broken" fails at once.
const { EventEmitter, on, once } = require("node:events");
const { createReadStream } = require("node:fs");
const { createServer, get } = require("node:http");
const { join } = require("node:path");
const { createInterface } = require("node:readline");
const { PassThrough } = require("node:stream");
const { setTimeout: sleep } = require("node:timers/promises");

const responses = [];

const boom = () => Object.assign(new Error("boom"), { code: "BOOM" });
const fileFor = (script, name) => join(__dirname, script === "broken" ? "missing.txt" : name);

/** Serves one response on a loopback port. It is open until the server sees its socket close. */
async function serving(script, request) {
  let isOpen = true;
  let socket;
  const server = createServer((_, response) => {
    socket = response.socket.on("close", () => (isOpen = false));
    if (script === "whole") response.setHeader("connection", "close").end("abc");
    else if (script === "stalling") response.write("a");
    else response.flushHeaders();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const source = await request(`http://127.0.0.1:${server.address().port}`);
  server.close();
  const breakDown = () => socket.destroy();
  if (script === "broken") breakDown();
  return { source, breakDown, isOpen: () => isOpen };
}

module.exports = {
  "a file stream": {
    errors: { broken: "ENOENT", stalling: "BOOM" },
    make(script) {
      // A byte at a time, so that the next is still on the disk when a block gets one.
      const source = createReadStream(fileFor(script, "letters.txt"), { highWaterMark: 1, end: 2 });
      return { source, breakDown: () => source.destroy(boom()), isOpen: () => !source.closed };
    },
  },
  readline: {
    errors: { broken: "ENOENT", stalling: "BOOM" },
    make(script) {
      const input =
        script === "stalling" ? new PassThrough() : createReadStream(fileFor(script, "lines.txt"));
      if (script === "stalling") input.write("a\n");
      const source = createInterface({ input });
      return {
        source,
        breakDown: () => input.destroy(boom()),
        isOpen: () => !input.closed || !source.closed,
      };
    },
  },
  "a web ReadableStream": {
    errors: { broken: "BOOM", stalling: "BOOM" },
    make(script) {
      let isOpen = script === "stalling";
      let controller;
      const source = new ReadableStream({
        start: (given) => (controller = given),
        cancel: () => (isOpen = false),
      });
      const breakDown = () => {
        isOpen = false;
        controller.error(boom());
      };
      if (script === "broken") breakDown();
      else for (const letter of script === "whole" ? "abc" : "a") controller.enqueue(letter);
      if (script === "whole") controller.close();
      return { source, breakDown, isOpen: () => isOpen || source.locked };
    },
  },
  "events.on": {
    errors: { broken: "BOOM", stalling: "BOOM" },
    make(script) {
      const bus = new EventEmitter();
      const source = on(bus, "letter", { close: ["end"] });
      const breakDown = () => bus.emit("error", boom());
      void sleep(1).then(() => {
        if (script === "broken") return breakDown();
        for (const letter of script === "whole" ? "abc" : "a") bus.emit("letter", letter);
        if (script === "whole") bus.emit("end");
      });
      return { source, breakDown, isOpen: () => bus.eventNames().length > 0 };
    },
  },
  "an HTTP body": {
    errors: { broken: "ECONNRESET", stalling: "ECONNRESET" },
    make: (script) => serving(script, (url) => new Promise((resolve) => get(url, resolve))),
  },
  "a fetched body": {
    errors: { broken: "TypeError", stalling: "TypeError" },
    make: (script) =>
      serving(script, async (url) => {
        const response = await fetch(url);
        // Node cancels an unread body when its Response is collected, as docs/async.md warns.
        responses.push(response);
        return response.body;
      }),
  },
  "an array of promises": {
    errors: { broken: "BOOM", stalling: "BOOM" },
    make(script) {
      let breakDown;
      const failing =
        script !== "whole" && new Promise((_, fail) => (breakDown = () => fail(boom())));
      if (script === "broken") breakDown();
      const source = {
        whole: () => [sleep(40, "a"), sleep(1, "b"), "c"],
        stalling: () => [sleep(1, "a"), failing],
        broken: () => [failing, Promise.reject(new Error("a later error"))],
      }[script]();
      // A promise cannot be closed.
      return { source, breakDown, isOpen: () => false };
    },
  },
};
