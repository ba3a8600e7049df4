const LABEL = /^[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?$/i;
const MAX_NAME_LENGTH = 253;
const MAX_ADDRESS_LENGTH = 254;

/** What RFC 5892 allows in a label: letters, marks and digits, and its exceptions. */
const IDN_LABEL =
  /^(?![-\p{M}])(?:[\p{L}\p{Mn}\p{Mc}\p{Nd}\-\u00B7\u0375\u05F3\u05F4\u06FD\u06FE\u0F0B\u3007\u30FB]|\p{Join_Control})+(?<!-)$/u;

/** The letters that RFC 5892 excludes, and the signs that it allows only beside certain others. */
const IDN_FAULTS = [
  /^..--/u,
  /[\u0640\u07FA\u3031-\u3035\u303B]|\u302E|\u302F/,
  /(?<!l)\u00B7|\u00B7(?!l)/,
  /\u0375(?!\p{Script=Greek})/u,
  /(?<!\p{Script=Hebrew})[\u05F3\u05F4]/u,
  /^(?!.*[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]).*\u30FB/u,
  /^(?=.*[\u0660-\u0669]).*[\u06F0-\u06F9]/,
];

/** Four decimal bytes. A leading zero is refused, since some programs read it as octal. */
export function isIpv4(text: string): boolean {
  return /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(?:\.(?!$)|$)){4}$/.test(text);
}

/** RFC 4291, section 2.2. */
export function isIpv6(text: string): boolean {
  const tail = text.lastIndexOf(":") + 1;
  const halves = (isIpv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text).split("::", 3);
  const groups = halves.flatMap((half) => (half === "" ? [] : half.split(":", 9)));
  const isWhole = halves.length === 1 ? groups.length === 8 : halves.length === 2 && groups.length < 8;
  return isWhole && groups.every((group) => /^[\da-f]{1,4}$/i.test(group));
}

/** RFC 1123, section 2.1. */
export function isHostname(text: string): boolean {
  return text.length <= MAX_NAME_LENGTH && text.split(".").every((label) => LABEL.test(label));
}

/** RFC 5890. The platform's `URL` supplies the Punycode, and the rules on joiners and on writing direction. */
export function isIdnHostname(text: string): boolean {
  if (text.length > 2 * MAX_NAME_LENGTH) return false;
  return isHostname(
    text
      .split(/[.\u3002\uFF0E\uFF61]/)
      .map(toAscii)
      .join("."),
  );
}

/** The label as the DNS has it, or nothing if it is not valid. */
function toAscii(label: string): string {
  if (LABEL.test(label) && !/^xn--/i.test(label)) return label;
  if (!LABEL.test(label) && (!IDN_LABEL.test(label) || IDN_FAULTS.some((fault) => fault.test(label))))
    return "";
  try {
    // A last label of letters keeps digits from being read as an IP address.
    return new URL(`http://${label}.a`).hostname.slice(0, -".a".length);
  } catch {
    return "";
  }
}

/** A mailbox of RFC 5321, or of RFC 6531 if `international`. */
export function isEmail(text: string, international: boolean): boolean {
  const at = text.lastIndexOf("@");
  if (at < 0 || text.length > MAX_ADDRESS_LENGTH) return false;
  const local = international ? text.slice(0, at).replace(/[^\p{ASCII}]/gu, "a") : text.slice(0, at);
  const isQuoted = /^"(?:[ !#-[\]-~]|\\[ -~])*"$/.test(local);
  if (!isQuoted && !local.split(".").every((atom) => /^[\w!#$%&'*+/=?^`{|}~-]+$/.test(atom))) return false;
  const domain = text.slice(at + 1);
  const literal = /^\[(IPv6:)?(.*)\]$/i.exec(domain);
  if (literal) return literal[1] ? isIpv6(literal[2]) : isIpv4(literal[2]);
  return international ? isIdnHostname(domain) : isHostname(domain);
}
