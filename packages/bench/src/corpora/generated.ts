/** About 100,000 code units of lines that differ in their numbers. */
export function lines(line: (index: number) => string): string {
  const all: string[] = [];
  for (let length = 0; length < 100_000; length += all[all.length - 1].length) all.push(line(all.length));
  return all.join("\n");
}

/** Inputs that are made on the spot. Each text of one is tokenized by a call of its own. */
export const generated: Readonly<Record<string, () => string[]>> = {
  templates: () => [
    lines(
      (n) => `label${n} = \`Dear \${user + ${n}}, you have \${count(\`in \${box}\`, ${n % 7})} letters\`;`,
    ),
  ],
  tags: () => [lines((n) => `#note${n} total + #urgent count ${n} #later_on = value`)],
  "non-ascii": () => [lines((n) => `значение${n} = 合計(μέγεθος, "こんにちは 😀 monde") + déjàVu + ${n};`)],
  string: () => [`"${"x".repeat(10_000_000)}"`],
  short: () =>
    Array.from(
      { length: 1000 },
      (_, n) =>
        `if (order.total >= ${1000 + n} && user.country !== "NL") { return round(order.total * 0.95, 2) + postage; }`,
    ),
  tiny: () =>
    Array.from({ length: 100_000 }, (_, n) => `{"id": ${100_000 + n}, "name": "item", "tags": [true, null]}`),
};
