// Links are stored data: whatever this file has ever written, it must go on reading.
//
// A link's fragment is `v<version>.<data>`. In version 1 the data is the JSON `{ grammar, text }`, as UTF-8,
// compressed in the zlib format, whose checksum shows damage, and written in base64url without padding.
// The JSON may also have `name`, and `omitted` where the content did not fit. A reader passes over fields that it
// does not know.

const VERSION = 1;
/** Browsers all take an address of this length. */
export const MAX_LINK_LENGTH = 60_000;
/** A short link may unpack to a thousand times its length, so this is bounded too. */
export const MAX_LINK_BYTES = 2_000_000;

const DAMAGED = "This link is damaged, or was cut short when it was copied.";
const TOO_LARGE = "This link holds more than the playground opens.";

/** The user's work. */
export interface Content {
  readonly grammar: string;
  readonly text: string;
  /** The language's name, which the downloads get. */
  readonly name?: string;
}

/** What a link holds. */
export interface Link extends Content {
  /** What was too large, and is empty here. */
  readonly omitted?: "text" | "all";
}

/** A fragment, without its `#`, and what it leaves out. */
export interface FittingLink extends Pick<Link, "omitted"> {
  readonly fragment: string;
}

/** A link that cannot be opened. The message is for the user. */
export class LinkError extends Error {}

/** The link that holds as much of the content as fits. */
export async function writeFittingLink({ grammar, text, name }: Content): Promise<FittingLink> {
  const whole = await writeLink({ grammar, text, name });
  if (whole) return { fragment: whole };
  const part = await writeLink({ grammar, text: "", name, omitted: "text" });
  if (part) return { fragment: part, omitted: "text" };
  return { fragment: `${await writeLink({ grammar: "", text: "", omitted: "all" })}`, omitted: "all" };
}

/** The fragment that holds the content, or none if it is too large for a link. */
export async function writeLink({ grammar, text, name, omitted }: Link): Promise<string | undefined> {
  if (grammar.length + text.length > MAX_LINK_BYTES) return undefined;
  const json = new Blob([JSON.stringify({ grammar, text, name, omitted })]);
  if (json.size > MAX_LINK_BYTES) return undefined;
  const packed = await readAtMost(
    json.stream().pipeThrough(new CompressionStream("deflate")),
    MAX_LINK_LENGTH,
  );
  if (!packed) return undefined;
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `v${VERSION}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  return fragment.length > MAX_LINK_LENGTH ? undefined : fragment;
}

/** The content of a fragment, given without its `#`. */
export async function readLink(fragment: string): Promise<Link> {
  const [, version, data] = fragment.match(/^v([1-9]\d{0,5})\.(.*)$/s) ?? [];
  if (!version) throw new LinkError(DAMAGED);
  if (Number(version) > VERSION) {
    throw new LinkError(
      `This link is from a newer playground: its format is version ${version}, and this one reads up to ${VERSION}.`,
    );
  }
  if (fragment.length > MAX_LINK_LENGTH) throw new LinkError(TOO_LARGE);
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"));
    const packed = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]);
    const bytes = await readAtMost(
      packed.stream().pipeThrough(new DecompressionStream("deflate")),
      MAX_LINK_BYTES,
    );
    if (!bytes) throw new LinkError(TOO_LARGE);
    const { grammar, text, name, omitted } = JSON.parse(
      new TextDecoder("utf-8", { fatal: true }).decode(bytes),
    );
    if (typeof grammar !== "string" || typeof text !== "string") throw new LinkError(DAMAGED);
    const isMarked = omitted === "text" || omitted === "all";
    return { grammar, text, ...(typeof name === "string" && { name }), ...(isMarked && { omitted }) };
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED);
  }
}

/** All of a stream, or nothing as soon as it passes the limit. */
async function readAtMost(stream: ReadableStream<Uint8Array<ArrayBuffer>>, limit: number) {
  const reader = stream.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let length = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    length += read.value.length;
    if (length > limit) return void reader.cancel().catch(() => {});
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
