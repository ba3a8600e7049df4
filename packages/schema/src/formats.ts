import { isEmail, isHostname, isIdnHostname, isIpv4, isIpv6 } from "./hosts.js";
import { toRegex } from "./pattern.js";
import { isPointer } from "./pointer.js";
import { splitUri } from "./uri.js";

// Text of any length is checked by searching it for what must not be there. A regex that repeats a group would
// take stack for each round.

const WIDE = "\\u{A0}-\\u{D7FF}\\u{F900}-\\u{FDCF}\\u{FDF0}-\\u{FFEF}\\u{10000}-\\u{EFFFD}";
const PRIVATE = "\\u{E000}-\\u{F8FF}\\u{F0000}-\\u{10FFFD}";
const PLAIN = "\\w\\-.~!$&'()*+,;=%";
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const NOT_IN_TEMPLATE = new RegExp(`[^${PLAIN}:/?#@[\\]${WIDE}${PRIVATE}]`, "u");
const TIME = /^([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))$/i;
const DAY = 24 * 60;

/** The formats that are checked, in every draft. */
export const FORMATS: ReadonlyMap<string, (text: string) => boolean> = new Map(
  Object.entries({
    date: isDate,
    time: isTime,
    "date-time": (text: string) =>
      isDate(text.slice(0, 10)) && /t/i.test(text.charAt(10)) && isTime(text.slice(11)),
    email: (text: string) => isEmail(text, false),
    "idn-email": (text: string) => isEmail(text, true),
    hostname: isHostname,
    "idn-hostname": isIdnHostname,
    ipv4: isIpv4,
    ipv6: isIpv6,
    uri: uriTest({ international: false, relative: false }),
    "uri-reference": uriTest({ international: false, relative: true }),
    iri: uriTest({ international: true, relative: false }),
    "iri-reference": uriTest({ international: true, relative: true }),
    "uri-template": isUriTemplate,
    "json-pointer": isPointer,
    "relative-json-pointer": isRelativePointer,
    regex: isRegex,
    uuid: (text: string) => /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text),
  }),
);

/** RFC 3339, `full-date`. */
function isDate(text: string): boolean {
  const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  if (!match) return false;
  const [year, month, day] = match.slice(1).map(Number);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return day >= 1 && day <= [0, 31, isLeap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
}

/** RFC 3339, `full-time`. A leap second can only end a day of UTC. */
function isTime(text: string): boolean {
  const match = TIME.exec(text);
  if (!match) return false;
  const [, hour, minute, second, sign, zoneHour = 0, zoneMinute = 0] = match;
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute));
  return second !== "60" || (Number(hour) * 60 + Number(minute) - zone + DAY) % DAY === DAY - 1;
}

/** RFC 3986, or RFC 3987 if `international`. */
function uriTest({ international, relative }: { international: boolean; relative: boolean }) {
  const anyBut = (more: string): RegExp => new RegExp(`[^${PLAIN}${more}${international ? WIDE : ""}]`, "u");
  const notInHost = anyBut("");
  const notInUser = anyBut(":");
  const notInPath = anyBut(":@/?");
  const notInQuery = anyBut(`:@/?${international ? PRIVATE : ""}`);
  const isAuthority = (authority: string): boolean => {
    const match = /^(?:([^@]*)@)?(?:\[([^\]]*)\]|([^:]*))(?::\d*)?$/.exec(authority);
    if (!match || notInUser.test(match[1] ?? "")) return false;
    const [, , address, host] = match;
    if (address === undefined) return !notInHost.test(host);
    return isIpv6(address) || /^v[\da-f]+\.[\w\-.~!$&'()*+,;=:]+$/i.test(address);
  };
  return (text: string): boolean => {
    const { scheme, authority, path, query = "", fragment = "" } = splitUri(text);
    return (
      (scheme === undefined ? relative && !path.startsWith(":") : /^[a-z][a-z\d+.-]*$/i.test(scheme)) &&
      (authority === undefined || isAuthority(authority)) &&
      !(BAD_ESCAPE.test(text) || notInPath.test(path) || notInQuery.test(query) || notInPath.test(fragment))
    );
  };
}

/** RFC 6570. */
function isUriTemplate(text: string): boolean {
  const isVariable = (variable: string): boolean =>
    /^[\w%][\w%.]*(?:\*|:[1-9]\d{0,3})?$/.test(variable) && !/\.(?![\w%])/.test(variable);
  const isExpression = (inside: string): boolean =>
    inside
      .replace(/^[+#./;?&=,!@|]/, "")
      .split(",")
      .every(isVariable);
  const pieces = text.split(/\{([^{}]*)\}/);
  return (
    !BAD_ESCAPE.test(text) &&
    pieces.every((piece, index) => (index % 2 === 1 ? isExpression(piece) : !NOT_IN_TEMPLATE.test(piece)))
  );
}

function isRelativePointer(text: string): boolean {
  const rest = text.replace(/^(?:0|[1-9]\d*)/, "");
  return rest !== text && (rest === "#" || isPointer(rest));
}

/** Without the flag `u`, JavaScript reads the `\A` and `\Z` of other dialects as letters. That is no match. */
function isRegex(text: string): boolean {
  const regex = toRegex(text);
  if (!regex || regex.unicode) return regex !== undefined;
  return !/\\[^\W\d_bBcdDfknrsStuvwWx]/.test(text.replaceAll("\\\\", ""));
}
