import { isBuiltin } from "node:module";
import { defineConfig } from "vite";

// The library and the command, with every dependency bundled in, so that the package needs none.
export default defineConfig({
  publicDir: false,
  build: {
    outDir: "dist/lib",
    target: "es2023",
    minify: false,
    reportCompressedSize: false,
    license: { fileName: "third-party-licenses.md" },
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
