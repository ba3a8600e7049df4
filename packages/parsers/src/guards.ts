import { editHints, type RuleOptions, type TokenStream } from "@toks/core";

export const CLOSING_BRACKET = /[)\]}]$/;

type When = NonNullable<RuleOptions["when"]>;

/** A condition that a definition puts on a rule. With `closers`, it refuses the place after a closing bracket of these types. */
export type Guard = "outside unknown word" | { readonly closers: readonly string[] };

/** A `when` that holds where all the guards do. Generated lexers read them from it. */
export function guardedBy(guards: readonly Guard[]): When {
  const when = (stream: TokenStream): boolean => guards.every((guard) => holds(guard, stream));
  const previous = guards.some((guard) => typeof guard === "object");
  return Object.assign(when, { guards, [editHints]: { previous } });
}

/** The guards of a `when`. There are none if it is other code. */
export function guardsOf(when: When): readonly Guard[] | undefined {
  return (when as { guards?: readonly Guard[] }).guards;
}

/** A `when` that holds where both do. */
export function bothOf(first: When | undefined, second: When | undefined): When | undefined {
  if (!first || !second) return first ?? second;
  const [ones, others] = [guardsOf(first), guardsOf(second)];
  if (ones && others) return guardedBy([...ones, ...others]);
  return (stream) => {
    stream.pushState();
    const allowed = first(stream);
    stream.popState();
    return allowed && second(stream);
  };
}

function holds(guard: Guard, stream: TokenStream): boolean {
  if (guard === "outside unknown word") return !stream.inWord;
  const { previous } = stream;
  return !(previous && guard.closers.includes(previous.type) && CLOSING_BRACKET.test(previous.text));
}
