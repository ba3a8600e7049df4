// Shell here-documents, whose bodies start on the line after their markers: npm run example heredocs [FILE]

import { type ParseResult, Parser, type Position, type Token, type TokenStream, Toks } from "toks";
import { printTokens } from "./terminal/print.js";
import { withSource } from "./terminal/with-source.js";

interface Marker {
  readonly word: string;
  readonly stripsTabs: boolean;
  readonly at: Position;
}

type HeredocType = "heredoc-start" | "newline" | "heredoc";

const LINE_BREAK = /\r\n?|\n/;

/** Remembers the markers on a line, and reads their bodies when the line ends. */
class HeredocParser extends Parser<HeredocType> {
  override get firstChars() {
    return "<\r\n";
  }

  override readonly types = ["heredoc-start", "newline", "heredoc"] as const;

  override parse(stream: TokenStream): ParseResult<Token<HeredocType, string>> {
    const pending = stream.getData<readonly Marker[]>(this) ?? [];
    if (stream.match(LINE_BREAK)) {
      stream.setData(this, undefined);
      return [stream.token("newline", "\n"), ...pending.map((marker) => this.readBody(stream, marker))];
    }
    const at = stream.position();
    const match = stream.match(/<<(-?)[ \t]*(?:'([^'\r\n]+)'|"([^"\r\n]+)"|\\?([^\s|&;<>()'"]+))/);
    if (!match) return null;
    const word = match[2] ?? match[3] ?? match[4];
    stream.setData(this, [...pending, { word, stripsTabs: match[1] === "-", at }]);
    return stream.token("heredoc-start", word);
  }

  override finish(stream: TokenStream): Token[] {
    return stream.getData<readonly Marker[]>(this)?.map((marker) => this.readBody(stream, marker)) ?? [];
  }

  private readBody(stream: TokenStream, { word, stripsTabs, at }: Marker): Token<"heredoc", string> {
    let body = "";
    while (!stream.eof()) {
      if (stripsTabs) stream.match(/\t+/);
      const line = stream.match(/[^\r\n]+/)?.[0] ?? "";
      stream.match(LINE_BREAK);
      if (line === word) return stream.token("heredoc", body);
      body += `${line}\n`;
    }
    return stream.fail(`unclosed here-document: no line is just ${word}`, { code: "unclosed", at });
  }
}

const shell = new Toks({ fallback: "error" })
  .addRegex(/#.*/, "comment", { skip: true })
  .addRegex(/\\(?:\r\n?|\n)/, "continuation", { skip: true })
  .addKeyword("<<<", "here-string")
  .addParser(new HeredocParser("heredoc"))
  .addRegex(/&&|\|\||>>|[|&;<>()]/, "operator")
  .addBeginEndPair("'", "'", "string", { keepBegin: false, keepEnd: false })
  .addBeginEndPair('"', '"', "string", { keepBegin: false, keepEnd: false, escape: "\\" })
  .addRegex(/(?:[^\s|&;<>()'"\\]|\\.)+/, "word");

await withSource("heredocs.txt", (source, filename) => printTokens(shell.tokenize(source, { filename })));
