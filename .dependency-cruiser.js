const ENGINES = ["theory", "montecarlo", "scattering", "fdtd"];

// Each folder may import only those before it.
const CORE_LAYERS = [
  "math",
  "text",
  "quantity",
  "scenario",
  "radar",
  "clutter",
  ...ENGINES,
  "survey",
  "plan",
  "chirp",
  "document",
  "runner",
];
const STUDY_LAYERS = [
  "coverage",
  "detection",
  "waves",
  "figures",
  "fullwave",
  "solve",
  "site",
  "plan",
];
const APP_LAYERS = ["render", "state", "jobs", "ui", "plot", "panels", "shell", "views"];
const LAYERS = [
  "src/core/errors.ts",
  ...CORE_LAYERS.map((name) => `src/core/${name}/`),
  ...STUDY_LAYERS.map((name) => `src/core/studies/${name}/`),
  "src/core/studies/tasks.ts",
  "src/core/index.ts",
  "src/cli/",
  "src/tasks/",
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
    name: "scope-never-reaches-the-formulas",
    comment: "Its count checks them. It is handed the threshold.",
    from: { path: "^src/tasks/scope/", pathNot: TESTS },
    to: { path: "^src/core/(theory|studies)/", reachable: true },
  },
  {
    name: "scope-filters-its-own-pulses",
    comment: "It reads the link budget for one pulse, which holds no Doppler gain.",
    from: { path: "^src/tasks/scope/", pathNot: TESTS },
    to: { path: "^src/core/radar/doppler" },
  },
  {
    name: "runner-knows-no-study",
    comment: "It is handed a registry.",
    from: { path: "^src/core/runner/", pathNot: TESTS },
    to: { path: "^src/", pathNot: "^src/core/(runner/|errors\\.ts)" },
  },
  {
    name: "library-leaves-out-the-document",
    comment: "It reads a link's scenario, and needs none of the page's settings.",
    from: { path: "^src/core/index\\.ts$" },
    to: { path: "^src/core/document/document\\.ts$", reachable: true },
  },
  {
    name: "ui-knows-no-radar",
    comment: "A control may read and write a quantity, but knows no parameter and no document.",
    from: { path: "^src/app/ui/", pathNot: TESTS },
    to: {
      path: "^src/",
      pathNot: "^src/(app/ui/|app/state/gesture-store|core/(errors|math/|text/|quantity/))",
    },
  },
  {
    name: "views-stay-apart",
    comment:
      "What two views share belongs in panels, plot or ui. An embed shows another view's card.",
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
    from: { path: "^(src/core|src/tasks|src/app|workers)/", pathNot: TESTS },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "only-the-page-uses-react",
    from: { path: "^(src/core|src/cli|src/tasks|workers)/" },
    to: { path: "node_modules/(@types/)?(react|react-dom|zustand|recharts)/" },
  },
  {
    name: "page-never-imports-the-command",
    from: { path: "^(src/tasks|src/app|workers)/" },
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
