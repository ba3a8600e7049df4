import {
  type ErrorCode,
  endOf,
  excerptAt,
  type Position,
  quote,
  type Token,
  TokenizeError,
} from "@toks/core";
import { type Aside, setAside, wordsOf } from "./asides.js";
import { type Kind, kindAt } from "./kinds.js";
import { originOf } from "./origin.js";
import { Scopes } from "./scopes.js";
import type { Child, CNode, CNodeTitle } from "./tree.js";

/** The grammar recurses, and this many levels of its dearest cycle fit in half of Node's stack. */
const MAX_DEPTH = 500;

/** What a parse is told besides its tokens. */
export interface ReaderSettings {
  readonly source?: string;
  readonly filename?: string;
  readonly typedefs?: readonly string[];
  readonly guessTypes?: boolean;
}

/**
 * The state of one parse. The tree grows on a stack: `take` pushes a token, and `finish` wraps all since a `start`
 * in a node. So a title can be chosen after the node's children are read, and no token can be left out.
 */
export class Reader {
  /** The kind of the next token. */
  kind: Kind;
  readonly scopes: Scopes;
  /** Whether an undeclared name may be taken for a type. */
  readonly guessesTypes: boolean;
  private readonly tokens: readonly Token[];
  private readonly kinds: readonly Kind[];
  private readonly asides: readonly Aside[];
  private readonly stack: Child[] = [];
  private index = 0;
  private asideIndex = 0;
  private depth = 0;

  constructor(
    tokens: readonly Token[],
    private readonly settings: ReaderSettings,
  ) {
    const { code, asides } = setAside(tokens, settings.filename);
    this.tokens = code;
    this.asides = asides;
    this.kinds = code.map((_, index) => kindAt(code, index));
    this.kind = this.peek(0);
    this.scopes = new Scopes(settings.typedefs ?? []);
    this.guessesTypes = settings.guessTypes ?? asides.some(isInclude);
  }

  /** The kind of the token this many after the next. */
  peek(ahead: number): Kind {
    const index = this.index + ahead;
    return index < this.kinds.length ? this.kinds[index] : "end";
  }

  /** The same as `kind === wanted`, which the compiler would take to hold after the next `take`. */
  at(wanted: Kind): boolean {
    return this.kind === wanted;
  }

  /** The spelling of the token this many after the next. */
  spelling(ahead = 0): string {
    return (this.tokens[this.index + ahead]?.value ?? "") as string;
  }

  /** The last node or token. */
  get last(): Child {
    return this.stack[this.stack.length - 1];
  }

  /** Marks the start of a node. What stands before its first token stays outside it. */
  start(): number {
    const { asides, stack } = this;
    while (this.asideIndex < asides.length && asides[this.asideIndex].index === this.index) {
      stack.push(asides[this.asideIndex++].child);
    }
    return stack.length;
  }

  /** Makes a node of all since the mark. */
  finish(title: CNodeTitle, start: number): CNode<Token> {
    const node = { title, children: this.stack.splice(start) };
    this.stack.push(node);
    return node;
  }

  /** Adds the next token to the tree. */
  take(): Token {
    this.start();
    const token = this.tokens[this.index++];
    this.stack.push(token);
    this.kind = this.peek(0);
    return token;
  }

  /** Makes a node of the next token alone. */
  wrap(title: CNodeTitle): void {
    const start = this.start();
    this.take();
    this.finish(title, start);
  }

  accept(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.take();
    return true;
  }

  expect(kind: Kind, wanted?: string): Token {
    if (this.kind !== kind) this.expected(wanted ?? quote(kind));
    return this.take();
  }

  /** Takes an opening bracket, which is a level of nesting until `close`. */
  open(bracket: Kind): Token {
    if (this.kind === bracket) this.descend();
    return this.expect(bracket);
  }

  /** Takes the closing bracket. `orComma` is for the message, after an item of a list. */
  close(bracket: Kind, opener: Token, orComma = false): void {
    if (this.kind !== bracket) this.unclosed(bracket, opener, orComma);
    this.take();
    this.ascend();
  }

  /** Counts a level of nesting. Every cycle of the grammar passes through here. */
  descend(): void {
    if (++this.depth > MAX_DEPTH) this.fail("limit", `the code is nested more than ${MAX_DEPTH} levels deep`);
  }

  ascend(): void {
    this.depth--;
  }

  unclosed(bracket: Kind, { value, line, column }: Token, orComma = false): never {
    const closer = `${quote(bracket)} to close the ${quote(value as string)} at ${line}:${column}`;
    this.expected(orComma ? `"," or ${closer}` : closer);
  }

  expected(wanted: string, hint = ""): never {
    const found = this.kind === "end" ? "the end of the input" : quote(this.spelling());
    this.fail("expected", `expected ${wanted}, found ${found}${hint}`);
  }

  private fail(code: ErrorCode, problem: string): never {
    const { source, filename } = this.settings;
    const token: Token | undefined = this.tokens[this.index];
    const start: Position = token ?? endOf(this.tokens[this.index - 1]);
    const span = { start, end: token ? endOf(token) : start };
    const { offset, line, column } = start;
    const origin = originOf(line, this.asides);
    const reason = origin ? `${problem} (from ${origin})` : problem;
    const excerpt = source === undefined ? "" : excerptAt(source, offset);
    throw new TokenizeError({
      code,
      reason,
      filename,
      offset,
      line,
      column,
      excerpt,
      span,
      incomplete: !token,
    });
  }
}

function isInclude({ child }: Aside): boolean {
  if (!("title" in child) || child.title !== "directive") return false;
  return /^(?:include|include_next|import)$/.test(wordsOf(child.children)[1]?.value);
}
