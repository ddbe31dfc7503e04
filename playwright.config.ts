import { defineConfig } from "@playwright/test";
import { basename } from "node:path";
import { launchOptions } from "./scripts/find-browser.js";

// E2E_PAGE_DIR tests a build in another folder. E2E_PORT fixes the port, which is otherwise a free one.
const pageFolder = process.env.E2E_PAGE_DIR ?? "dist/page";

export default defineConfig({
  testDir: "e2e",
  outputDir: `test-results/${basename(pageFolder)}`,
  fullyParallel: true,
  workers: 2,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  // Guards against hangs, not measures of speed: some pages solve whole wave scenes.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // Storing the whole page would slow every test. offline.spec.ts allows it.
    serviceWorkers: "block",
    screenshot: "only-on-failure",
    launchOptions: launchOptions(),
  },
  webServer: {
    command: "node e2e/support/static-host.js",
    env: { E2E_PAGE_DIR: pageFolder },
    // Playwright copies a named group to the environment, where this one sets `baseURL`.
    wait: { stdout: /Hosting (?<playwright_test_base_url>\S+)/ },
  },
});
