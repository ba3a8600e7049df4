/** Indentation makes the output grow with the square of the depth. */
export const MAX_INDENTED_DEPTH = 10_000;

/** What was written last. */
type Last = "nothing" | "opener" | "comma" | "colon" | "value";

/** Writes symbols, literals and comments, and decides the whitespace between them. */
export class Layout {
  private output = "";
  private depth = 0;
  private last: Last = "nothing";
  private afterComment = false;
  /** A line comment is open, or a comment had its line to itself. */
  private mustBreak = false;
  /** Whether the source has had a line break since the last thing written. */
  private sourceBroke = false;
  private startedLine = false;
  private readonly margins: string[] = [];

  /** With no `indent`, everything goes on one line. */
  constructor(
    private readonly indent: string | undefined,
    private readonly lineEnd: string,
  ) {}

  get text(): string {
    return this.output;
  }

  /** Takes note of whitespace in the source, which decides whether a comment keeps a line of its own. */
  whitespace(raw: string): void {
    this.sourceBroke ||= /[\n\r\u2028\u2029]/.test(raw);
    if (this.indent !== undefined && this.afterComment && this.startedLine && this.sourceBroke)
      this.mustBreak = true;
  }

  comment(raw: string): void {
    let text = raw;
    if (this.indent === undefined) {
      if (raw.startsWith("//") && !raw.includes("*/")) text = `/*${raw.slice(2)} */`;
      this.write(text, "");
    } else {
      const isFirst = this.output === "";
      this.startedLine =
        isFirst || this.sourceBroke || this.mustBreak || (this.afterComment && this.startedLine);
      this.write(text, isFirst ? "" : this.sourceBroke ? this.newLine() : " ");
    }
    this.afterComment = true;
    this.mustBreak = text.startsWith("//");
  }

  symbol(symbol: string): void {
    if (symbol === "{" || symbol === "[") {
      this.literal(symbol);
      this.last = "opener";
      if (++this.depth > MAX_INDENTED_DEPTH && this.indent) {
        throw new RangeError(
          `Nesting deeper than the limit of ${MAX_INDENTED_DEPTH} levels cannot be indented.`,
        );
      }
    } else if (symbol === "}" || symbol === "]") {
      this.depth = Math.max(this.depth - 1, 0);
      const isEmpty = this.last === "opener" && !this.afterComment;
      this.write(symbol, isEmpty ? "" : this.newLine());
      this.last = "value";
    } else {
      this.write(symbol, this.afterComment ? this.space() : "");
      this.last = symbol === "," ? "comma" : "colon";
    }
  }

  literal(text: string): void {
    const { last } = this;
    // A comment that starts a line and has an item after it on that line is about the item.
    const followsItsComment = this.afterComment && this.startedLine;
    if ((last === "opener" || last === "comma") && !followsItsComment) this.write(text, this.newLine());
    // Two values in a row are invalid, and must not become one.
    else if (last === "value") this.write(text, " ");
    else this.write(text, this.output === "" ? "" : this.space());
    this.last = "value";
  }

  private write(text: string, gap: string): void {
    this.output += (this.mustBreak ? this.newLine() || this.lineEnd : gap) + text;
    this.mustBreak = false;
    this.sourceBroke = false;
    this.afterComment = false;
  }

  private space(): string {
    return this.indent === undefined ? "" : " ";
  }

  private newLine(): string {
    if (this.indent === undefined) return "";
    this.margins[this.depth] ??= this.lineEnd + this.indent.repeat(this.depth);
    return this.margins[this.depth];
  }
}
