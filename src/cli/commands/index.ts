import type { Command } from "../command.ts";

/** Every command. Each loads when it is called, so that none slows another's start. */
export const COMMANDS = {
  serve: async () => (await import("./serve.ts")).serveCommand,
  eval: async () => (await import("./eval.ts")).evalCommand,
  detect: async () => (await import("./eval.ts")).detectCommand,
  solve: async () => (await import("./solve.ts")).solveCommand,
  sweep: async () => (await import("./sweep.ts")).sweepCommand,
  simulate: async () => (await import("./simulate.ts")).simulateCommand,
  figure: async () => (await import("./figure.ts")).figureCommand,
  field: async () => (await import("./waves.ts")).fieldCommand,
  echo: async () => (await import("./waves.ts")).echoCommand,
  fullwave: async () => (await import("./fullwave.ts")).fullwaveCommand,
  site: async () => (await import("./site.ts")).siteCommand,
  plan: async () => (await import("./plan.ts")).planCommand,
  chirp: async () => (await import("./chirp.ts")).chirpCommand,
} satisfies Record<string, () => Promise<Command>>;

export type CommandName = keyof typeof COMMANDS;

export const COMMAND_NAMES = Object.keys(COMMANDS) as CommandName[];
export const DEFAULT_COMMAND: CommandName = "serve";
