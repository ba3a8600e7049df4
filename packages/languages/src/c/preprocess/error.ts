import { escapeControls } from "@toks/core";

/** Why {@link preprocess} gave no text. The message is safe to print. */
export class PreprocessError extends Error {
  /** `"PreprocessError"`. */
  override name = "PreprocessError";

  /** @internal */
  constructor(
    /** The file cannot be read or decoded, or the preprocessor cannot be started or has failed. */
    readonly code: "unreadable" | "encoding" | "unavailable" | "failed",
    reason: string,
    /** What a preprocessor that failed wrote to its standard error, which also ends the message. */
    readonly stderr = "",
  ) {
    super([reason, ...(stderr.match(/[^\r\n]+/g) ?? [])].map(escapeControls).join("\n"));
  }
}
