// Rows about ready-made grammars, cursors and editors.

import { defineLanguage, type Toks } from "toks";
import { build } from "../../contestants/toks.js";
import { typeScript } from "../../corpora/corpus-list.js";
import { download } from "../../corpora/download.js";
import { prepareRealCode, realCode } from "../../corpora/real-code.js";
import { readyMade } from "../../grammars/ready-made.js";
import { byId } from "../../harness/options.js";
import { languages, textOf } from "../editor/languages.js";
import { typing } from "../editor/measure.js";
import { toksTypist } from "../editor/typists.js";
import { calls, expressions, pair, prepareC } from "./features.js";
import { flatten, type Row, read, type Side, walking } from "./row.js";

function scanOfRealCode(name: string, path: string): Side {
  const [toks, text] = [defineLanguage(readyMade(name)), read(path)];
  // The two sides have different tokens, so all that can be asked is that `scan()` throws no error.
  return { units: Buffer.byteLength(text), run: () => toks.scan(text), check: () => "no error" };
}

export const grammars: readonly Row[] = Object.keys(realCode).map((name) => ({
  id: `grammar-${name}`,
  label: `${name}.json on real files`,
  unit: "byte",
  limit: 3,
  sides: {
    Toks: () => scanOfRealCode(name, prepareRealCode(name)),
    javascript: () => scanOfRealCode("javascript", download(typeScript)),
  },
  prepare: () => [prepareRealCode(name), download(typeScript)],
}));

async function trivia(isOn: boolean): Promise<Side> {
  const toks = await build("c");
  return walking(
    (text, visitor) => {
      const cursor = toks.cursor(text);
      for (;;) {
        if (isOn) for (const { type, offset } of cursor.trivia()) visitor?.(type, offset, offset);
        const token = cursor.next();
        if (token === undefined) return cursor.previous;
        visitor?.(token.type, token.offset, token.offset + token.text.length);
      }
    },
    read(prepareC()),
    {
      needs: isOn ? "blockComment" : undefined,
      as: (type) => (/Comment|splice/.test(type) ? undefined : type),
    },
  );
}

function modesByCursor(isOn: boolean): Side {
  const toks = expressions({ modes: { inner: { include: ["main"] } } });
  return walking((text, visitor) => {
    const cursor = toks.cursor(text);
    for (let token = cursor.next(); token !== undefined; token = cursor.next()) {
      const { type, offset } = token;
      if (type === "(" || type === "[") {
        if (isOn) cursor.enterMode("inner");
      } else if ((type === ")" || type === "]") && isOn) cursor.leaveMode();
      visitor?.(type, offset, offset + token.text.length);
    }
    return cursor.previous;
  }, calls());
}

/** Typing in a text that is all one token, since nothing closes its opener. */
async function typingAfterOpener(id: string, length: number): Promise<Side> {
  const language = byId(languages, id);
  const toks: Toks = language.define();
  const text = flatten(language.opener + textOf(language, length, false).replaceAll(language.opener, ""));
  const typist = await toksTypist(toks, text);
  return {
    units: 2,
    run: typing(typist, text),
    check() {
      const [first] = toks.tokenize(text, { trivia: true, onError() {} });
      if (first.text !== text) throw new Error("the text is not one token");
      if (!typist.isRight()) throw new Error("wrong after the edits");
      return "one token";
    },
  };
}

function keystroke(id: string, language: string): Row {
  return {
    id,
    label: `a keystroke after an unclosed \`${byId(languages, language).opener}\` in 1 MB`,
    unit: "keystroke",
    limit: 2,
    sides: {
      Toks: () => typingAfterOpener(language, 1_000_000),
      "100 KB": () => typingAfterOpener(language, 100_000),
    },
  };
}

export const uses: readonly Row[] = [
  pair("modes-cursor", "a change of mode at each bracket, by a cursor's `enterMode`", 4, modesByCursor),
  pair("trivia", "a cursor's `trivia()` at each token of 100 KB of sqlite3.c", 4, trivia, prepareC),
  keystroke("keystroke-comment", "toy"),
  keystroke("keystroke-string", "python"),
];
