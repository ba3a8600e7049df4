import { attributes } from "./attributes.js";
import { staticAssertion } from "./declarations.js";
import { declarator } from "./declarators.js";
import { constantExpression } from "./expressions.js";
import { startsType } from "./lookahead.js";
import type { Reader } from "./reader.js";
import { specifiers } from "./specifiers.js";

export function structSpecifier(reader: Reader): void {
  const start = reader.start();
  reader.wrap("struct_or_union");
  tag(reader);
  if (reader.at("{")) {
    const opener = reader.open("{");
    const list = reader.start();
    const isEmpty = reader.at("}");
    while (!reader.at("}") && !reader.at("end")) member(reader);
    if (!isEmpty) reader.finish("struct_declaration_list", list);
    reader.close("}", opener);
  }
  reader.finish("struct_or_union_specifier", start);
}

export function enumSpecifier(reader: Reader): void {
  const start = reader.start();
  reader.take();
  attributes(reader);
  if (!hasUnderlyingType(reader)) tag(reader);
  if (hasUnderlyingType(reader)) {
    reader.descend();
    reader.take();
    specifiers(reader, "type name");
    reader.ascend();
  }
  if (reader.at("{")) {
    const opener = reader.open("{");
    const list = reader.start();
    do enumerator(reader);
    while (reader.peek(1) !== "}" && reader.accept(","));
    reader.finish("enumerator_list", list);
    reader.accept(",");
    reader.close("}", opener, true);
  }
  reader.finish("enum_specifier", start);
}

function tag(reader: Reader): void {
  attributes(reader);
  if (reader.accept("name") || reader.at("{")) return;
  reader.expected('a name or "{"');
}

/** The colon may also start the width of a bit-field, or the value of a `_Generic` association. */
function hasUnderlyingType(reader: Reader): boolean {
  if (!reader.at(":")) return false;
  return startsType(reader, reader.peek(2) === "{" ? "required" : "enclosed", 1);
}

function enumerator(reader: Reader): void {
  const start = reader.start();
  const { value } = reader.expect("name", "a name");
  attributes(reader);
  if (reader.accept("=")) constantExpression(reader);
  reader.scopes.declare(value as string, false);
  reader.finish("enumerator", start);
}

function member(reader: Reader): void {
  const start = reader.start();
  while (reader.at("__extension__")) reader.take();
  if (reader.at("static_assert")) {
    staticAssertion(reader);
  } else if (!reader.accept(";")) {
    specifiers(reader, "member");
    if (!reader.at(";")) {
      const list = reader.start();
      do memberDeclarator(reader);
      while (reader.accept(","));
      reader.finish("struct_declarator_list", list);
    }
    reader.expect(";", '"," or ";"');
  }
  reader.finish("struct_declaration", start);
}

function memberDeclarator(reader: Reader): void {
  const start = reader.start();
  attributes(reader);
  if (!reader.at(":")) declarator(reader, "named");
  if (reader.accept(":")) constantExpression(reader);
  attributes(reader);
  reader.finish("struct_declarator", start);
}
