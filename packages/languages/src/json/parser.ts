import { quote } from "@toks/core";
import { diagnose, type Expected } from "./diagnose.js";
import { ParseError } from "./errors.js";
import { nameFault } from "./literal-faults.js";
import { decodeInside, decodeNumber } from "./literals.js";
import type { Origins } from "./origins.js";
import { Kind, type Scanned } from "./scanned.js";

type Members = Record<string, unknown>;
type Container = Members | unknown[];

// An import is a cell that must be loaded; a constant of this module is compiled into the loop.
const { OpenObject, CloseObject, OpenArray, CloseArray, Colon, Comma, True, False, Null, Identifier, End } =
  Kind;
const { String: StringKind, Number: NumberKind } = Kind;

/**
 * Builds the value of a text, or throws a {@link ParseError}. It keeps its own stack, so any depth will do. Each value
 * is also told to `origins`.
 */
export function buildValue(scanned: Scanned, origins?: Origins): unknown {
  return new ValueBuilder(scanned).build(origins);
}

/** Adds a property as `JSON.parse` does, even where the prototype has a setter or a frozen property of that name. */
export function defineMember(object: object, key: string, value: unknown): void {
  Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

class ValueBuilder {
  private readonly text: string;
  private readonly kinds: Uint8Array;
  private readonly starts: Uint32Array;
  private readonly ends: Uint32Array;
  /** The first backslash at or after the last string read. One search serves all the strings before it. */
  private backslash = -1;

  constructor(private readonly scanned: Scanned) {
    this.text = scanned.text;
    this.kinds = scanned.kinds;
    this.starts = scanned.scan.starts;
    this.ends = scanned.scan.ends;
  }

  build(origins: Origins | undefined): unknown {
    const { kinds } = this;
    const { trailingCommas } = this.scanned.syntax;
    const outerContainers: (Container | undefined)[] = [];
    const outerKeys: (string | undefined)[] = [];
    let container: Container | undefined;
    /** Where the next value goes in an object; `undefined` in an array. */
    let key: string | undefined;
    for (let index = 0; ; ) {
      if (container !== undefined && !Array.isArray(container)) {
        key = this.key(index, container);
        index += 2;
      }
      const kind = kinds[index];
      let value: unknown;
      if (kind === OpenObject || kind === OpenArray) {
        value = kind === OpenObject ? {} : [];
        if (kinds[++index] !== (kind === OpenObject ? CloseObject : CloseArray)) {
          outerContainers.push(container);
          outerKeys.push(key);
          container = value as Container;
          key = undefined;
          continue;
        }
      } else {
        value = this.scalar(index);
      }
      // Store the value, and with it each container that it is the last of.
      for (index++; ; index++) {
        origins?.add(outerContainers.length, key, value, this.sourceOf(index - 1));
        if (container === undefined)
          return kinds[index] === End ? value : this.fail(index, "the end of the input");
        if (key === undefined) (container as unknown[]).push(value);
        else if (Object.hasOwn(Object.prototype, key)) this.shadow(container, key, value);
        else (container as Members)[key] = value;
        const closer = key === undefined ? CloseArray : CloseObject;
        if (kinds[index] === Comma) {
          if (kinds[++index] !== closer || !trailingCommas) break;
        } else if (kinds[index] !== closer) {
          this.fail(index, key === undefined ? '"," or "]"' : '"," or "}"');
        }
        value = container;
        container = outerContainers.pop();
        key = outerKeys.pop();
      }
    }
  }

  /** The text of the primitive that a value's last token is, if it is one. */
  private sourceOf(index: number): string | undefined {
    const kind = this.kinds[index];
    if (kind === CloseObject || kind === CloseArray) return undefined;
    return this.text.slice(this.starts[index], this.ends[index]);
  }

  /** Stores a member whose name the object also inherits. */
  private shadow(object: object, key: string, value: unknown): void {
    const { droppedKeys } = this.scanned.syntax;
    if (droppedKeys !== "all" && (droppedKeys !== "__proto__" || key !== "__proto__"))
      defineMember(object, key, value);
  }

  private scalar(index: number): unknown {
    switch (this.kinds[index]) {
      case StringKind:
        return this.string(index);
      case NumberKind:
        return decodeNumber(this.text.slice(this.starts[index], this.ends[index]));
      case True:
        return true;
      case False:
        return false;
      case Null:
        return null;
      default:
        return this.fail(index, "a value");
    }
  }

  private string(index: number): string {
    const { text } = this;
    const start = this.starts[index] + 1;
    const end = this.ends[index] - 1;
    if (this.backslash < start) {
      const found = text.indexOf("\\", start);
      this.backslash = found < 0 ? text.length : found;
    }
    const inside = text.slice(start, end);
    return this.backslash < end ? decodeInside(inside) : inside;
  }

  /** Reads a key of `object`, and checks the colon after it. */
  private key(index: number, object: Members): string {
    const key = this.kinds[index] === StringKind ? this.string(index) : this.name(index);
    if (!this.scanned.syntax.duplicateKeys && Object.hasOwn(object, key)) {
      const reason = `Duplicate key: ${quote(key)}`;
      throw new ParseError(this.text, { offset: this.starts[index], reason, code: "invalid" });
    }
    if (this.kinds[index + 1] !== Colon) this.fail(index + 1, '":"');
    return key;
  }

  /** A key without quotes. Words that are values elsewhere will do too. */
  private name(index: number): string {
    const kind = this.kinds[index];
    const name = this.text.slice(this.starts[index], this.ends[index]);
    const isWord =
      kind === NumberKind
        ? name === "Infinity" || name === "NaN"
        : kind === Identifier || kind === True || kind === False || kind === Null;
    if (!isWord || !this.scanned.syntax.json5) this.fail(index, "a key");
    const fault = nameFault(name, this.starts[index]);
    if (fault) throw new ParseError(this.text, fault);
    return decodeInside(name);
  }

  private fail(index: number, expected: Expected): never {
    throw new ParseError(this.text, diagnose(this.scanned, index, expected));
  }
}
