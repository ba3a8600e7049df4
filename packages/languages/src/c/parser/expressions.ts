import type { Token } from "@toks/core";
import { builtin, genericSelection } from "./builtins.js";
import { typeName } from "./declarators.js";
import { bracedList } from "./initializers.js";
import type { Kind } from "./kinds.js";
import { startsType } from "./lookahead.js";
import type { Reader } from "./reader.js";
import { block } from "./statements.js";
import type { CNode, CNodeTitle } from "./tree.js";

/** The binary operators, loosest first. */
const LEVELS: readonly (readonly [title: CNodeTitle, ...operators: Kind[]])[] = [
  ["logical_or_expr", "||"],
  ["logical_and_expr", "&&"],
  ["inclusive_or_expr", "|"],
  ["exclusive_or_expr", "^"],
  ["and_expr", "&"],
  ["equality_expr", "==", "!="],
  ["relational_expr", "<", ">", "<=", ">="],
  ["shift_expr", "<<", ">>"],
  ["additive_expr", "+", "-"],
  ["multiplicative_expr", "*", "/", "%"],
];

const LEVEL_OF: ReadonlyMap<Kind, number> = new Map(
  LEVELS.flatMap(([, ...operators], level) => operators.map((operator) => [operator, level] as const)),
);

const UNARY_OPERATORS = new Set("& * + - ~ ! part __extension__".split(" "));
const OTHER_STARTS = new Set("name constant string ( ++ -- && sizeof _Generic builtin".split(" "));
const ASSIGNABLE = new Set<CNodeTitle>(["primary_expr", "postfix_expr", "unary_expr"]);

export function startsExpression({ kind }: Reader): boolean {
  return OTHER_STARTS.has(kind) || UNARY_OPERATORS.has(kind);
}

export function expression(reader: Reader): void {
  const start = reader.start();
  do assignment(reader);
  while (reader.accept(","));
  reader.finish("expr", start);
}

export function constantExpression(reader: Reader): void {
  const start = reader.start();
  conditional(reader);
  reader.finish("constant_expr", start);
}

export function assignment(reader: Reader): void {
  const starts: number[] = [];
  for (;;) {
    const start = reader.start();
    conditional(reader);
    if (!reader.at("=") && !reader.at("op=")) break;
    if (!ASSIGNABLE.has((reader.last as CNode<Token>).title)) {
      reader.expected("the end of the expression", ", whose left side cannot be assigned to");
    }
    reader.wrap("assignment_operator");
    starts.push(start);
  }
  while (starts.length > 0) reader.finish("assignment_expr", starts.pop() as number);
}

function conditional(reader: Reader): void {
  const starts: number[] = [];
  for (;;) {
    const start = reader.start();
    binary(reader);
    if (!reader.at("?")) break;
    const opener = reader.open("?");
    if (!reader.at(":")) expression(reader);
    reader.close(":", opener);
    starts.push(start);
  }
  while (starts.length > 0) reader.finish("conditional_expr", starts.pop() as number);
}

/** A run of operators of one level makes one node. Unfinished ones wait in a list, which spares the call stack. */
function binary(reader: Reader): void {
  const open: { level: number; start: number }[] = [];
  for (;;) {
    let start = reader.start();
    cast(reader);
    const level = LEVEL_OF.get(reader.kind) ?? -1;
    let top = open.at(-1);
    for (; top && top.level > level; top = open.at(-1)) {
      start = top.start;
      reader.finish(LEVELS[top.level][0], start);
      open.pop();
    }
    if (level < 0) return;
    if (top?.level !== level) open.push({ level, start });
    reader.take();
  }
}

function cast(reader: Reader): void {
  const start = reader.start();
  if (!parenthesizedType(reader)) {
    unary(reader);
  } else if (reader.at("{")) {
    compoundLiteral(reader, start);
  } else {
    operand(reader, cast);
    reader.finish("cast_expr", start);
  }
}

/** Reads `(type)` if it comes next. C23 lets that of a compound literal start with a storage class. */
function parenthesizedType(reader: Reader): boolean {
  if (!reader.at("(") || !startsType(reader, "enclosed", 1)) return false;
  const opener = reader.open("(");
  const hasStorage = reader.at("storage");
  while (reader.at("storage")) reader.wrap("storage_class_specifier");
  typeName(reader);
  reader.close(")", opener);
  if (hasStorage && !reader.at("{")) reader.expected('"{"');
  return true;
}

function compoundLiteral(reader: Reader, start: number): void {
  bracedList(reader);
  postfixes(reader);
  reader.finish("postfix_expr", start);
}

/** What a prefix applies to. That is a level of nesting. */
function operand(reader: Reader, read: (reader: Reader) => void): void {
  reader.descend();
  read(reader);
  reader.ascend();
}

function unary(reader: Reader): void {
  const start = reader.start();
  if (UNARY_OPERATORS.has(reader.kind)) {
    reader.wrap("unary_operator");
    operand(reader, cast);
  } else if (reader.accept("++") || reader.accept("--")) {
    operand(reader, unaryOrLiteral);
  } else if (reader.accept("&&")) {
    reader.expect("name", "a label");
  } else if (reader.accept("sizeof")) {
    const inner = reader.start();
    if (!parenthesizedType(reader)) operand(reader, unary);
    else if (reader.at("{")) compoundLiteral(reader, inner);
  } else {
    primary(reader);
    if (postfixes(reader)) reader.finish("postfix_expr", start);
    return;
  }
  reader.finish("unary_expr", start);
}

/** Where no cast may come, `(type)` can only start a compound literal. */
function unaryOrLiteral(reader: Reader): void {
  const start = reader.start();
  if (parenthesizedType(reader)) compoundLiteral(reader, start);
  else unary(reader);
}

/** The result is whether there were any. */
function postfixes(reader: Reader): boolean {
  for (let found = false; ; found = true) {
    if (reader.at("[")) {
      const opener = reader.open("[");
      expression(reader);
      reader.close("]", opener);
    } else if (reader.at("(")) {
      callArguments(reader);
    } else if (reader.accept(".") || reader.accept("->")) {
      reader.expect("name", "the name of a member");
    } else if (!reader.accept("++") && !reader.accept("--")) {
      return found;
    }
  }
}

function callArguments(reader: Reader): void {
  const opener = reader.open("(");
  if (!reader.at(")")) {
    const list = reader.start();
    do assignment(reader);
    while (reader.accept(","));
    reader.finish("argument_expr_list", list);
  }
  reader.close(")", opener, true);
}

function primary(reader: Reader): void {
  const start = reader.start();
  switch (reader.kind) {
    case "name":
      if (reader.scopes.isType(reader.spelling())) reader.expected("an expression", ", which names a type");
      reader.take();
      break;
    case "constant":
      reader.take();
      break;
    case "string":
      strings(reader);
      break;
    case "(":
      parenthesized(reader, start);
      break;
    case "_Generic":
      genericSelection(reader);
      break;
    case "builtin":
      builtin(reader);
      break;
    default:
      reader.expected("an expression");
  }
  reader.finish("primary_expr", start);
}

function parenthesized(reader: Reader, start: number): void {
  const opener = reader.open("(");
  const isBlock = reader.at("{");
  if (isBlock) block(reader);
  else expression(reader);
  reader.close(")", opener);
  if (isBlock) reader.finish("statement_expr", start);
}

/** One string literal, or several that C joins. */
export function strings(reader: Reader): void {
  do reader.expect("string", "a string");
  while (reader.at("string"));
}
