import { afterEach, beforeEach, expect, test, vi } from "vitest";

const DAY_MS = 24 * 60 * 60 * 1000;
const database = new Map();
let room;
let attachments;

const ids = () => [...database.keys()].flatMap((key) => key.match(/^value\/(.*)/)?.[1] ?? []);

beforeEach(async () => {
  database.clear();
  room = Infinity;
  vi.useFakeTimers({ toFake: ["Date"] });
  const entry = '{"v":99,"attachments":["saved"]}';
  vi.stubGlobal("localStorage", { length: 1, key: () => "entry", getItem: () => entry });
  vi.stubGlobal("navigator", {});
  vi.resetModules();
  vi.doMock("idb-keyval", () => ({
    createStore: () => "store",
    keys: async () => [...database.keys()],
    getMany: async (keys) => keys.map((key) => database.get(key)),
    delMany: async (keys) => keys.forEach((key) => database.delete(key)),
    async setMany(pairs) {
      if (ids().length >= room) throw new DOMException("Full", "QuotaExceededError");
      for (const [key, value] of pairs) database.set(key, value);
    },
  }));
  attachments = await import("./attachments.ts");
});

afterEach(() => {
  vi.doUnmock("idb-keyval");
  vi.resetModules();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

async function write(...names) {
  for (const name of names) {
    await attachments.writeAttachment(name, name);
    await attachments.clearUnusedAttachments();
    vi.advanceTimersByTime(1000);
  }
}

test("what nothing refers to is cleared, but for the latest eight of the week", async () => {
  const release = attachments.holdAttachment("shown");
  await write("saved", "shown", ..."0123456789");
  expect(ids()).toEqual(["saved", "shown", ..."23456789"]);
  vi.advanceTimersByTime(8 * DAY_MS);
  await attachments.clearUnusedAttachments();
  expect(ids()).toEqual(["saved", "shown"]);
  release();
  await attachments.clearUnusedAttachments();
  expect([...database.keys()]).toEqual(["value/saved", "used/saved"]);
});

test("full storage gives up what is spare, and never what is saved", async () => {
  room = 2;
  await write("saved", "spare", "new");
  expect(ids()).toEqual(["saved", "new"]);
  room = 1;
  await expect(write("another")).rejects.toThrow("storage is full");
  expect(ids()).toEqual(["saved"]);
});
