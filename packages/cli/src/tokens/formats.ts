import { escapeControls, type Token, type Toks } from "@toks/core";
import { paint, styleOf } from "@toks/editor/internal";
import { jsonString, jsonValue } from "../io/json-text.js";
import { oneLine } from "../io/terminal-text.js";

/** A file whose tokens follow. */
export interface Input {
  readonly name: string;
  readonly toks: Toks;
}

/** Turns the tokens of one run of the command into text, piece by piece. */
export interface Format {
  /** Whether it shows the source itself, and so needs the trivia and can take a token in pieces. */
  readonly showsSource?: boolean;
  /** What comes before a file's tokens. */
  open(input: Input): string;
  token(token: Token): string;
  /** What comes after them. A file that is not whole has stopped at an error. */
  close(isWhole: boolean): string;
  /** What comes after the last file, if any could be opened. */
  end(): string;
}

/** What formats need to know about the run. */
export interface Look {
  /** There are several files, so the output says which is which. */
  readonly namesFiles: boolean;
  readonly color: boolean;
}

const POSITION_WIDTH = 8;
const MAX_TYPE_WIDTH = 24;

/** A line for each token: its position, type and text. */
export function table({ namesFiles, color }: Look): Format {
  let prefix = "";
  let width = 0;
  let toks: Toks;
  return {
    open(input) {
      toks = input.toks;
      prefix = namesFiles ? `${escapeControls(input.name)}:` : "";
      width = toks
        .typeNames()
        .reduce((most, { length }) => Math.max(most, Math.min(length, MAX_TYPE_WIDTH)), 0);
      return "";
    },
    token(token) {
      const position = `${token.line}:${token.column}`.padEnd(POSITION_WIDTH);
      const text = paint(oneLine(token.text), color ? styleOf(toks, token.type, token.text) : undefined);
      return `${prefix}${position} ${oneLine(token.type).padEnd(width)}  ${text}\n`;
    },
    close: () => "",
    end: () => "",
  };
}

/** A JSON object for each token, each on its own line. */
export function ndjson({ namesFiles }: Look): Format {
  let file = "";
  return {
    open({ name }) {
      file = namesFiles ? `,"file":${jsonString(name)}` : "";
      return "";
    },
    token: (token) => `{${tokenFields(token)}${file}}\n`,
    close: () => "",
    end: () => "",
  };
}

/** The same objects in one array, which is closed even after an error. */
export function json(look: Look): Format {
  const lines = ndjson(look);
  let isEmpty = true;
  return {
    ...lines,
    token(token) {
      const before = isEmpty ? "[\n" : ",\n";
      isEmpty = false;
      return before + lines.token(token).slice(0, -1);
    },
    end: () => (isEmpty ? "[]\n" : "\n]\n"),
  };
}

/** The members of a token's JSON object. */
export function tokenFields({ type, value, text, offset, line, column }: Token): string {
  const quoted = jsonString(text);
  const place = `"offset":${offset},"line":${line},"column":${column}`;
  return `"type":${jsonString(type)},"value":${value === text ? quoted : jsonValue(value)},"text":${quoted},${place}`;
}
