const ENGINES = ["theory", "montecarlo", "scattering", "fdtd"];

// Each folder may import only those before it.
const CORE_LAYERS = [
  "math",
  "text",
  "scenario",
  "radar",
  "clutter",
  ...ENGINES,
  "survey",
  "document",
  "studies",
];
const APP_LAYERS = ["render", "jobs", "state", "ui", "controls", "figures", "shell", "views"];
const LAYERS = [
  "src/core/errors.ts",
  ...CORE_LAYERS.map((name) => `src/core/${name}/`),
  "src/core/index.ts",
  "src/cli/",
  ...APP_LAYERS.map((name) => `src/app/${name}/`),
];

const TESTS = "\\.test\\.ts$";
const engines = `^src/core/(${ENGINES.join("|")})/`;

const importsPointUp = LAYERS.slice(0, -1).map((layer, index) => ({
  name: "imports-point-up",
  from: { path: `^${layer}`, pathNot: TESTS },
  to: { path: LAYERS.slice(index + 1).map((later) => `^${later}`) },
}));

const rules = [
  ...importsPointUp,
  {
    name: "engines-stay-independent",
    comment: "Their agreement is evidence only while they share no code.",
    from: { path: engines, pathNot: TESTS },
    to: { path: engines, pathNot: "^src/core/$1/" },
  },
  {
    name: "views-stay-apart",
    comment: "What two views share belongs in figures or ui. An embed shows another view's card.",
    from: { path: "^src/app/views/([^/]+)/", pathNot: "^src/app/views/embed/" },
    to: { path: "^src/app/views/", pathNot: "^src/app/views/$1/" },
  },
  {
    name: "no-cycles",
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
  },
  {
    name: "only-the-command-uses-node",
    from: { path: "^(src/core|src/app|workers)/", pathNot: TESTS },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "only-the-page-uses-react",
    from: { path: "^(src/core|src/cli|workers)/" },
    to: { path: "node_modules/(@types/)?(react|react-dom|zustand|recharts)/" },
  },
  {
    name: "page-never-imports-the-command",
    from: { path: "^(src/app|workers)/" },
    to: { path: "^src/cli/" },
  },
  { name: "imports-resolve", from: {}, to: { couldNotResolve: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    // The kernel is AssemblyScript, which has a module system of its own.
    exclude: { path: "/assembly/" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default", "types"],
    },
  },
};
