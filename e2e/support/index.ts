export { expect } from "@playwright/test";
export * from "./page.ts";
export { test } from "./test.ts";
