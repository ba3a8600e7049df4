import { assignment, constantExpression } from "./expressions.js";
import type { Reader } from "./reader.js";

export function initializer(reader: Reader): void {
  const start = reader.start();
  if (reader.at("{")) bracedList(reader);
  else assignment(reader);
  reader.finish("initializer", start);
}

/** The braces of an initializer or a compound literal, and what they hold. */
export function bracedList(reader: Reader): void {
  const opener = reader.open("{");
  if (!reader.at("}")) {
    const list = reader.start();
    do {
      designation(reader);
      initializer(reader);
    } while (reader.peek(1) !== "}" && reader.accept(","));
    reader.finish("initializer_list", list);
    reader.accept(",");
  }
  reader.close("}", opener, true);
}

/** If one comes next. GNU C also has the older `member: value` and `[index] value`. */
function designation(reader: Reader): void {
  const start = reader.start();
  if (reader.at("name") && reader.peek(1) === ":") {
    reader.take();
    reader.take();
  } else if (reader.at("[") || reader.at(".")) {
    const startsWithIndex = reader.at("[");
    let count = 0;
    for (; reader.at("[") || reader.at("."); count++) designator(reader);
    reader.finish("designator_list", start);
    if (startsWithIndex && count === 1) reader.accept("=");
    else reader.expect("=");
  } else {
    return;
  }
  reader.finish("designation", start);
}

export function designator(reader: Reader): void {
  const start = reader.start();
  if (reader.accept(".")) {
    reader.expect("name", "the name of a member");
  } else {
    const opener = reader.open("[");
    constantExpression(reader);
    if (reader.accept("...")) constantExpression(reader);
    reader.close("]", opener);
  }
  reader.finish("designator", start);
}
