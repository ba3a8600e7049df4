import { quote } from "@toks/core";
import { type Action, readAction } from "./code.js";
import { type Pattern, readPattern } from "./pattern.js";
import { BLANKS, NAME, type Reader } from "./reader.js";

export interface Rule {
  /** Its start conditions. With none, it belongs to all the inclusive ones. */
  readonly conditions: ReadonlySet<string>;
  readonly pattern: Pattern;
  /** Absent for `|`, which shares that of the next rule. */
  readonly action: Action | undefined;
  /** Whether it is indented, or in a group. */
  readonly isNested: boolean;
}

/** The whole section, or a `<STATE>{ … }`. */
interface Group {
  readonly at: number;
  readonly conditions: ReadonlySet<string>;
  /** That of its last rule. */
  indentation: number;
}

/** Reads up to the second `%%` or the end. */
export function readRules(reader: Reader, declared: readonly string[]): Rule[] {
  const { stream } = reader;
  const rules: Rule[] = [];
  const groups: Group[] = [{ at: reader.at, conditions: new Set(), indentation: Infinity }];
  let hasGroups = false;
  for (reader.skipLines(); !stream.eof() && !stream.startsWith("%%"); reader.skipLines()) {
    const { at } = reader;
    if (reader.take(/\}(?!\S)|\}(?=\/[/*])/)) {
      if (groups.length === 1)
        reader.fail(at, 'this "}" closes nothing. For the character, write "}"', "unopened");
      groups.pop();
      continue;
    }
    const group = groups[groups.length - 1];
    checkStart(reader, group);
    const named = readConditions(reader, declared);
    const conditions = new Set([...group.conditions, ...named]);
    if (named.length > 0 && reader.take(/\{(?!\S)|\{(?=\/[/*])/)) {
      groups.push({ at, conditions, indentation: Infinity });
      hasGroups = true;
      continue;
    }
    const isNested = groups.length > 1 || group.indentation > 0;
    rules.push({ conditions, isNested, ...readRule(reader, group.indentation) });
    // After a group, a spare brace may be the group's own, which an earlier one has closed too soon.
    if (!hasGroups) skipSpareBraces(reader);
    if (!reader.atLineEnd() && !(hasGroups && reader.sees(/\}/))) {
      const ways = "Move it into the block, or make it a comment";
      reader.fail(reader.at, `the action's block has ended before this text. ${ways}`);
    }
  }
  if (groups.length > 1)
    reader.fail(groups[groups.length - 1].at, 'unclosed group: expected "}"', "unclosed");
  const last = rules.at(-1) ?? reader.fail(groups[0].at, 'expected a rule after "%%"', "expected");
  if (!last.action) reader.fail(last.pattern.at, 'the action "|" needs a rule after it', "expected");
  return rules;
}

/** Refuses code that would otherwise be read as a rule. */
function checkStart(reader: Reader, group: Group): void {
  const indentation = reader.indentation();
  if (reader.sees(/%\{|%(?:s|x|options)\b/)) {
    reader.fail(
      reader.at,
      'expected a pattern. Directives and shared code go before the first "%%"',
      "expected",
    );
  }
  if (indentation > group.indentation && !reader.sees(/["'<[]/)) {
    reader.fail(
      reader.at,
      "this line is indented more than the rule before it. An action of several lines needs braces",
    );
  }
  group.indentation = indentation;
}

function readConditions(reader: Reader, declared: readonly string[]): string[] {
  const { stream } = reader;
  if (stream.startsWith("<<EOF>>") || !stream.eat("<")) return [];
  const names: string[] = [];
  do {
    reader.take(BLANKS);
    const { at } = reader;
    const name = reader.take(/\*/) ?? reader.take(NAME);
    if (!name) reader.fail(at, 'expected a start condition. For the character, write "<"', "expected");
    if (name !== "*" && !declared.includes(name)) {
      reader.fail(at, `the start condition ${quote(name)} is not declared with %s or %x`);
    }
    names.push(name);
    reader.take(BLANKS);
  } while (stream.eat(","));
  if (!stream.eat(">")) reader.fail(reader.at, 'expected "," or ">" after a start condition', "expected");
  return names.includes("*") ? [...declared] : names;
}

function readRule(reader: Reader, indentation: number): Pick<Rule, "pattern" | "action"> {
  const pattern = readPattern(reader, (isUnfinished) => continues(reader, isUnfinished, indentation));
  reader.take(BLANKS);
  if (reader.atLineEnd()) {
    reader.take(/\s+/);
    if (reader.stream.eof() || (reader.indentation() <= indentation && !reader.sees(/%\{|\{\s/))) {
      reader.fail(pattern.at, "this rule has no action. To skip its text, write {} after it", "expected");
    }
  }
  const { at } = reader;
  if (reader.stream.eat("|")) {
    reader.skipBlanks();
    if (!reader.atLineEnd()) reader.fail(at, 'a space ends the pattern. Remove those around "|"');
    return { pattern, action: undefined };
  }
  const action = readAction(reader);
  reader.take(/[^\S\r\n]*;/);
  reader.skipBlanks();
  return { pattern, action };
}

/** Published grammars have a `}` too many after an action's block. */
function skipSpareBraces(reader: Reader): void {
  const { at } = reader;
  if (!reader.take(/\}[}; \t]*/)) return;
  reader.warn(at, 'this "}" closes nothing, and is ignored');
  reader.skipBlanks();
}

/** Whitespace ends a rule's pattern, except for a line break inside parentheses or next to `|`. */
function continues(reader: Reader, isUnfinished: boolean, indentation: number): boolean {
  const { stream } = reader;
  while (stream.startsWith("/*")) reader.skipComment();
  if (reader.sees(/(?!%\{|\/\/)\S/)) return true;
  const { at } = reader;
  reader.take(BLANKS);
  if (reader.atLineEnd()) {
    reader.skipLines();
    if (reader.indentation() <= indentation && reader.sees(isUnfinished ? /[^%]/ : /\|/)) return true;
  }
  stream.seek(at);
  return false;
}
