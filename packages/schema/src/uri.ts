/** The five parts of a URI reference (RFC 3986). An absent part differs from an empty one. */
export interface UriParts {
  readonly scheme: string | undefined;
  readonly authority: string | undefined;
  readonly path: string;
  readonly query: string | undefined;
  readonly fragment: string | undefined;
}

const PARTS = /^(?:([^:/?#]+):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;

/** Any text can be split; whether the parts are well formed is not checked. */
export function splitUri(text: string): UriParts {
  const [, scheme, authority, path, query, fragment] = PARTS.exec(text) as RegExpExecArray;
  return { scheme, authority, path, query, fragment };
}

/**
 * Resolves a reference by RFC 3986, section 5.2, and sets its fragment apart. Unlike `URL`, it takes any scheme
 * and a base that is itself relative or empty, as that of a schema with no id is.
 */
export function resolveUri(base: string, reference: string): { uri: string; fragment: string } {
  let { scheme, authority, path, query, fragment = "" } = splitUri(reference);
  if (scheme === undefined) {
    const from = splitUri(base);
    scheme = from.scheme;
    if (authority === undefined) {
      authority = from.authority;
      if (path === "") {
        path = from.path;
        query ??= from.query;
      } else if (!path.startsWith("/")) {
        const folder = from.path.slice(0, from.path.lastIndexOf("/") + 1);
        path = (folder === "" && authority !== undefined ? "/" : folder) + path;
      }
    }
  }
  const uri = [
    scheme === undefined ? "" : `${scheme.toLowerCase()}:`,
    authority === undefined ? "" : `//${authority.toLowerCase()}`,
    withoutDots(path),
    query === undefined ? "" : `?${query}`,
  ].join("");
  return { uri, fragment };
}

/** A relative path keeps the `..` that lead out of it: `../a.json` is not `a.json`. */
function withoutDots(path: string): string {
  const rooted = path.startsWith("/");
  const segments = path.slice(Number(rooted)).split("/");
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === ".." && kept.length > 0 && kept.at(-1) !== "..") kept.pop();
    else if (segment === ".." ? !rooted : segment !== ".") kept.push(segment);
  }
  if (segments.at(-1) === "." || segments.at(-1) === "..") kept.push("");
  return (rooted ? "/" : "") + kept.join("/");
}
