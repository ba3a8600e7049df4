import { attributes, pastAttributes, startsAttribute } from "./attributes.js";
import { assignment } from "./expressions.js";
import { startsType } from "./lookahead.js";
import type { Reader } from "./reader.js";
import type { Binding } from "./scopes.js";
import { qualifiers, specifiers } from "./specifiers.js";

/** Whether a declarator has a name, has none, or, as a parameter's, may have one. */
export type Naming = "named" | "abstract" | "either";

/** The parameters of a function. */
export interface Parameters {
  /** All that the list declares, which is in scope again in the function's body. */
  readonly bindings: readonly Binding[];
  /** The list has names only, and declarations may follow it. */
  readonly isOldStyle: boolean;
}

/** What a declarator declares. */
export interface Declared {
  name: string | undefined;
  /** The name is known to be a pointer's, an array's or a function's. */
  isDerived: boolean;
  /** Set if it is a function's. */
  parameters: Parameters | undefined;
}

export function typeName(reader: Reader): void {
  const start = reader.start();
  specifiers(reader, "type name");
  if (startsAbstractDeclarator(reader)) declarator(reader, "abstract");
  reader.finish("type_name", start);
}

function startsAbstractDeclarator(reader: Reader): boolean {
  return reader.at("*") || reader.at("(") || reader.at("[");
}

export function declarator(reader: Reader, naming: Naming): Declared {
  const start = reader.start();
  const isPointer = reader.at("*");
  if (isPointer) {
    while (reader.accept("*")) qualifiers(reader);
    reader.finish("pointer", start);
  }
  const declared = directDeclarator(reader, naming);
  declared.isDerived ||= isPointer;
  reader.finish(declared.name === undefined ? "abstract_declarator" : "declarator", start);
  return declared;
}

function directDeclarator(reader: Reader, naming: Naming): Declared {
  const start = reader.start();
  let declared: Declared = { name: undefined, isDerived: false, parameters: undefined };
  if (naming !== "abstract" && reader.at("name")) {
    declared.name = reader.take().value as string;
  } else if (reader.at("(") && (naming === "named" || !opensParameters(reader, naming))) {
    const opener = reader.open("(");
    attributes(reader);
    declared = declarator(reader, naming);
    attributes(reader);
    reader.close(")", opener);
  } else if (naming === "named") {
    reader.expected("a name");
  } else if (!reader.at("(") && !reader.at("[")) {
    return declared;
  }
  suffixes(reader, declared);
  reader.finish(declared.name === undefined ? "direct_abstract_declarator" : "direct_declarator", start);
  return declared;
}

/** Where no name has come, `(` may open a declarator or the parameters of a function. */
function opensParameters(reader: Reader, naming: Naming): boolean {
  const kind = reader.peek(pastAttributes(reader, 1));
  if (kind === "name") return naming === "abstract" || startsType(reader, "declaration", 1);
  return kind !== "*" && kind !== "(" && kind !== "[";
}

function suffixes(reader: Reader, declared: Declared): void {
  while (reader.at("(") || reader.at("[")) {
    if (startsAttribute(reader)) {
      attributes(reader);
      continue;
    }
    if (reader.at("[")) {
      arraySize(reader);
    } else {
      const found = parameters(reader, declared.name !== undefined);
      if (!declared.isDerived) declared.parameters = found;
    }
    declared.isDerived = true;
  }
}

function arraySize(reader: Reader): void {
  const opener = reader.open("[");
  const acceptStatic = (): boolean => reader.spelling() === "static" && reader.accept("storage");
  let isStatic = acceptStatic();
  qualifiers(reader);
  isStatic ||= acceptStatic();
  if (!isStatic && reader.at("*") && reader.peek(1) === "]") reader.take();
  else if (isStatic || !reader.at("]")) assignment(reader);
  reader.close("]", opener);
}

function parameters(reader: Reader, isNamed: boolean): Parameters {
  const opener = reader.open("(");
  const scope = reader.scopes.enter();
  const isOldStyle = isNamed && holdsOnlyNames(reader);
  if (isOldStyle) identifierList(reader);
  else if (reader.peek(pastAttributes(reader)) === ")") attributes(reader);
  else parameterTypeList(reader);
  const bindings = reader.scopes.bindings(scope);
  reader.scopes.leave(scope);
  reader.close(")", opener, reader.spelling(-1) !== "...");
  return { bindings, isOldStyle };
}

function holdsOnlyNames(reader: Reader): boolean {
  let ahead = 0;
  while (reader.peek(ahead) === "name" && !reader.scopes.isType(reader.spelling(ahead))) {
    if (reader.peek(ahead + 1) !== ",") return reader.peek(ahead + 1) === ")";
    ahead += 2;
  }
  return false;
}

function identifierList(reader: Reader): void {
  const start = reader.start();
  do reader.scopes.declare(reader.take().value as string, false);
  while (reader.accept(","));
  reader.finish("identifier_list", start);
}

function parameterTypeList(reader: Reader): void {
  const start = reader.start();
  if (!reader.accept("...")) {
    do parameter(reader);
    while (reader.peek(1) !== "..." && reader.accept(","));
    reader.finish("parameter_list", start);
    if (reader.accept(",")) reader.take();
  }
  reader.finish("parameter_type_list", start);
}

function parameter(reader: Reader): void {
  const start = reader.start();
  specifiers(reader, "parameter");
  if (reader.at("name") || startsAbstractDeclarator(reader)) {
    const { name } = declarator(reader, "either");
    if (name !== undefined) reader.scopes.declare(name, false);
    attributes(reader);
  }
  reader.finish("parameter_declaration", start);
}
