// Builds the README, the guide pages in docs/ and the API reference into site/. A warning, such as a broken
// link or an undocumented export, is a failure.

import { join } from "node:path";
import { ensureInstalled } from "./install.mjs";
import { entryPoints, filesIn, root } from "./workspace.mjs";

await ensureInstalled();
const { Application, Converter, normalizePath } = await import("typedoc");

// TypeDoc gives a declaration to the first entry point that exports it, so the main one goes last.
const [main, ...others] = entryPoints;
const ordered = [...others, main];

const app = await Application.bootstrap({
  name: "Toks",
  entryPoints: ordered.map(({ source }) => normalizePath(source)),
  projectDocuments: filesIn(join(root, "docs"), ".md").map(normalizePath),
  readme: join(root, "README.md"),
  tsconfig: join(root, "tsconfig.json"),
  disableSources: true,
  excludeExternals: true,
  excludeInternal: true,
  highlightLanguages: ["c", "diff", "javascript", "json", "json5", "shellscript", "typescript"],
  skipErrorChecking: true,
  validation: { notExported: false, notDocumented: true },
});

app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.fileName;
  const entryPoint = entryPoints.find(({ source }) => normalizePath(source) === file);
  if (entryPoint) reflection.name = entryPoint.name;
});

const project = await app.convert();
if (project) {
  app.validate(project);
  await app.generateDocs(project, join(root, "site"));
}
if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
