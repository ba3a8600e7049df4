import { checkOptions, compile, type Toks } from "@toks/core";
import { BOM, requireSource } from "@toks/core/internal";
import { highlighter, MARKS } from "./markup.js";
import { readSpans } from "./spans.js";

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
  const show = highlighter(compile(toks), MARKS[options.format ?? "html"]);
  const skipped = Number(requireSource(source).startsWith(BOM));
  const parts: string[] = [];
  readSpans(toks, source, {}, (type, start, end) => {
    parts.push(show(type, source.slice(Math.max(start, skipped), end)));
  });
  return parts.join("");
}
