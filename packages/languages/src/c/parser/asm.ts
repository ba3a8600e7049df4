import { expression, strings } from "./expressions.js";
import type { Reader } from "./reader.js";

/** What the lists after the template hold: outputs, inputs, clobbered registers and labels. */
const SECTIONS: readonly ((reader: Reader) => unknown)[] = [
  operand,
  operand,
  strings,
  (reader) => reader.expect("name", "a label"),
];

export function asmStatement(reader: Reader): void {
  const start = reader.start();
  reader.take();
  while (reader.at("qualifier") || reader.at("inline") || reader.at("goto")) reader.take();
  const opener = reader.open("(");
  strings(reader);
  for (let colons = 0; reader.at(":") || reader.at("::"); ) {
    colons += reader.kind.length;
    if (colons > SECTIONS.length) break;
    reader.take();
    if (reader.at(":") || reader.at("::") || reader.at(")")) continue;
    do SECTIONS[colons - 1](reader);
    while (reader.accept(","));
  }
  reader.close(")", opener);
  reader.expect(";");
  reader.finish("asm_stmt", start);
}

/** The assembler's name for what a declarator declares. */
export function asmLabel(reader: Reader): void {
  const start = reader.start();
  reader.take();
  const opener = reader.open("(");
  strings(reader);
  reader.close(")", opener);
  reader.finish("asm_label", start);
}

function operand(reader: Reader): void {
  const start = reader.start();
  if (reader.at("[")) {
    const opener = reader.open("[");
    reader.expect("name", "a name");
    reader.close("]", opener);
  }
  strings(reader);
  const opener = reader.open("(");
  expression(reader);
  reader.close(")", opener);
  reader.finish("asm_operand", start);
}
