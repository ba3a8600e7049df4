import { entryPoint } from "./contestants/checkout.js";
import { parseOptions, UsageError, usage } from "./harness/options.js";
import { preamble, Report } from "./harness/report.js";
import { suites } from "./suite-list.js";

async function main(args: string[]): Promise<number> {
  const options = parseOptions(args, Object.keys(suites));
  if (options.help) {
    console.log(usage(Object.keys(suites)));
    return 0;
  }
  if (options.against) entryPoint(options.against);
  console.log(preamble(args, options));
  const report = new Report(console.log);
  for (const [name, load] of Object.entries(suites)) {
    if (!options.suites.includes(name)) continue;
    try {
      await (await load()).run(options, report);
    } catch (error) {
      if (error instanceof UsageError) throw error;
      report.fail(`${name}: ${error instanceof Error ? error.message : error}`);
    }
  }
  if (report.isEmpty) throw new UsageError("Nothing matches the filters.");
  report.summarize();
  return report.hasFailures ? 1 : 0;
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`${error.message}\n\n${usage(Object.keys(suites))}`);
  process.exitCode = 2;
}
