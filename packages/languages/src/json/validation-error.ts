import { escapeControls } from "@toks/core";
import { type ErrorLocation, type Failure, shortPointer, toPointer } from "@toks/schema";
import { locationAt, ParseError } from "./errors.js";
import { locate } from "./locate.js";
import type { Syntax } from "./options.js";
import type { Path } from "./paths.js";

/** One way in which data breaks a schema. */
export interface SchemaFailure {
  /** One line that says which value is wrong and why: `/age must be at least 0, not -1; see #/properties/age/minimum`. */
  readonly reason: string;
  /** The keys and indexes that lead to the value at fault. */
  readonly path: Path;
  /** The same as a JSON Pointer: empty for the whole data. */
  readonly dataPath: string;
  /** The keyword that the value breaks, such as `"type"` or `"required"`. */
  readonly keyword: string;
  /** Where that keyword is, references followed: `#` and a JSON Pointer, after a URI if in another schema. */
  readonly schemaPath: string;
  /** Where the value starts in the source, or its key if that is what is wrong. */
  readonly location: ErrorLocation;
}

/** Data that breaks its schema. The error's own fields are those of the first failure. */
export class ValidationError extends ParseError implements SchemaFailure {
  /** The keys and indexes that lead to the value at fault. */
  readonly path: Path;
  /** The same as a JSON Pointer: empty for the whole data. */
  readonly dataPath: string;
  /** The keyword that the value breaks. */
  readonly keyword: string;
  /** Where that keyword is in the schema. */
  readonly schemaPath: string;
  /** All the failures, outermost first and then in the order of the data. */
  readonly failures: readonly SchemaFailure[];

  /** @internal */
  constructor(text: string, syntax: Syntax, found: readonly Failure[]) {
    const failures = describe(text, syntax, found);
    const [{ reason, location, path, dataPath, keyword, schemaPath }] = failures;
    super(text, { offset: location.offset, reason, code: "schema" });
    this.path = path;
    this.dataPath = dataPath;
    this.keyword = keyword;
    this.schemaPath = schemaPath;
    this.failures = failures;
  }
}

function describe(text: string, syntax: Syntax, found: readonly Failure[]): SchemaFailure[] {
  const targets = found.map(({ path, keyword }) => ({
    path,
    atKey: keyword === "propertyNames" || keyword === "additionalProperties",
  }));
  const positions = locate(text, syntax, targets);
  return found.map(({ path, keyword, schemaPath, reason }, index) => ({
    reason: escapeControls(`${shortPointer(path) || "/"} ${reason}; see ${schemaPath}`),
    path,
    dataPath: toPointer(path),
    keyword,
    schemaPath,
    location: locationAt(positions[index]),
  }));
}
