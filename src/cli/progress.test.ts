import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { withProgress } from "./progress.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

async function writtenTo(stream) {
  const written = [];
  await withProgress(
    async (show) => {
      show("1% of the work");
      show("50% of the work");
      await vi.advanceTimersByTimeAsync(100);
    },
    { ...stream, write: (text) => written.push(text) },
  );
  return written;
}

test("a terminal sees the latest progress, cut to its width, and is left clean", async () => {
  expect(await writtenTo({ isTTY: true, columns: 11 })).toEqual(["\r\x1b[K50% of the", "\r\x1b[K"]);
  expect(vi.getTimerCount()).toBe(0);
});

test("a pipe or a file sees none", async () => {
  expect(await writtenTo({ isTTY: false })).toEqual([]);
});
