import type { Token } from "@toks/core";
import { asmLabel, asmStatement } from "./asm.js";
import { attributes, pastAttributes } from "./attributes.js";
import { type Declared, declarator, type Parameters } from "./declarators.js";
import { constantExpression, strings } from "./expressions.js";
import { initializer } from "./initializers.js";
import { omitsType, startsDeclaration, startsType } from "./lookahead.js";
import type { Reader } from "./reader.js";
import { specifiers } from "./specifiers.js";
import { block } from "./statements.js";
import type { CNode } from "./tree.js";

export function translationUnit(reader: Reader): CNode<Token> {
  for (let start = reader.start(); !reader.at("end"); start = reader.start()) {
    externalDeclaration(reader);
    reader.finish("external_declaration", start);
  }
  return reader.finish("translation_unit", 0);
}

function externalDeclaration(reader: Reader): void {
  const ahead = pastAttributes(reader);
  const kind = reader.peek(ahead);
  if (kind === ";") {
    attributes(reader);
    reader.take();
  } else if (reader.at("asm")) {
    asmStatement(reader);
  } else if (kind === "name" || kind === "__extension__" || startsDeclaration(reader) || omitsType(reader)) {
    declaration(reader, true);
  } else {
    attributes(reader);
    reader.expected("a declaration");
  }
}

/** A declaration or, if `mayDefine`, the definition of a function: they start alike. */
export function declaration(reader: Reader, mayDefine: boolean): void {
  const start = reader.start();
  while (reader.at("__extension__")) reader.take();
  if (reader.at("static_assert")) {
    staticAssertion(reader);
  } else if (reader.at("__label__")) {
    labelDeclaration(reader);
  } else {
    const isTypedef = !omitsType(reader) && specifiers(reader, "declaration");
    if (!reader.at(";")) {
      const list = reader.start();
      const first = declare(reader, isTypedef);
      if (mayDefine && !isTypedef && startsBody(reader, first)) {
        functionBody(reader, first.parameters, start);
        return;
      }
      initDeclarators(reader, isTypedef, list);
    }
    reader.expect(";", '"," or ";"');
  }
  reader.finish("declaration", start);
}

/** A name's scope starts right after its declarator, so its initializer sees it. */
function declare(reader: Reader, isTypedef: boolean): Declared {
  attributes(reader);
  const declared = declarator(reader, "named");
  reader.scopes.declare(declared.name as string, isTypedef);
  if (reader.at("asm")) asmLabel(reader);
  attributes(reader);
  return declared;
}

/** The list that starts at the mark, whose first declarator has been read. */
function initDeclarators(reader: Reader, isTypedef: boolean, list: number): void {
  for (let start = list; ; ) {
    if (reader.accept("=")) initializer(reader);
    reader.finish("init_declarator", start);
    if (!reader.accept(",")) break;
    start = reader.start();
    declare(reader, isTypedef);
  }
  reader.finish("init_declarator_list", list);
}

function startsBody(reader: Reader, declared: Declared): declared is Declared & { parameters: Parameters } {
  const { parameters } = declared;
  if (!parameters) return false;
  return reader.at("{") || (parameters.isOldStyle && startsType(reader, "declaration"));
}

function functionBody(reader: Reader, { bindings }: Parameters, start: number): void {
  const { scopes } = reader;
  const scope = scopes.enter();
  for (const [name, isType] of bindings) scopes.declare(name, isType);
  if (!reader.at("{")) {
    const list = reader.start();
    while (startsType(reader, "declaration")) declaration(reader, false);
    reader.finish("declaration_list", list);
  }
  block(reader);
  scopes.leave(scope);
  reader.finish("function_definition", start);
}

export function staticAssertion(reader: Reader): void {
  const start = reader.start();
  reader.take();
  const opener = reader.open("(");
  constantExpression(reader);
  if (reader.accept(",")) strings(reader);
  reader.close(")", opener);
  reader.expect(";");
  reader.finish("static_assert_declaration", start);
}

function labelDeclaration(reader: Reader): void {
  const start = reader.start();
  reader.take();
  do reader.expect("name", "a label");
  while (reader.accept(","));
  reader.expect(";", '"," or ";"');
  reader.finish("label_declaration", start);
}
