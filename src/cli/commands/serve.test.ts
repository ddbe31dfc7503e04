import { get } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { runCommand, serve } from "../../../e2e/support/command.ts";

let server;
beforeAll(async () => (server = await serve()));
afterAll(() => server.stop());

// Unlike fetch, this sends a path as it is written, dots and all.
function statusOf(path) {
  return new Promise((resolve, reject) => {
    get(server.link, { path }, (response) => resolve(response.resume().statusCode)).on(
      "error",
      reject,
    );
  });
}

test("it serves the page on the loopback address", async () => {
  expect(server.link).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d+\/$/);
  const response = await fetch(server.link);
  expect(response.headers.get("content-type")).toContain("text/html");
  expect(await response.text()).toContain("Clutterscope");
});

test.each([
  "/../lib/cli.js",
  "/%2e%2e/lib/cli.js",
  "/package.json",
  "/assets",
  "/%",
  "/%00",
  "/..%2flib/cli.js",
  "/assets/../../lib/cli.js",
])("it has nothing at %s, and carries on", async (path) => {
  expect(await statusOf(path)).toBe(404);
  expect(await statusOf("/")).toBe(200);
});

test("every answer carries the page's policy, which lets others embed it", async () => {
  const page = await (await fetch(server.link)).text();
  for (const path of ["", /assets\/[\w-]+\.js/.exec(page)[0], "missing"]) {
    const { headers } = await fetch(server.link + path, { method: "HEAD" });
    const policy = headers.get("content-security-policy");
    expect(page).toContain(`content="${policy}"`);
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toContain("frame-ancestors");
    expect(headers.has("x-frame-options")).toBe(false);
    expect(headers.get("x-content-type-options")).toBe("nosniff");
  }
});

test("it only reads", async () => {
  expect((await fetch(server.link, { method: "POST" })).status).toBe(405);
});

test("a busy port is explained", async () => {
  const { port } = new URL(server.link);
  const { code, stderr } = await runCommand(["--port", port]);
  expect(code).toBe(2);
  expect(stderr).toContain(`Port ${port} is in use`);
});
