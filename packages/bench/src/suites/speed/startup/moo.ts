import moo from "moo";
import { collect, namedByText } from "../../../contestants/moo-helpers.js";
import { type FirstToken, identifier, keywords, patterns, source, symbols } from "./grammar.js";

export const firstToken: FirstToken = () => {
  const rules: moo.Rules = { skipped: { match: /\s+/u, lineBreaks: true } };
  for (const { type, source, lineBreaks } of patterns)
    rules[type] = { match: new RegExp(source, "u"), lineBreaks };
  rules.identifier = { match: new RegExp(identifier, "u"), type: moo.keywords(namedByText(keywords)) };
  return collect(moo.compile({ ...rules, ...namedByText(symbols) }), source)[0].text;
};
