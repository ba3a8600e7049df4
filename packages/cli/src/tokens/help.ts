import { ENCODING_HELP } from "../io/encoding.js";
import { COMMENT_HELP, EXTENSIONS } from "../languages/built-in.js";

const languages = Object.entries(EXTENSIONS)
  .map(
    ([name, extensions]) =>
      `  ${name.padEnd(12)}${extensions.join(" ") || "any other file, and standard input"}`,
  )
  .join("\n");

export const HELP = `Usage: toks [OPTION...] [FILE...]
       toks COMMAND [ARGUMENT...]

Prints the tokens of each FILE, or of standard input if there is none or it is -.

Options:
  -l, --lang NAME      the language, if not that of the extension
  -g, --grammar FILE   a language of your own: JSON5, or a module whose default
                       export is a tokenizer
  -f, --format NAME    table (the default), json, ndjson, color or html
  -c, --count          print the number of tokens, in all and by type
  -t, --trivia         include whitespace and comments
  -r, --recover        report every error, and go on after each
${ENCODING_HELP}
${COMMENT_HELP}
  -h, --help           print this help
  -v, --version        print the version

Languages:
${languages}

Commands, each with its own --help:
  parse      print the tree of a C, JSON or S-expression file
  check      find the faults of a grammar, and test its parsers on samples
  why        say which rule made a token, and why no other did
  generate   write a lexer, a TextMate grammar or a VS Code extension
  jsonlint   validate and format JSON
  lex        compile a .l file into a module

Examples:
  toks main.c
  toks --format html main.rs > main.html
  toks --count src/*.c
  toks --format color main.c | less -R
  echo '[1, true]' | toks --lang json --format ndjson
  toks --lang lisp --comment ';' init.el
  toks --grammar toy.json program.toy
  toks parse module.wat

Exit status: 0; 1 for bad input; 2 for a wrong call or an unreadable file.
`;
