// Drives Debian's WebKit through the few WebDriver commands that the journeys need.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

// A guard against hangs, not a measure of speed.
const MAX_WAIT_MS = 30_000;
const PICTURES = "test-results/webkit";

/** WebDriver's codes. */
export const KEYS = { enter: "\uE007", pageDown: "\uE00F" };

/** Repeats a step until it stops throwing, and returns its result. */
export async function eventually(step) {
  const deadline = Date.now() + MAX_WAIT_MS;
  for (;;) {
    try {
      return await step();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${JSON.stringify(body)} ${value.message}`);
  return value;
}

/** Opens a window for the page at an address. Selectors are CSS, or XPath if they start with `/`. */
export async function startWebKit(address) {
  const port = await freePort();
  const driver = spawn("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore" });
  process.on("exit", () => driver.kill());
  const root = `http://127.0.0.1:${port}`;
  await eventually(() => request("GET", `${root}/status`));
  const { sessionId } = await request("POST", `${root}/session`, { capabilities: {} });
  const session = `${root}/session/${sessionId}`;
  const post = (path, body = {}) => request("POST", `${session}/${path}`, body);
  await post("window/rect", { width: 1600, height: 1000 });

  async function find(selector) {
    const using = selector.startsWith("/") ? "xpath" : "css selector";
    return post("element", { using, value: selector });
  }

  const actOn = (selector, action, body) =>
    eventually(async () => {
      const [id] = Object.values(await find(selector));
      await post(`element/${id}/${action}`, body);
    });

  const run = (script, ...args) =>
    post("execute/sync", { script: `return (${script})(...arguments)`, args });

  return {
    /** Calls a function in the page. */
    run,
    /** Calls a function in the page with an element, once there is one. */
    read: (selector, script) => eventually(async () => run(script, await find(selector))),
    click: (selector) => actOn(selector, "click"),
    type: (selector, text) => actOn(selector, "value", { text }),
    reload: () => post("refresh"),

    /** Types over the text of a box. */
    async fill(selector, text) {
      await actOn(selector, "click");
      await run(() => document.activeElement.select());
      await actOn(selector, "value", { text });
    },

    /** Loads the page afresh with a link's fragment, such as `view=paper`. */
    async open(fragment = "") {
      await post("url", { url: "about:blank" });
      await post("url", { url: `${address}#v=1&${fragment}` });
    },

    /** Puts the mouse at a point of the window. */
    async pointAt({ x, y }) {
      const actions = [{ type: "pointerMove", x: Math.round(x), y: Math.round(y) }];
      await post("actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
    },

    async screenshot(name) {
      const picture = await request("GET", `${session}/screenshot`);
      mkdirSync(PICTURES, { recursive: true });
      writeFileSync(`${PICTURES}/${name.replaceAll(/\W+/g, "-")}.png`, picture, "base64");
    },

    async stop() {
      await request("DELETE", session).finally(() => driver.kill());
    },
  };
}
