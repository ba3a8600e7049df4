import type { Token, TokenStream, Toks } from "toks";
import * as c from "../grammars/c.js";
import { ascii, templateText, word } from "../grammars/expressions.js";
import type { Grammar } from "../grammars/grammar.js";
import { type GrammarId, grammars, isShared } from "../grammars/grammar-list.js";
import * as python from "../grammars/python.js";
import { entryPoint, type Library, thisCheckout } from "./checkout.js";
import { looping, type Task, type Tokenizer, type Visitor } from "./contestant.js";

/** Which Toks: a checkout, and options for `new Toks` and `defineLanguage`. */
export interface Variant {
  checkout: string;
  options: object;
}

function fromGrammar({ Toks }: Library, options: object, { rules, symbols }: Grammar): Toks {
  const spaces = rules.find(({ type }) => type === "whitespace");
  const whitespace = [..." \t\n\r\f\v"].filter((char) => spaces?.regex.test(char)).join("");
  const toks = new Toks({ ...options, fallback: "error", whitespace });
  for (const { type, regex, skip, keywords } of rules) {
    if (keywords) toks.addIdentifier(type, { regex, keywords });
    else if (type !== "whitespace") toks.addRegex(regex, type, { skip });
  }
  // The peers test nothing after `true` or `null`.
  for (const text of symbols) toks.addKeyword(text, text, { wholeWord: false });
  return toks;
}

function withTemplates(toks: Toks): Toks {
  return toks
    .addKeyword("`", "open", { enter: "template" })
    .addKeyword("}", "}", { leave: true })
    .addMode("template", (mode) =>
      mode
        .addRegex(templateText, "text")
        .addKeyword("${", "${", { enter: "main" })
        .addKeyword("`", "close", { leave: true }),
    );
}

function withTags({ Parser }: Library, toks: Toks): Toks {
  class TagParser extends Parser<"tag"> {
    override readonly firstChars = "#";

    override parse(stream: TokenStream): Token<"tag"> | null {
      return stream.eat("#") && stream.match(word) ? stream.token(this.type) : null;
    }
  }
  return toks.addParser(new TagParser("tag"));
}

/** C as a user would first define it, with the built-in numbers, strings and names. */
function definedC({ defineLanguage }: Library, options: object): Toks {
  return defineLanguage({
    ...options,
    strict: false,
    keywords: { keyword: c.keywords },
    symbols: [...c.punctuators, "\\"],
    comments: ["//", { begin: "/*", end: "*/" }],
    strings: ['"', "'"],
    numbers: true,
  });
}

export async function build(
  id: GrammarId,
  variant: Variant = { checkout: thisCheckout, options: {} },
): Promise<Toks> {
  const { checkout, options } = variant;
  if (id === "toks/c") return (await import(entryPoint(checkout, "./c"))).tokenizer;
  const library: Library = await import(entryPoint(checkout));
  if (isShared(id)) return fromGrammar(library, options, grammars[id]);
  if (id === "python")
    return fromGrammar(library, options, python.grammar).addParser(new library.IndentationParser());
  if (id === "defined") return definedC(library, options);
  if (id === "string") return new library.Toks(options).addBeginEndPair('"', '"', "string", { escape: "\\" });
  const toks = fromGrammar(library, options, ascii);
  return id === "modes" ? withTemplates(toks) : withTags(library, toks);
}

/** What a parser does: looks at each token, tries for a type, and takes the token either way. */
export function walk(toks: Toks, source: string, visitor?: Visitor): number {
  const cursor = toks.cursor(source);
  let sum = 0;
  while (cursor.peek() !== undefined) {
    const token = (cursor.accept(",") ?? cursor.next()) as Token;
    sum ^= token.offset;
    visitor?.(token.type, token.offset, token.offset + token.text.length);
  }
  return sum;
}

const CHUNK_SIZE = 64 * 1024;

/** Pushes bytes as a file's stream gives them, and keeps no token. The text is encoded once, in the warm-up. */
function feeding(toks: Toks): Tokenizer {
  let encoded: { source: string; bytes: Buffer } | undefined;
  return looping((source, visitor) => {
    if (encoded?.source !== source) encoded = { source, bytes: Buffer.from(source) };
    const feed = toks.feed();
    let count = 0;
    for (let start = 0, isOver = false; !isOver; start += CHUNK_SIZE) {
      isOver = start >= encoded.bytes.length;
      const tokens = isOver ? feed.end() : feed.write(encoded.bytes.subarray(start, start + CHUNK_SIZE));
      count += tokens.length;
      if (visitor) visit(tokens, visitor);
    }
    return count;
  });
}

function visit(tokens: Iterable<Token>, visitor: Visitor): void {
  for (const { type, offset, text } of tokens) visitor(type, offset, offset + text.length);
}

export async function load({ grammar, method, trivia }: Task, variant?: Variant): Promise<Tokenizer> {
  const toks = await build(grammar, variant);
  const options = trivia ? { trivia } : undefined;
  if (method === "cursor") return looping((source, visitor) => walk(toks, source, visitor));
  if (method === "feed") return feeding(toks);
  if (method === "scan") return { run: (source) => toks.scan(source, options), visit };
  return { run: (source) => toks.tokenize(source, options), visit };
}
