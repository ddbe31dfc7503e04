import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built files work from any sub-path of a static host.
  base: "./",
  plugins: [react(), tailwindcss()],
  worker: { format: "es" },
  // React and recharts make up most of the first script, and the first view needs both.
  build: { outDir: "dist/page", target: "es2022", chunkSizeWarningLimit: 900 },
});
