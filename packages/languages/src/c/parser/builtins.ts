import { balanced } from "./attributes.js";
import { typeName } from "./declarators.js";
import { assignment } from "./expressions.js";
import { designator } from "./initializers.js";
import type { Reader } from "./reader.js";
import { startsTypeOperand } from "./specifiers.js";

type Operand = (reader: Reader) => void;

/** The builtins that cannot be parsed as calls, with their two operands. No second one stands for an attribute. */
const OPERANDS: Readonly<Record<string, readonly [Operand, Operand?]>> = {
  __builtin_va_arg: [assignment, typeName],
  __builtin_offsetof: [typeName, memberPath],
  __builtin_types_compatible_p: [typeName, typeName],
  __builtin_convertvector: [assignment, typeName],
  __builtin_bit_cast: [typeName, assignment],
  __builtin_has_attribute: [typeOrExpression],
};

export function builtin(reader: Reader): void {
  const start = reader.start();
  const [first, second] = OPERANDS[reader.take().value as string];
  const opener = reader.open("(");
  first(reader);
  reader.expect(",");
  if (second) {
    second(reader);
    reader.close(")", opener);
  } else {
    balanced(reader, "(", opener);
  }
  reader.finish("builtin_expr", start);
}

function memberPath(reader: Reader): void {
  reader.expect("name", "the name of a member");
  while (reader.at(".") || reader.at("[")) designator(reader);
}

function typeOrExpression(reader: Reader): void {
  if (startsTypeOperand(reader)) typeName(reader);
  else assignment(reader);
}

export function genericSelection(reader: Reader): void {
  const start = reader.start();
  reader.take();
  const opener = reader.open("(");
  assignment(reader);
  reader.expect(",");
  const list = reader.start();
  do {
    const association = reader.start();
    if (!reader.accept("default")) typeName(reader);
    reader.expect(":");
    assignment(reader);
    reader.finish("generic_association", association);
  } while (reader.accept(","));
  reader.finish("generic_assoc_list", list);
  reader.close(")", opener, true);
  reader.finish("generic_selection", start);
}
