import { Equality } from "./equality.js";
import { demandsOf, type Rule } from "./rule.js";
import { CircularValueError, isObject } from "./values.js";

/** A `Map` holds about twice this many entries at most. Forgetting answers only costs time. */
const MAX_ANSWERS = 8_000_000;

const PENDING = "pending";

interface Question {
  readonly rule: Rule;
  readonly value: unknown;
}

/** It yields a question where a recursive validator would call itself, and is sent the answer. */
type Inquiry = Generator<Question, boolean, boolean>;

/**
 * Decides whether values match rules, on a stack of its own. It remembers the answers of rules that can be
 * reached in several ways, so no rule is run twice on one value. The values must not change meanwhile.
 */
export class Judge {
  readonly equality = new Equality();
  private readonly answers = new Map<Rule, Map<unknown, boolean | typeof PENDING>>();

  /** Whether the value matches the rule. */
  accepts(rule: Rule, value: unknown): boolean {
    const stack: (Question & { readonly inquiry: Inquiry })[] = [];
    let step: IteratorResult<Question, boolean> = { done: false, value: { rule, value } };
    for (;;) {
      let answer: boolean | undefined;
      if (step.done) {
        answer = step.value;
        this.remember(stack.pop() as Question, answer);
      } else {
        const question: Question = step.value;
        answer = this.answerAtOnce(question);
        if (answer === undefined) {
          this.remember(question, PENDING);
          stack.push({ rule: question.rule, value: question.value, inquiry: inquire(question) });
        }
      }
      if (stack.length === 0) return answer as boolean;
      step = stack[stack.length - 1].inquiry.next(answer as boolean);
    }
  }

  private answerAtOnce({ rule, value }: Question): boolean | undefined {
    const known = rule.uses > 1 && !rule.isLeaf ? this.answers.get(rule)?.get(value) : undefined;
    // Rules that loop in place have been refused, so only the data can lead back to an open question.
    if (known === PENDING) throw new CircularValueError();
    if (known !== undefined) return known;
    for (const assertion of rule.assertions) if (!assertion.holds(value, this.equality)) return false;
    return rule.isLeaf ? true : undefined;
  }

  private remember({ rule, value }: Question, answer: boolean | typeof PENDING): void {
    if (rule.uses < 2) return;
    let answers = this.answers.get(rule);
    if (!answers || answers.size >= MAX_ANSWERS) {
      answers = new Map();
      this.answers.set(rule, answers);
    }
    answers.set(value, answer);
  }
}

/** Whether the value meets the keywords of the rule that hold other schemas. */
function* inquire({ rule, value }: Question): Inquiry {
  for (const demand of demandsOf(rule, value)) if (!(yield demand)) return false;
  if (rule.not && (yield { rule: rule.not, value })) return false;
  if (rule.condition) {
    const branch = (yield { rule: rule.condition, value }) ? rule.whenTrue : rule.whenFalse;
    if (branch && !(yield { rule: branch, value })) return false;
  }
  if (rule.anyOf && (yield* countMatches(rule.anyOf, value, 1)) === 0) return false;
  if (rule.oneOf && (yield* countMatches(rule.oneOf, value, 2)) !== 1) return false;
  if (rule.propertyNames && isObject(value)) {
    for (const name of Object.keys(value))
      if (!(yield { rule: rule.propertyNames, value: name })) return false;
  }
  if (!rule.contains || !Array.isArray(value)) return true;
  for (const item of value) if (yield { rule: rule.contains, value: item }) return true;
  return false;
}

function* countMatches(rules: Rule[], value: unknown, enough: number): Generator<Question, number, boolean> {
  let count = 0;
  for (const rule of rules) if ((yield { rule, value }) && ++count === enough) break;
  return count;
}
