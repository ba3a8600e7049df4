/** Items of `strings` for random definitions: tables of escapes, heredocs, and closers that repeat their opener. */
export const HARD_STRINGS = [
  {
    begin: "'",
    escapes: ["c", { n: { skip: " \n" }, "u{": { hex: [1, 2], end: "}", underscores: true } }],
  },
  { begin: '"', escapes: { "": { hex: [1, 2], space: true, replacement: "?" } }, badEscape: "drop" },
  { begin: "`", multiline: true, lineEnds: "keep", escapes: "python" },
  {
    begin: /<<(\w)/,
    end: { source: "^\\1$", flags: "m" },
    heredoc: true,
    interpolate: [{ regex: /\$\w/ }],
  },
  { begin: /%(!*)\(/, end: { source: "\\)\\1" }, nested: true, interpolate: ["{", "}"] },
  {
    begin: "$'",
    end: /'|$/m,
    escape: "\\",
    interpolate: [{ begin: "{", end: "}", format: ".", escape: false }],
  },
];
