// Reads the arguments `[NAME [PATH…]] [--grammar FILE] [--misses COUNT] [--quick]` of the scripts that check grammars.

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { definitionIn, grammarFiles } from "../grammars.mjs";
import { root, userFolder } from "../workspace.mjs";
import { css } from "./css.mjs";
import { go } from "./go.mjs";
import { html } from "./html.mjs";
import { javascript } from "./javascript.mjs";
import { lua } from "./lua.mjs";
import { python } from "./python.mjs";
import { rust } from "./rust.mjs";
import { shell } from "./shell.mjs";
import { sourcesOf } from "./sources.mjs";
import { sql } from "./sql.mjs";
import { yaml } from "./yaml.mjs";

const template = { name: "template", extension: /\.(?:j2|jinja2?)$/, missing: () => "it has no other lexer" };
const REFERENCES = [python, javascript, sql, template, lua, rust, go, css, html, yaml, shell];
const SAMPLES = join(root, "packages/examples/samples/grammars");

function refuse(message) {
  console.error(`${message}\nArguments: [NAME [PATH…]] [--grammar FILE] [--misses COUNT] [--quick]`);
  process.exit(2);
}

const grammarOf = ({ name }) => grammarFiles.get(name);

function argumentsGiven() {
  const options = {
    grammar: { type: "string" },
    misses: { type: "string", default: "10" },
    quick: { type: "boolean" },
  };
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse(error.message);
  }
}

/** The `jobs`, each a reference with a definition and sources. Without a name, they are the grammars with samples. */
export function readArguments() {
  const { values, positionals } = argumentsGiven();
  const [name, ...given] = positionals;
  const named = REFERENCES.filter((reference) => reference.name === name);
  if (name ? named.length === 0 : values.grammar)
    refuse(`NAME is one of ${REFERENCES.map((reference) => reference.name).join(", ")}.`);
  if (!/^\d+$/.test(values.misses)) refuse("--misses takes a number.");
  const paths = given.map((path) => resolve(userFolder, path));
  const grammar = values.grammar && resolve(userFolder, values.grammar);
  for (const path of [...paths, grammar]) if (path && !existsSync(path)) refuse(`${path} does not exist.`);
  if (name && !grammar && !grammarOf({ name })) refuse(`There is no grammars/${name}.json.`);
  const jobs = (name ? named : REFERENCES.filter(grammarOf)).map((reference) => ({
    reference,
    definition: definitionIn(grammar ?? grammarOf(reference)),
    ...sourcesOf(paths.length > 0 ? paths : [SAMPLES], reference.extension),
  }));
  return {
    jobs: jobs.filter(({ sources }) => name || sources.length > 0),
    isNamed: Boolean(name),
    isQuick: Boolean(values.quick),
    mostMisses: Number(values.misses),
  };
}
