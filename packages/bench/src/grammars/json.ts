// The tokens of JSON, shared by all contestants. A literal's or punctuator's type is its own text.

export const punctuators: string[] = ["{", "}", "[", "]", ":", ","];
export const literals: string[] = ["true", "false", "null"];

export const whitespace = /[ \t\n\r]+/;
export const string = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"/;
export const number = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;
