import { defineLanguage, Toks } from "toks";
import { type Observed, type Runner, type Runners, regexes } from "./cases.js";

interface Located {
  text: string;
  offset: number;
}

/** The deepest case nests 2,000,000 levels, past the default limit. */
const create = (): Toks => new Toks({ fallback: "error", limits: { depth: 10_000_000 } });

function tallyOf(tokens: readonly Located[], errors = 0): Observed {
  const { text, offset } = tokens[tokens.length - 1];
  return { tokens: tokens.length - errors, errors, lastLength: text.length, end: offset + text.length };
}

function whole(toks: { tokenize(source: string): readonly Located[] }): Runner {
  return (source) => () => tallyOf(toks.tokenize(source));
}

const withString = () => create().addBeginEndPair('"', '"', "string", { escape: "\\" });

function decoding(): Runner {
  const toks = defineLanguage({ strings: ['"'] });
  return (source) => () => {
    const tokens = toks.tokenize(source);
    return { ...tallyOf(tokens), lastLength: tokens[0].value.length };
  };
}

function nestedModes(): Runner {
  const toks = create();
  toks.addKeyword("(", "open", { enter: "inside" });
  toks.addMode("inside", (mode) =>
    mode.addKeyword("(", "open", { enter: "inside" }).addKeyword(")", "close", { leave: true }),
  );
  return whole(toks);
}

function recovering(): Runner {
  const toks = create().addRegex(/\d+/, "number");
  return (source) => () => {
    let errors = 0;
    const tokens = toks.tokenize(source, {
      onError(error) {
        // Reading the message and the column keeps a lazy excerpt or line table inside the measurement.
        if (error.message !== "" && error.column === 2 * errors + 1) errors++;
      },
    });
    return tallyOf(tokens, errors);
  };
}

function trickling(): Runner {
  const toks = withString();
  return (source) => {
    const bytes = new TextEncoder().encode(source);
    return () => {
      const feed = toks.feed();
      const tokens: Located[] = [];
      for (let start = 0; start < bytes.length; start += 16) {
        for (const token of feed.write(bytes.subarray(start, start + 16))) tokens.push(token);
      }
      return tallyOf([...tokens, ...feed.end()]);
    };
  };
}

const besideLetter = (regex: RegExp): Runner =>
  whole(create().addRegex(regex, "run").addKeyword("a", "letter", { wholeWord: false }));

export const runners: Required<Runners> = {
  "string-pair": () => whole(withString()),
  "string-regex": () => whole(create().addRegex(regexes.string, "string")),
  escapes: decoding,
  "unclosed-pair": () =>
    whole(
      create()
        .addBeginEndPair("/*", "*/", "comment", { unclosed: "decline" })
        .addKeyword("/", "slash")
        .addKeyword("*", "star"),
    ),
  "unclosed-regex": () =>
    whole(create().addRegex(regexes.comment, "comment").addKeyword("/", "slash").addKeyword("*", "star")),
  "repeat-short": () => besideLetter(regexes.nestedRepeat),
  "repeat-long": () => besideLetter(regexes.nestedRepeat),
  overshoot: () => besideLetter(regexes.overshoot),
  "nested-comments": () =>
    whole(
      create().addBeginEndPair("(*", "*)", "comment", { nested: true, skip: true }).addKeyword("x", "word"),
    ),
  "nested-modes": nestedModes,
  errors: recovering,
  trickle: trickling,
};
