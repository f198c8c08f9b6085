import type { Command } from "commander";

/** Adds the subcommand that runs when none is named. Left alone, Commander gives it a misspelt name as an argument. */
export function defaultCommand(parent: Command, name: string): Command {
  parent.hook("preSubcommand", ({ args: [first], commands }) => {
    const names = commands.map((command) => command.name());
    if (first === undefined || first.startsWith("-") || names.includes(first)) return;
    throw new Error(`unknown command '${first}'; \`cursus ${parent.name()}\` has ${names.join(", ")}`);
  });
  return parent.command(name, { isDefault: true });
}
