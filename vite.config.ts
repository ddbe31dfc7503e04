import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";

export default defineConfig({
  // Relative addresses let the built files work from any sub-path of a static host.
  base: "./",
  plugins: [react(), tailwindcss()],
  worker: { format: "es" },
  build: { outDir: "dist/page", target: "es2022" },
});
