// Compares a grammar's tokens with another lexer's reading of the same text.
//
// A reference has a `name`, the `lexer` that it stands for, the `extension` of its files, and `read(sources)`, which
// gives for each source its pieces in order, or null if the lexer refuses it. It may say why it is `missing`, name the
// `layout` types that count though they are blank, and `adjust(tokens)` to the lexer's conventions. A piece has:
//
//   start, end   its span. It must be exactly one token, unless it is `loose`
//   text         in place of a span: the token's text
//   loose        any tokens may cover it, and the class of each character other than whitespace is compared
//   is, isNot    the classes that a token may and may not have: a category, "plain" for none, "type:NAME" or
//                "type:PREFIX*". Without `is`, it may have any
//   value        the token's decoded value. `bytes` is the same for a string of bytes, one to a character
//   number       the value of a number, as text. It is compared if the grammar decodes that number
//   mayFail      an error inside it is no difference. Any other error is one

/** The classes of a word that the lexer does not tell from a keyword. */
export const WORD = ["identifier", "keyword", "literal"];
export const KEYWORD = ["keyword", "literal"];

const isBlank = (text) => !/[^ \t\r\n\f\v]/.test(text);

function isSpace({ type, category, text }, layout = []) {
  if (layout.includes(type)) return false;
  if (type === "whitespace" || type === "trivia") return /^(?:\s|\\[\r\n])*$/.test(text);
  return category === "plain" && isBlank(text);
}

function hasClass({ type, category }, name) {
  if (name.endsWith("*")) return `type:${type}`.startsWith(name.slice(0, -1));
  return name === category || name === `type:${type}`;
}

function fits(token, { is, isNot }) {
  const has = (name) => hasClass(token, name);
  return (!is || is.some(has)) && !isNot?.some(has);
}

/** A character stands for its UTF-8, or for one byte, as the value of `\xff` does. */
function hasBytes(value, bytes) {
  let ends = [0];
  for (const char of value) {
    const forms = new Set([char, Buffer.from(char).toString("latin1")]);
    const after = (end) =>
      [...forms].flatMap((form) => (bytes.startsWith(form, end) ? end + form.length : []));
    ends = [...new Set(ends.flatMap(after))];
  }
  return ends.includes(bytes.length);
}

/** Whether the values are the same, or undefined if there are none to compare. */
function hasValue({ value }, piece) {
  if (piece.value !== undefined) return value === piece.value;
  if (piece.bytes !== undefined) return typeof value === "string" && hasBytes(value, piece.bytes);
  if (piece.number === undefined || typeof value === "string") return undefined;
  return typeof value === "bigint" ? String(value) === piece.number : value === Number(piece.number);
}

const quote = (text) => JSON.stringify(text.length > 60 ? `${text.slice(0, 35)}…${text.slice(-20)}` : text);

/** A value, from shortly before the place where it leaves the other. */
function quoteValue(value, other) {
  if (typeof value !== "string") return value;
  const at =
    typeof other === "string" ? value.split("").findIndex((unit, index) => unit !== other[index]) : 0;
  return quote(at > 20 ? `…${value.slice(at - 10)}` : value);
}

const expectedValue = (piece) => piece?.value ?? piece?.bytes ?? piece?.number;

function describeToken(token, piece) {
  if (!token) return "the end of the input";
  const { text, type, category, value } = token;
  const decoded = value === text ? "" : `, value ${quoteValue(value, expectedValue(piece))}`;
  return `${quote(text)}: ${category}, type:${type}${decoded}`;
}

function describePiece(piece, token, source) {
  if (!piece) return "the end of the input";
  const value = expectedValue(piece);
  return [
    `${quote(piece.text ?? source.slice(piece.start, piece.end))}: ${piece.is?.join(" or ") ?? "any class"}`,
    piece.isNot && `not ${piece.isNot.join(" or ")}`,
    piece.loose && "in any number of tokens",
    value !== undefined && `value ${quoteValue(value, token?.value)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

/** The first token that differs from its piece, and how many values were compared before it or left undecoded. */
function firstMiss(tokens, pieces, source) {
  const counts = { values: 0, undecoded: 0 };
  let next = 0;
  for (const piece of pieces) {
    if (piece.loose) {
      for (; tokens[next]?.start < piece.end; next++) {
        const token = tokens[next];
        const [start, end] = [Math.max(token.start, piece.start), Math.min(token.end, piece.end)];
        if (!isBlank(source.slice(start, end)) && !fits(token, piece)) return { counts, token, piece };
        if (token.end > piece.end && !isBlank(source.slice(piece.end, token.end))) break;
      }
      continue;
    }
    const token = tokens[next++];
    const hasSpan =
      piece.text === undefined
        ? token?.start === piece.start && token.end === piece.end
        : token?.text === piece.text;
    if (!hasSpan || !fits(token, piece)) return { counts, token, piece };
    const isSame = hasValue(token, piece);
    if (isSame === false) return { counts, token, piece };
    if (isSame) counts.values++;
    else if (piece.number !== undefined) counts.undecoded++;
  }
  return { counts, token: tokens[next] };
}

/** Gives `counts`, and the first `difference` if there is one: its line, and both readings. */
export function compare(toks, reference, source, pieces) {
  const errors = [];
  const tokens = toks
    .tokenize(source, { trivia: true, onError: (error) => errors.push(error) })
    .map(({ type, text, value, offset }) => {
      const category = toks.categoryOf(type) ?? "plain";
      return { type, category, text, value, start: offset, end: offset + text.length };
    })
    .filter((token) => !isSpace(token, reference.layout));
  const { counts, token, piece } = firstMiss(reference.adjust?.(tokens) ?? tokens, pieces, source);
  const excused = pieces.filter(({ mayFail }) => mayFail);
  const error = errors.find(
    ({ offset }) => !excused.some(({ start, end }) => start <= offset && offset <= end),
  );
  if (!token && !piece && !error) return { counts };
  const offset = piece?.loose
    ? Math.max(token.start, piece.start)
    : Math.min(token?.start ?? source.length, piece?.start ?? source.length);
  const isError = error && error.offset <= offset;
  const difference = {
    line: source.slice(0, isError ? error.offset : offset).split("\n").length,
    ours: isError ? `an error: ${error.reason}` : describeToken(token, piece),
    theirs: isError ? "no error" : describePiece(piece, token, source),
  };
  return { counts, difference };
}
