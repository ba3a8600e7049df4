// What `ByteTokenizer` and the stream-tokenizr stand-in are both made of. Not an entry point for users.

export { toBuffer } from "./arguments.js";
export { Driver, streamOptions } from "./driver.js";
export type { Decoding } from "./encodings.js";
export type { Field } from "./field.js";
export { type Callback, Machine, type Settings, type Step } from "./machine.js";
export { numbers } from "./numbers.js";
export { SkipToBytes, SkipToWindow } from "./searches.js";
export { settingsFrom } from "./settings.js";
export { Bytes, Expected, Peek, type SizeArgument, Skip, Text } from "./sized.js";
export { Discard, Loop, mismatch, Read, resetState, Tap } from "./steps.js";
