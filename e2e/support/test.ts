import { test as base, expect } from "@playwright/test";

/** Playwright's `test`, which also fails if any page of its context logs an error or throws. */
export const test = base.extend({
  // A test that provokes an error on purpose takes it out of this list, and asserts on it.
  pageErrors: [
    async ({ context }, use) => {
      const errors = [];
      context.on("weberror", (webError) => errors.push(String(webError.error().stack)));
      context.on("console", (message) => {
        if (message.type() === "error")
          errors.push(`${message.text()} (${message.location().url})`);
      });
      await use(errors);
      expect(errors, "errors in the page").toEqual([]);
    },
    { auto: true },
  ],
});
