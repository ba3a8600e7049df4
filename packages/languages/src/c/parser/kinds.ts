import type { Token } from "@toks/core";

/**
 * All that the grammar asks of a token: `name`, `constant`, `string`, `end`, `other`, or the plain spelling of a
 * keyword or punctuator. Keywords that parse alike share one.
 */
export type Kind = string;

const SPELLINGS: Readonly<Record<Kind, string>> = {
  storage: "extern static auto register _Thread_local __thread",
  type: `void char short int long float double signed unsigned _Bool _Decimal32 _Decimal64 _Decimal128 __signed
    __signed__ __int128 __auto_type`,
  complex: "_Complex _Imaginary __complex __complex__",
  qualifier: `const volatile restrict __const __const__ __volatile __volatile__ __restrict __restrict__ __seg_fs
    __seg_gs _Nonnull _Nullable _Null_unspecified`,
  inline: "inline _Noreturn __inline __inline__",
  struct: "struct union",
  typeof: "__typeof __typeof__ __typeof_unqual __typeof_unqual__",
  alignas: "_Alignas",
  sizeof: "sizeof _Alignof __alignof __alignof__",
  static_assert: "_Static_assert",
  asm: "__asm __asm__",
  attribute: "__attribute __attribute__ __declspec",
  part: "__real __real__ __imag __imag__",
  builtin: `__builtin_va_arg __builtin_offsetof __builtin_types_compatible_p __builtin_convertvector
    __builtin_bit_cast __builtin_has_attribute`,
  "op=": "*= /= %= += -= <<= >>= &= ^= |=",
  "[": "<:",
  "]": ":>",
  "{": "<%",
  "}": "%>",
};

const OWN_KINDS = `typedef enum _Atomic _BitInt _Generic __extension__ __label__ break case continue default do else for
  goto if return switch while ( ) [ ] { } , ; : :: ... . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? =`;

const split = (text: string): string[] => text.split(/\s+/);

const KINDS: ReadonlyMap<string, Kind> = new Map([
  ...split(OWN_KINDS).map((text) => [text, text] as const),
  ...Object.entries(SPELLINGS).flatMap(([kind, texts]) => split(texts).map((text) => [text, kind] as const)),
]);

const isWord = (token: Token): boolean => token.type === "identifier" || token.type === "keyword";
const isParenthesis = (token: Token): boolean => token.value === "(";

/** Words that C17 leaves to programs. Each is a keyword only before what that keyword would take. */
const SOFT_KEYWORDS = new Map<string, [kind: Kind, takes: (next: Token) => boolean]>([
  ["alignas", ["alignas", isParenthesis]],
  ["alignof", ["sizeof", isParenthesis]],
  ["asm", ["asm", (next) => /^(?:\(|goto|_*volatile_*|_*inline_*)$/.test(next.value as string)]],
  ["constexpr", ["storage", isWord]],
  ["static_assert", ["static_assert", isParenthesis]],
  ["thread_local", ["storage", isWord]],
  ["typeof", ["typeof", isParenthesis]],
  ["typeof_unqual", ["typeof", isParenthesis]],
]);

/** The kind of the token at an index. */
export function kindAt(tokens: readonly Token[], index: number): Kind {
  const { type, value } = tokens[index] as Token<string, string>;
  switch (type) {
    case "integer":
    case "float":
    case "character":
      return "constant";
    case "string":
      return "string";
    case "identifier":
    case "keyword":
      return KINDS.get(value) ?? softKind(value, tokens, index);
    default:
      return KINDS.get(value) ?? "other";
  }
}

function softKind(word: string, tokens: readonly Token[], index: number): Kind {
  const soft = SOFT_KEYWORDS.get(word);
  if (!soft || index + 1 === tokens.length) return "name";
  const before = tokens[index - 1]?.value;
  return before !== "." && before !== "->" && soft[1](tokens[index + 1]) ? soft[0] : "name";
}
