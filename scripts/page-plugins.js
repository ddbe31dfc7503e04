// What the page's build adds to Vite's own work.
import { VitePWA } from "vite-plugin-pwa";

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/**
 * Only the built page has the policy, since hot reloading needs inline scripts and styles.
 * @returns {import("vite").Plugin}
 */
export function contentSecurityPolicy() {
  const tag = `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />`;
  return {
    name: "content-security-policy",
    apply: "build",
    // A policy covers only what follows it.
    transformIndexHtml: (html) => html.replace(/<meta charset.*>/, `$&\n    ${tag}`),
  };
}

/**
 * Builds the service worker, with the list of every file of this release in it.
 * @param {import("vite").Plugin[]} plugins For its own build.
 */
export function serviceWorker(plugins) {
  return VitePWA({
    strategies: "injectManifest",
    srcDir: "workers",
    filename: "service-worker.ts",
    injectRegister: false,
    manifest: false,
    injectManifest: {
      globPatterns: ["**/*"],
      rollupFormat: "iife",
      buildPlugins: { vite: plugins },
    },
  });
}

const UNUSED_FONT =
  /inter-(cyrillic|vietnamese|greek-ext)|KaTeX_(Fraktur|Script|SansSerif|Typewriter)/;

/**
 * Every file is stored for use offline, so fonts that the page never sets are left out. So are the
 * formats older than WOFF2.
 * @type {import("postcss").Plugin}
 */
export const leanFonts = {
  postcssPlugin: "lean-fonts",
  Once(sheet, { list }) {
    sheet.walkAtRules("font-face", (face) => {
      face.walkDecls("src", (source) => {
        const formats = list.comma(source.value);
        source.value = formats.filter((format) => format.includes("woff2")).join(", ");
        if (UNUSED_FONT.test(source.value)) face.remove();
      });
    });
  },
};
