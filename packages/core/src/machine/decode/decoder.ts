/** Why a text cannot be decoded. */
export interface DecodingFault {
  readonly code: string;
  readonly reason: string;
  /** The part of the text that is at fault, unless the whole token is. */
  readonly index?: number;
  readonly length?: number;
}

/** A `Decoding` at work. */
export interface Decoder {
  decode(inner: string): unknown;
  /** It is there only if some text is an error. `decode` is called only for a text that has passed. */
  readonly check?: ((inner: string) => DecodingFault | undefined) | undefined;
}
