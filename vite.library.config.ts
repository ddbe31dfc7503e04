import { isBuiltin } from "node:module";
import { defineConfig } from "vite";
import { licenceNotices } from "./scripts/notices.js";

// The library and the command, with every dependency bundled in, so that the package needs none.
export default defineConfig({
  publicDir: false,
  plugins: [licenceNotices(["assemblyscript", "rolldown"]).write],
  build: {
    outDir: "dist/lib",
    target: "es2023",
    minify: false,
    reportCompressedSize: false,
    lib: {
      formats: ["es"],
      entry: { index: "src/core/index.ts", cli: "src/cli/cli.ts", thread: "src/cli/thread.ts" },
    },
    rolldownOptions: {
      external: isBuiltin,
      output: { chunkFileNames: "[name]-[hash].js", comments: { legal: false, jsdoc: false } },
    },
  },
});
