import { reportFailure } from "./io/failure.js";

type Command = (args: readonly string[]) => Promise<number>;

/** Each is loaded only when it is called, so that none pays for the others at start-up. */
const SUBCOMMANDS = new Map<string, () => Promise<Command>>([
  ["parse", async () => (await import("./parse/command.js")).parse],
  ["check", async () => (await import("./check/command.js")).check],
  ["why", async () => (await import("./why/command.js")).why],
  ["generate", async () => (await import("./generate/command.js")).generate],
  ["jsonlint", async () => (await import("./jsonlint/command.js")).jsonlint],
  ["lex", async () => (await import("./lex/command.js")).lex],
]);

/** Runs `toks` with the arguments after its name, and gives the exit status. */
export async function main(args: readonly string[]): Promise<number> {
  const load = SUBCOMMANDS.get(args[0]);
  try {
    if (load) return await (await load())(args.slice(1));
    return await (await import("./tokens/command.js")).tokens(args, [...SUBCOMMANDS.keys()]);
  } catch (error) {
    return reportFailure(error, load ? `toks ${args[0]}` : "toks");
  }
}
