import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { licenceNotices } from "./scripts/notices.js";
import { contentSecurityPolicy, leanFonts, serviceWorker } from "./scripts/page-plugins.js";

// Hundreds of licence banners would ride in the scripts. The licences go to one file instead.
const output = { comments: { legal: false } };

// Nearly every task needs these. Left alone, they split into some forty files, each a request.
const commonToTasks = {
  name: "formulas",
  test: /(core[\\/](radar|studies[\\/]coverage)|tasks[\\/]advice)[\\/](?!evaluate|simulate\.)/,
};
const notices = licenceNotices(["assemblyscript", "rolldown", "tailwindcss", "vite"]);

export default defineConfig(({ mode }) => ({
  // Relative addresses let the built files work from any sub-path of a static host.
  base: "./",
  // The benchmark's own page is bundled in the same way, but never published.
  plugins: [
    react(),
    tailwindcss(),
    mode !== "bench" && [
      contentSecurityPolicy(),
      serviceWorker([notices.collect()]),
      notices.write,
    ],
  ],
  css: { postcss: { plugins: [leanFonts] } },
  worker: {
    format: "es",
    rolldownOptions: { output: { ...output, codeSplitting: { groups: [commonToTasks] } } },
    plugins: () => [notices.collect()],
  },
  build: {
    outDir: "dist/page",
    target: "es2022",
    // The content security policy allows no font from a data: address.
    assetsInlineLimit: 0,
    rolldownOptions: { output },
    // React and recharts make up most of the first script, and the first view needs both.
    chunkSizeWarningLimit: 900,
  },
}));
