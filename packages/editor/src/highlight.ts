import { checkOptions, compile, type Toks } from "@toks/core";
import { requireSource } from "@toks/core/internal";
import { HtmlWriter } from "./html-writer.js";
import { Highlighter, MARKS } from "./markup.js";
import { SpanRun, type Spans } from "./span-run.js";

/** The options of {@link highlight}. */
export interface HighlightOptions {
  /** `"html"`, the default, puts tokens in `span`s with classes such as `toks-keyword`. `"ansi"` is for terminals. */
  readonly format?: "html" | "ansi";
}

/**
 * The source, coloured by its tokens' categories and safe to show. Line ends become `\n`, other control characters
 * become escapes, and a byte-order mark is dropped. Bad text is marked as an error, and never throws.
 */
export function highlight(toks: Toks, source: string, options: HighlightOptions = {}): string {
  checkOptions("highlight", options, { format: { oneOf: Object.keys(MARKS) } });
  const grammar = compile(toks).compiled();
  requireSource(source);
  const writer = options.format === "ansi" ? terminalWriter(toks, source) : new HtmlWriter(toks, source);
  new SpanRun(grammar, source, {}, writer).readOn();
  return writer.end();
}

function terminalWriter(toks: Toks, source: string): Spans & { end(): string } {
  const highlighter = new Highlighter(toks, MARKS.ansi);
  const parts: string[] = [];
  return {
    add: (type, start, end) => void parts.push(highlighter.add(type, source.slice(start, end))),
    end: () => parts.join("") + highlighter.end(),
  };
}
