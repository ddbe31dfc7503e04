// What the page's main thread really loads: imports of types, and tasks loaded lazily, are left out.

/** These only describe work, check it or count its cost. */
const DESCRIPTIONS = [
  "montecarlo/(cost|crossing-cost|drawn-region)",
  "fdtd/(scene|read-scene|scene-warnings|grid|body|slab|pulse|point-error|memory-layout)",
];

export default {
  forbidden: [
    {
      name: "no-numerics-on-the-main-thread",
      severity: "error",
      // The player runs in a worker. A view that loaded it would still break this rule.
      from: { path: "^src/app/", pathNot: "^src/app/jobs/live-field-player" },
      to: {
        path: "^src/core/(theory|montecarlo|scattering|fdtd)/",
        pathNot: DESCRIPTIONS.map((name) => `^src/core/${name}\\.ts$`),
        reachable: true,
      },
    },
  ],
  options: {
    includeOnly: "^src/",
    exclude: { path: "\\.test\\.ts$", dynamic: true },
  },
};
