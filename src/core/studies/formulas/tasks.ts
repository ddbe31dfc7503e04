export const FORMULA_TASKS = {
  coverage: async () => (await import("./checked-coverage.ts")).checkedCoverage,
  evaluate: async () => (await import("./evaluate.ts")).evaluate,
  facts: async () => (await import("./facts.ts")).facts,
  summary: async () => (await import("./summary.ts")).summary,
  suggestion: async () => (await import("./suggestions.ts")).suggestion,
  theoryFigure: async () => (await import("../figures/theory-figure.ts")).theoryFigureSteps,
};
