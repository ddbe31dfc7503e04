import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

// Tests and scripts carry no annotations, and the kernel is AssemblyScript, so rules that need
// the type checker cannot judge them.
const untyped = ["**/*.test.ts", "e2e/**", "fixtures/**", "**/*.{js,jsx}", "**/assembly/**"];

// Papa Parse's types bring Node's with them, so tsc alone would let these through.
const nodeOnlyGlobals = Object.keys(globals.node).filter((name) => !(name in globals.browser));

export default defineConfig(
  globalIgnores(["dist", "**/generated", "test-results", "playwright-report"]),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  tseslint.configs.stylisticTypeChecked,
  {
    languageOptions: {
      parserOptions: {
        project: [
          "src/{core,cli,tasks,app}/tsconfig.json",
          "workers/tsconfig.json",
          "tsconfig.tools.json",
        ],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", { max: 300, skipBlankLines: true, skipComments: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    // Numerical loops index typed arrays within bounds that the loop itself sets.
    files: ["src/{core,tasks}/**", "src/app/render/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
  {
    files: ["src/{core,tasks,app}/**", "workers/**"],
    ignores: untyped,
    rules: { "no-restricted-globals": ["error", ...nodeOnlyGlobals] },
  },
  { files: ["src/app/**"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: untyped,
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    // It must run in the browsers that it turns away.
    files: ["public/browser-check.js"],
    rules: { "no-var": "off" },
  },
);
