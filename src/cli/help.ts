import type { Command, Flag } from "./command.ts";
import { COMMAND_NAMES, COMMANDS, type CommandName } from "./commands/index.ts";
import { section, type Row } from "./help-layout.ts";
import { scenarioKeysHelp } from "./scenario-help.ts";

function flagUsage(name: string, { value }: Flag): string {
  return value ? `--${name} ${value}` : `--${name}`;
}

function withOperands(name: string, { operands }: Command): string {
  const words = operands.map(({ name, required }) => (required ? name : `[${name}]`));
  return [name, ...words].join(" ");
}

export async function commandHelp(name: CommandName): Promise<string> {
  const command = await COMMANDS[name]();
  const flags = Object.entries(command.flags).map(([key, flag]): Row => [
    flagUsage(key, flag),
    flag.help,
  ]);
  const operands = command.operands.map(({ name, help }): Row => [name, help]);
  const usage = [withOperands(name, command), ...flags.map(([flag]) => `[${flag}]`)].join(" ");
  return [
    `Usage: clutterscope ${usage}`,
    command.summary,
    section("Arguments", [...operands, ...flags]),
    `Example:\n  clutterscope ${name} ${command.example}`,
    ...(command.details ? [command.details()] : []),
  ].join("\n\n");
}

export async function overallHelp(): Promise<string> {
  const commands = COMMAND_NAMES.map(async (name): Promise<Row> => {
    const command = await COMMANDS[name]();
    return [withOperands(name, command), command.summary];
  });
  return [
    "Clutterscope: will this radar see its target among scattered clutter?",
    "Usage: clutterscope [COMMAND] [ARGUMENTS]",
    section("Commands", await Promise.all(commands)),
    section("Flags", [
      ["--help", "This text or, after a command, that command's arguments."],
      ["--version", "The version number."],
    ]),
    "INPUT is a JSON file, - for standard input, or a shared link. --set KEY=VALUE overrides it.",
    scenarioKeysHelp(),
  ].join("\n\n");
}
