import type { ParseResult, ParserLike, Token, TokenStream } from "@toks/core";
import {
  type AttemptContext,
  Attempts,
  type Callbacks,
  comparesData,
  editHintsOf,
  type Grammar,
  type Lineup,
  type Match,
  type Rule,
  Run,
  type RunState,
  type StreamHost,
} from "@toks/core/internal";
import type { TrackedInput } from "./tracked-input.js";
import { TrackedStream } from "./tracked-stream.js";

/** A run over a {@link TrackedInput}, which may start anywhere in a text. */
export class TrackedRun extends Run {
  declare readonly input: TrackedInput;
  /** What stands in for the token before the run's start until a parser asks for it, and how to get the real one. */
  inherited: { readonly standIn: Token; readonly make: () => Token | undefined } | undefined;
  private tracked: Attempts | undefined;

  override get attempts(): Attempts {
    const run = this;
    this.tracked ??= new TrackedAttempts({
      grammar: watchedGrammar(this.grammar),
      input: this.input,
      partial: false,
      options: this.options,
      get offset() {
        return run.offset;
      },
      get isInner() {
        return run.isInner;
      },
      lineup: (state) => this.lineup(state),
      previous: () => this.previous(),
      join: (...given) => this.join(...given),
      openStream: (host: StreamHost) => new TrackedStream(this.input, host),
    });
    return this.tracked;
  }

  override previous(): Token | undefined {
    const { inherited, output } = this;
    if (inherited && output.last === inherited.standIn) output.last = inherited.make();
    return output.previous();
  }
}

class TrackedAttempts extends Attempts {
  private readonly input: TrackedInput;

  constructor(context: AttemptContext) {
    super(context);
    this.input = context.input as TrackedInput;
  }

  /** The fallback tries the rules at places past the end of its token. */
  override best(lineup: Lineup, start: number, state: RunState, asker?: Rule): Match | undefined {
    this.input.noteAhead(start);
    return super.best(lineup, start, state, asker);
  }

  /** An error at the end of the input may be placed at a position that `moveData` has forgotten. */
  override call(...given: Parameters<Attempts["call"]>): Match | undefined {
    const [rule, method] = given;
    const match = super.call(...given);
    if (match?.error && method === "finish" && editHintsOf(this.parserOf(rule))?.moveData)
      this.input.blamedDepth = -1;
    return match;
  }
}

const watchedGrammars = new WeakMap<Grammar, Grammar>();

/** Whether a run may call code that has no hints. */
export function hasUnhintedCode(grammar: Grammar): boolean {
  return watchedGrammar(grammar) !== grammar;
}

/** The grammar, with any code that has no hints wrapped so that the positions which it reads are noted. */
function watchedGrammar(grammar: Grammar): Grammar {
  let watched = watchedGrammars.get(grammar);
  if (watched) return watched;
  const parsers = new Map<ParserLike, ParserLike>();
  for (const { id, calls, finishes } of grammar.program.rules) {
    const { parser } = grammar.callbacks[id];
    if ((calls || finishes) && !editHintsOf(parser)) parsers.set(parser, watchedParser(parser));
  }
  const callbacks = grammar.callbacks.map((own): Callbacks => {
    const { when } = own;
    const parser = parsers.get(own.parser) ?? own.parser;
    if (when && !editHintsOf(when))
      return { ...own, parser, when: (stream) => inputOf(stream).watch("offsets", () => when(stream)) };
    return parser === own.parser ? own : { ...own, parser };
  });
  const isSame = callbacks.every((own, id) => own === grammar.callbacks[id]);
  watched = isSame ? grammar : (Object.create(grammar, { callbacks: { value: callbacks } }) as Grammar);
  watchedGrammars.set(grammar, watched);
  return watched;
}

function watchedParser(parser: ParserLike): ParserLike {
  const method =
    (name: "parse" | "finish") =>
    (stream: TokenStream): ParseResult =>
      inputOf(stream).watch(comparesData(parser) ? "lines" : "offsets", () => {
        const { data } = stream.state;
        try {
          const result = parser[name]
            ? parser[name](stream)
            : name === "parse"
              ? stream.readByPattern(parser)
              : null;
          if (result) for (const token of [result].flat()) readThrough(token?.value);
          return result;
        } finally {
          if (stream.state.data !== data)
            for (const [owner, value] of stream.state.data) if (!comparesData(owner)) readThrough(value);
        }
      });
  return { type: parser.type, parse: method("parse"), finish: method("finish") };
}

function inputOf(stream: TokenStream): TrackedInput {
  return stream.input as TrackedInput;
}

/** Data never changes, so each object in it is read through once. */
const readObjects = new WeakSet<object>();

/** Reads all that a value holds. To keep a position for later is as good as to have read it. */
function readThrough(root: unknown): void {
  if (typeof root !== "object") return;
  const pending: unknown[] = [root];
  for (const value of pending) {
    if (typeof value !== "object" || value === null || readObjects.has(value)) continue;
    const parts = value instanceof Map || value instanceof Set ? value.entries() : Object.values(value);
    readObjects.add(value);
    for (const part of parts) pending.push(part);
  }
}
