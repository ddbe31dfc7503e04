import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{src,scripts}/**/*.test.ts"],
    // A guard against hangs, not a measure of speed: the wave tests solve whole scenes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: "100%",
  },
});
