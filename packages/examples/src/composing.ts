// Builds tokenizers rule by rule, here with the snake_case names: npm run example composing

import { type Token, TokenizeError, Toks } from "toks";
import { printTokens } from "./terminal/print.js";

function show(label: string, tokens: Token[]): void {
  console.log(`${label}:`, JSON.stringify(tokens.map(({ value }) => value)));
}

show("no rules", new Toks().tokenize("Hello world"));

for (const keepBegin of [true, false]) {
  for (const keepEnd of [true, false]) {
    const comments = new Toks().add_begin_end_pair("/*", "*/", keepBegin, keepEnd, "comment");
    show(`keepBegin ${keepBegin}, keepEnd ${keepEnd}`, comments.tokenize("a /* b */ c"));
  }
}

const seats = new Toks().add_regex("[A-Z][0-9]+", "seat");
show("regex", seats.tokenize("A1B22"));

// Each call changes the tokenizer, so rules and settings can also be separate statements.
const toks = new Toks();
toks.set_default_as_until_parser_matches();
show("text, no rules", toks.tokenize("Hello world"));
toks.add_keyword("rl", "rl");
show("text", toks.tokenize("Hello world"));
toks.set_default_as_until_parser_match();
show("word-parts", toks.tokenize("Hello world"));
toks.set_default_as_words();
show("words", toks.tokenize("Hello world"));

const language = new Toks()
  .set_default_type("other")
  .set_default_as_until_parser_match()
  .add_keyword("if", "if", { wholeWord: true })
  .add_keyword("return", "return", { wholeWord: true })
  .add_keyword("(", "open")
  .add_keyword(")", "close")
  .add_begin_end_pair('"', '"', false, false, "string")
  .add_begin_end_pair("/*", "*/", false, false, "comment");
printTokens(language.tokenize('if (n > 9)\n  return /*big*/ "many";'));

// Two ways to refuse text: no default tokens at all, or none that holds certain characters.
const refusals = [
  () => seats.tokenize("A1 b2", false),
  () => new Toks({ forbidden: "@" }).tokenize("me@home"),
];
for (const attempt of refusals) {
  try {
    attempt();
  } catch (error) {
    if (!(error instanceof TokenizeError)) throw error;
    console.log(`column ${error.column}: ${error.reason}`);
  }
}
