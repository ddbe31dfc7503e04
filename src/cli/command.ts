export interface Flag {
  help: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  repeats?: boolean;
}

export interface Operand {
  name: string;
  help: string;
  required?: boolean;
}

/** A command line that fits its command. Each flag that was given has a list of its values. */
export interface Call {
  operands: string[];
  flags: Map<string, string[]>;
}

/** Parsing and help both come from this declaration. */
export interface Command {
  summary: string;
  operands: Operand[];
  flags: Record<string, Flag>;
  /** What follows the command's name in one example. */
  example: string;
  /** A last section for its help. */
  details?: () => string;
  run(call: Call): Promise<void>;
}
