@{%
const { defineLanguage } = require("toks");
const { toNearleyLexer } = require("toks/adapters");

const lexer = toNearleyLexer(defineLanguage({
  symbols: ["=", "[", "]", ","],
  comments: [{ begin: "/*", end: "*/" }],
  strings: ['"'],
  numbers: ["integer"],
}));
%}

@lexer lexer

settings -> setting:*                  {% ([pairs]) => Object.fromEntries(pairs) %}
setting  -> %identifier "=" value      {% ([name, , value]) => [name.value, value] %}
value    -> %string                    {% ([token]) => token.value %}
          | %integer                   {% ([token]) => Number(token.value) %}
          | "[" value ("," value):* "]" {% ([, first, rest]) => [first, ...rest.map(([, value]) => value)] %}
