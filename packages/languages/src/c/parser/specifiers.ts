import { attributes } from "./attributes.js";
import { typeName } from "./declarators.js";
import { constantExpression, expression } from "./expressions.js";
import { namesType, type Place, refuseUnknownType, startsType } from "./lookahead.js";
import type { Reader } from "./reader.js";
import { enumSpecifier, structSpecifier } from "./tagged-types.js";

/** What a list of specifiers belongs to. */
export type Owner = "declaration" | "parameter" | "member" | "type name";

/** The specifiers of a declaration, a member or a type name. The result is whether `typedef` is among them. */
export function specifiers(reader: Reader, owner: Owner): boolean {
  const start = reader.start();
  const isDeclaration = owner === "declaration" || owner === "parameter";
  const place: Place = owner === "declaration" ? "declaration" : "required";
  let isTypedef = false;
  let hasType = false;
  let count = 0;
  for (; ; count++) {
    attributes(reader);
    const { kind } = reader;
    if (isDeclaration && (kind === "storage" || kind === "typedef")) {
      isTypedef ||= kind === "typedef";
      reader.wrap("storage_class_specifier");
    } else if (isDeclaration && kind === "inline") {
      reader.wrap("function_specifier");
    } else if (kind === "alignas") {
      withOperand(reader, "alignment_specifier");
    } else if (isQualifier(reader)) {
      reader.wrap("type_qualifier");
    } else if (typeSpecifier(reader, hasType ? undefined : place)) {
      // In `_Complex _Float32`, the name of a type is still to come.
      hasType ||= kind !== "complex";
    } else {
      break;
    }
  }
  if (!hasType && reader.at("name") && (count === 0 || reader.peek(1) === "name")) refuseUnknownType(reader);
  if (count === 0) reader.expected("a type");
  reader.finish(isDeclaration ? "declaration_specifiers" : "specifier_qualifier_list", start);
  return isTypedef;
}

/** The qualifiers and attributes after a `*` or a `[`, if there are any. */
export function qualifiers(reader: Reader): void {
  const isNext = (): boolean => reader.at("qualifier") || reader.at("_Atomic");
  attributes(reader);
  if (!isNext()) return;
  const start = reader.start();
  while (isNext()) {
    reader.wrap("type_qualifier");
    attributes(reader);
  }
  reader.finish("type_qualifier_list", start);
}

function isQualifier(reader: Reader): boolean {
  return reader.at("qualifier") || (reader.at("_Atomic") && reader.peek(1) !== "(");
}

/** Reads one if it comes next. `place` is missing once there is a type: a name is then the one being declared. */
function typeSpecifier(reader: Reader, place: Place | undefined): boolean {
  const start = reader.start();
  switch (reader.kind) {
    case "type":
    case "complex":
      reader.take();
      break;
    case "struct":
      structSpecifier(reader);
      break;
    case "enum":
      enumSpecifier(reader);
      break;
    case "typeof":
      withOperand(reader, "typeof_specifier");
      break;
    case "_Atomic":
      withOperand(reader, "atomic_type_specifier");
      break;
    case "_BitInt": {
      reader.take();
      const opener = reader.open("(");
      constantExpression(reader);
      reader.close(")", opener);
      break;
    }
    case "name":
      if (!place || !namesType(reader, place)) return false;
      reader.scopes.assumeType(reader.spelling());
      reader.wrap("typedef_name");
      break;
    default:
      return false;
  }
  reader.finish("type_specifier", start);
  return true;
}

/** A keyword and, in parentheses, a type or the expression that it takes instead. */
function withOperand(
  reader: Reader,
  title: "alignment_specifier" | "typeof_specifier" | "atomic_type_specifier",
): void {
  const start = reader.start();
  reader.take();
  const opener = reader.open("(");
  const isType = title === "atomic_type_specifier" || startsTypeOperand(reader);
  if (isType) typeName(reader);
  else if (title === "typeof_specifier") expression(reader);
  else constantExpression(reader);
  reader.close(")", opener);
  reader.finish(title, start);
}

/** What follows the parenthesis says nothing here, so an undeclared name alone counts as an expression. */
export function startsTypeOperand(reader: Reader): boolean {
  const isAlone = reader.at("name") && reader.peek(1) === ")";
  return isAlone ? reader.scopes.isType(reader.spelling()) === true : startsType(reader, "enclosed");
}
