/* A settings file: [sections], and keys whose values run to the end of the line. */
%x value
%options case-insensitive

NAME    [a-z_][\w.-]*
END     [ \t]*([#\r\n]|$)

%%

\s+|"#".*              /* skip */
"["{NAME}"]"           yytext = yytext.slice(1, -1); return "SECTION";
{NAME}/([ \t]*"=")     return "KEY";
"="[ \t]*              this.begin("value");

<value>{
  ("yes"|"on")/{END}   |
  ("no"|"off")/{END}   this.popState(); return "SWITCH";
  \d+/{END}            this.popState(); return "NUMBER";
  .*?/{END}            this.popState(); return "TEXT";
}
