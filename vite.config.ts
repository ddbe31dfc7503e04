import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

// Hundreds of licence banners would ride in the scripts. The licences go to one file instead.
const rolldownOptions = { output: { comments: { legal: false } } };

export default defineConfig({
  // Relative addresses let the built files work from any sub-path of a static host.
  base: "./",
  plugins: [react(), tailwindcss()],
  worker: { format: "es", rolldownOptions },
  build: {
    outDir: "dist/page",
    target: "es2022",
    license: { fileName: "third-party-licenses.md" },
    rolldownOptions,
    // React and recharts make up most of the first script, and the first view needs both.
    chunkSizeWarningLimit: 900,
  },
});
