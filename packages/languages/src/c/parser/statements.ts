import { asmStatement } from "./asm.js";
import { attributes, pastAttributes } from "./attributes.js";
import { declaration } from "./declarations.js";
import { constantExpression, expression, startsExpression } from "./expressions.js";
import { refuseUnknownType, startsDeclaration } from "./lookahead.js";
import type { Reader } from "./reader.js";
import type { CNodeTitle } from "./tree.js";

type OpenNode = readonly [title: CNodeTitle, start: number];

export function block(reader: Reader): void {
  const start = reader.start();
  const opener = reader.open("{");
  const scope = reader.scopes.enter();
  const list = reader.start();
  const isEmpty = reader.at("}");
  while (!reader.at("}") && !reader.at("end")) {
    const item = reader.start();
    if (startsDeclaration(reader)) declaration(reader, true);
    else statement(reader, true);
    reader.finish("block_item", item);
  }
  if (!isEmpty) reader.finish("block_item_list", list);
  reader.scopes.leave(scope);
  reader.close("}", opener);
  reader.finish("compound_stmt", start);
}

/** Labels and `else` branches are read in a loop: a long run of `case`s or `else if`s is not nesting to its author. */
function statement(reader: Reader, isBlockItem: boolean): void {
  const scope = reader.scopes.enter();
  const open: OpenNode[] = [];
  for (let mayEnd = isBlockItem; ; ) {
    open.push(["stmt", reader.start()]);
    attributes(reader);
    const start = reader.start();
    if (label(reader)) {
      open.push(["labeled_stmt", start]);
      // Since C23, a label in a block needs no statement.
      if (mayEnd && (reader.at("}") || startsDeclaration(reader))) break;
    } else if (reader.at("if")) {
      open.push(["selection_stmt", start]);
      headed(reader);
      if (!reader.accept("else")) break;
      mayEnd = false;
    } else {
      const title = plainStatement(reader);
      if (title) open.push([title, start]);
      break;
    }
  }
  finishAll(reader, open, scope);
}

function finishAll(reader: Reader, open: OpenNode[], scope: number): void {
  // What any other statement declares, as `sizeof(enum { A });` does, belongs to its block.
  const isScope = open.some(([title]) => title === "selection_stmt" || title === "iteration_stmt");
  if (isScope) reader.scopes.leave(scope);
  for (const [title, start] of open.reverse()) reader.finish(title, start);
}

function label(reader: Reader): boolean {
  if (reader.accept("case")) {
    constantExpression(reader);
    if (reader.accept("...")) constantExpression(reader);
  } else if (reader.at("default") || (reader.at("name") && reader.peek(1) === ":")) {
    reader.take();
  } else {
    return false;
  }
  reader.expect(":");
  return true;
}

/** Any statement but an `if` or a labeled one. The result is its title, unless it has made its own node. */
function plainStatement(reader: Reader): CNodeTitle | undefined {
  switch (reader.kind) {
    case "{":
      block(reader);
      return undefined;
    case "asm":
      asmStatement(reader);
      return undefined;
    case "switch":
      headed(reader);
      return "selection_stmt";
    case "while":
      headed(reader);
      return "iteration_stmt";
    case "do":
      doLoop(reader);
      return "iteration_stmt";
    case "for":
      forLoop(reader);
      return "iteration_stmt";
    case "goto":
    case "continue":
    case "break":
    case "return":
      jump(reader);
      return "jump_stmt";
    default:
      expressionStatement(reader, "a statement");
      return undefined;
  }
}

/** The statement that a loop or a selection governs, which is a scope even without braces. */
function body(reader: Reader): void {
  const scope = reader.scopes.enter();
  const isBare = reader.peek(pastAttributes(reader)) !== "{";
  if (isBare) reader.descend();
  statement(reader, false);
  if (isBare) reader.ascend();
  reader.scopes.leave(scope);
}

function condition(reader: Reader): void {
  const opener = reader.open("(");
  expression(reader);
  reader.close(")", opener);
}

/** A keyword, a condition and a body. */
function headed(reader: Reader): void {
  reader.take();
  condition(reader);
  body(reader);
}

function doLoop(reader: Reader): void {
  reader.take();
  body(reader);
  reader.expect("while");
  condition(reader);
  reader.expect(";");
}

function forLoop(reader: Reader): void {
  reader.take();
  const opener = reader.open("(");
  if (startsDeclaration(reader)) declaration(reader, false);
  else expressionStatement(reader);
  expressionStatement(reader);
  if (!reader.at(")")) expression(reader);
  reader.close(")", opener);
  body(reader);
}

function jump(reader: Reader): void {
  const { kind } = reader;
  reader.take();
  if (kind === "goto" && !reader.accept("*")) reader.expect("name", "a label");
  else if (kind === "goto") expression(reader);
  else if (kind === "return" && !reader.at(";")) expression(reader);
  reader.expect(";");
}

function expressionStatement(reader: Reader, wanted?: string): void {
  const start = reader.start();
  if (canOnlyDeclare(reader) && isUndeclared(reader)) refuseUnknownType(reader);
  if (wanted && !reader.at(";") && !startsExpression(reader)) reader.expected(wanted);
  if (!reader.at(";")) expression(reader);
  reader.expect(";");
  reader.finish("expression_stmt", start);
}

/** No expression starts as `T a` or `T *a =` do. */
function canOnlyDeclare(reader: Reader): boolean {
  if (!reader.at("name")) return false;
  let ahead = 1;
  while (reader.peek(ahead) === "*") ahead++;
  return reader.peek(ahead) === "name" && (ahead === 1 || reader.peek(ahead + 1) === "=");
}

function isUndeclared(reader: Reader): boolean {
  return reader.scopes.isType(reader.spelling()) === undefined && !startsDeclaration(reader);
}
