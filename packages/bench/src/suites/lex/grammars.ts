import * as c from "../../grammars/c.js";

/** The C grammar of the other suites, as it would be written in a `.l` file. */
export const grammarOfC: string = String.raw`%%
[ \t\n\r\f\v]+              /* skip */
\\\n                        /* skip */
"/*"[\s\S]*?"*/"            /* skip */
"//".*                      /* skip */
${c.keywords.map((word) => `"${word}" return "${word}";`).join("\n")}
[A-Za-z_]\w*                return "identifier";
"."?\d([eEpP][+-]|[\w.])*   return "number";
\"([^"\\\n]|\\[\s\S])*\"    return "string";
\'([^'\\\n]|\\[\s\S])*\'    return "character";
${c.punctuators.map((text) => `"${text}" return "${text}";`).join("\n")}
.                           return "other";
`;

/** Grammars that edit their input at every step, for a text of `ab` repeated. */
export const editing: readonly { readonly label: string; readonly grammar: string }[] = [
  { label: "`unput` of other text", grammar: '%%\n[a] this.unput("cc");\n[c]+[b] return "T";' },
  { label: "`more` and `less`", grammar: "%%\n[a][b] this.less(yyleng - 1); this.more();\n[b] this.more();" },
  { label: "`input` and `unput`", grammar: "%%\n[a] while (this.input()) this.unput(this.input());" },
];
