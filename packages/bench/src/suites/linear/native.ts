import type { Runners } from "./cases.js";

/** The runtime's own decoder of strings. */
export const runners: Runners = {
  escapes: () => (source) => () => {
    const value: string = JSON.parse(source);
    return { tokens: 1, errors: 0, lastLength: value.length, end: source.length };
  },
};
