// The JSON Schema Test Suite, if there is a copy of it beside the repository.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../../../scripts/workspace.mjs";
import { compile, ValidationError } from "../../src/json/index.js";

const folder = join(root, "..", "shared", "suites", "json-schema");

describe.skipIf(!existsSync(folder)).each([4, 6, 7] as const)("draft %i", (draft) => {
  const drafted = join(folder, `draft${draft}`);
  const files = existsSync(folder) ? readdirSync(drafted).filter((name) => name.endsWith(".json")) : [];

  test("has files", () => expect(files).not.toEqual([]));

  test.each(files)("%s", (file) => {
    for (const { description, schema, tests } of JSON.parse(readFileSync(join(drafted, file), "utf8"))) {
      const validate = compile(JSON.stringify(schema), `json-schema-draft-0${draft}`);
      for (const { data, valid, description: name } of tests) {
        const outcome = expect(() => validate(JSON.stringify(data)), `${description}: ${name}`);
        if (valid) outcome.not.toThrow();
        else outcome.toThrow(ValidationError);
      }
    }
  });
});
