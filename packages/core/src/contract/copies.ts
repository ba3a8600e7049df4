// A program may load Toks twice, as when a plugin brings its own. Copies of one version take each other's objects.

/** That of package.json. */
export const VERSION = "0.1.0";

/** A class that copies know by a `sharedName` of its own. The first such class in a line of descent has the version. */
export interface SharedClass {
  readonly prototype: object;
  readonly sharedName?: string;
  readonly toksVersion?: string;
}

/** What `instanceof` means for a shared class and those that extend it. */
export function isInstance(kind: SharedClass, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(kind, value)) return true;
  return Object.hasOwn(kind, "sharedName") && sharedClassOf(value, kind.sharedName as string) !== undefined;
}

/** The class of this name, in any copy of this version, of which a value is an instance. */
export function sharedClassOf(value: unknown, name: string): SharedClass | undefined {
  if (!(typeof value === "object" && classOf(value)?.toksVersion === VERSION)) return undefined;
  for (let level = Object.getPrototypeOf(value); level; level = Object.getPrototypeOf(level)) {
    const kind = classOf(level);
    if (kind && Object.hasOwn(kind, "sharedName") && kind.sharedName === name) return kind;
  }
  return undefined;
}

/** The rest of a sentence that says why a parser or a tokenizer of another version is refused, if this is one. */
export function versionConflict(value: object): string | undefined {
  // The first release had no version in its classes, but these members.
  const isOld = "optionKinds" in (classOf(value) ?? {}) || ("compiled" in value && "typeNames" in value);
  const version = classOf(value)?.toksVersion;
  if (version === undefined ? !isOld : version === VERSION) return undefined;
  const which = version === undefined ? "an earlier version" : `version ${version}`;
  const fix =
    'Install one version: "npm ls toks" shows who needs which. A plugin should have "toks" as a peer dependency.';
  return `comes from another copy of Toks, of ${which}, and this one is version ${VERSION}. ${fix}`;
}

function classOf(value: object | null): SharedClass | undefined {
  const kind: unknown = value?.constructor;
  return typeof kind === "function" ? kind : undefined;
}
