// A field lands on the instance whichever class sets it, so only the classes' source can tell which one did.

/** One piece of JavaScript, and the brackets that are open around it. */
interface Lexeme {
  readonly text: string;
  readonly within: string;
}

const BLANK = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const PLAIN = /"(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|#?[\w$\x80-\uffff]+|=[=>]=?|[\s\S]/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_PART = /[`}](?:[^`\\$]|\\[\s\S]|\$(?!\{))*(?:`|\$\{)/y;
/** After one of these a slash divides. */
const OPERAND =
  /^(?!(?:return|typeof|case|in|of|void|else|yield|await)$)(?:[\s\S]*[\w$\x80-\uffff)\]"'`]|\/.+)$/;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/**
 * Whether the class of this prototype sets a field of that name, by a declaration or in its constructor, as written
 * or as a compiler rewrites it. It gives `undefined` if the source is missing or cannot be read.
 */
export function setsField(prototype: object, name: string): boolean | undefined {
  if (!Object.hasOwn(prototype, "constructor") || typeof prototype.constructor !== "function")
    return undefined;
  const source = sourceLessMethods(prototype);
  const lexemes = /\{\s*\[native code\]\s*\}\s*$/.test(source) ? undefined : split(source);
  if (!lexemes) return undefined;
  const isClass = lexemes[0]?.text === "class";
  const code = isClass ? constructorOf(lexemes) : lexemes;
  return (isClass && declares(lexemes, name)) || assigns(code, name);
}

function sourceLessMethods(prototype: object): string {
  let source = Function.prototype.toString.call(prototype.constructor);
  for (const [name, { value, get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const method = value ?? get;
    if (name !== "constructor" && typeof method === "function") source = source.replace(String(method), ";");
  }
  return source;
}

/** All but comments, with each string in double quotes. There are none if the brackets do not balance. */
function split(source: string): Lexeme[] | undefined {
  const lexemes: Lexeme[] = [];
  let index = 0;
  const take = (regex: RegExp): string => {
    regex.lastIndex = index;
    const [text = ""] = regex.exec(source) ?? [];
    index += text.length;
    return text;
  };
  let within = "";
  for (take(BLANK); index < source.length; take(BLANK)) {
    const char = source[index];
    const resumes = char === "}" && within.endsWith("`");
    const isRegex = char === "/" && !OPERAND.test(lexemes.at(-1)?.text ?? "");
    const text = take(char === "`" || resumes ? TEMPLATE_PART : isRegex ? REGEX : PLAIN);
    const closes = /^[)\]}]$/.test(text);
    if (text === "" || (closes && CLOSERS[within.slice(-1)] !== text)) return undefined;
    if (resumes || closes) within = within.slice(0, -1);
    lexemes.push({ text: /^['"]/.test(text) ? `"${text.slice(1, -1)}"` : text, within });
    if (Object.hasOwn(CLOSERS, text)) within += text;
    else if (text.endsWith("${")) within += "`";
  }
  return within === "" ? lexemes : undefined;
}

/** Whether the body of a class has `name =`, `"name" =` or `["name"] =`. */
function declares(lexemes: readonly Lexeme[], name: string): boolean {
  return lexemes.some(({ within }, index) => {
    const length = within === "{" ? keyLength(lexemes, index, name) : 0;
    if (length === 0 || lexemes[index + length]?.text !== "=") return false;
    const before = lexemes[index - 1].text;
    return /^[{;}]$/.test(before) || (OPERAND.test(before) && before !== "static");
  });
}

/** The body of a class's constructor. */
function constructorOf(lexemes: readonly Lexeme[]): readonly Lexeme[] {
  const find = (from: number, text: string, next?: string): number =>
    lexemes.findIndex(
      (lexeme, index) =>
        index >= from &&
        lexeme.text === text &&
        lexeme.within === "{" &&
        (!next || lexemes[index + 1].text === next),
    );
  const start = find(0, "constructor", "(");
  return start < 0 ? [] : lexemes.slice(find(start, "{"), find(start, "}"));
}

/** Whether the code has `this.name =` or `this["name"] =`, or hands both to a compiler's helper: `(this, "name",`. */
function assigns(code: readonly Lexeme[], name: string): boolean {
  const selves = new Set(["this", "super"]);
  for (const [index, { text }] of code.entries()) if (isGivenSelf(code, index, selves)) selves.add(text);
  const at = (index: number): string | undefined => code[index]?.text;
  return code.some(({ text }, index) => {
    if (!selves.has(text) || at(index - 1) === ".") return false;
    const key = index + (at(index + 1) === "." ? 2 : 1);
    const length = keyLength(code, key, name);
    const comma = index + (at(index + 1) === ")" ? 2 : 1);
    const isHandedOver = at(comma) === "," && at(comma + 1) === `"${name}"` && at(comma + 2) === ",";
    return isHandedOver || (length > 0 && at(key + length) === "=");
  });
}

/** Whether the variable at this index is given the instance, as in `_this = _super.call(this) || this`. */
function isGivenSelf(code: readonly Lexeme[], index: number, selves: ReadonlySet<string>): boolean {
  if (code[index + 1]?.text !== "=" || code[index - 1]?.text === ".") return false;
  const { within } = code[index];
  for (let at = index + 2; code[at]?.within.startsWith(within); at++) {
    const { text } = code[at];
    if (((text === ";" || text === ",") && code[at].within === within) || text === "{" || text === "new")
      break;
    if (selves.has(text) && !/^[.[]$/.test(code[at + 1]?.text)) return true;
  }
  return false;
}

/** How many lexemes from this index on spell the key `name`, or 0. */
function keyLength(lexemes: readonly Lexeme[], index: number, name: string): number {
  const [first, second, third] = lexemes.slice(index, index + 3).map(({ text }) => text);
  if (first === name || first === `"${name}"`) return 1;
  return first === "[" && second === `"${name}"` && third === "]" ? 3 : 0;
}
