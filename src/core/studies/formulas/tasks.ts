export const FORMULA_TASKS = {
  evaluate: async () => (await import("./evaluate.ts")).evaluate,
  summary: async () => (await import("./summary.ts")).summary,
  theoryFigure: async () => (await import("../figures/theory-figure.ts")).theoryFigure,
};
