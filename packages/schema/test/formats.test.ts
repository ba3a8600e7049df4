import { describe, expect, test } from "vitest";
import { createValidator } from "../src/index.js";

/** For each format, valid texts and then others. */
const CASES: Record<string, [string[], string[]]> = {
  date: [
    ["2020-02-29", "2000-02-29", "0001-12-31"],
    ["2100-02-29", "2021-04-31", "2021-13-01", "2021-00-01", "2021-1-01", "2021-01-00", "2021-01-01\n"],
  ],
  time: [
    ["08:30:06Z", "08:30:06.28z", "23:59:60Z", "15:59:60-08:00", "00:29:60+00:30"],
    ["08:30:06", "24:00:00Z", "22:59:60Z", "23:59:60+01:00", "08:30:06+24:00", "08:30:06.Z"],
  ],
  "date-time": [
    ["1985-04-12T23:20:50.52Z", "1985-04-12t23:20:50+01:00"],
    ["1985-04-12 23:20:50Z", "1985-04-12"],
  ],
  email: [
    ["a.b+c@example.com", '"a b@c"@example.com', "a@[127.0.0.1]", "a@[IPv6:::1]"],
    ["a", "@example.com", ".a@example.com", "a..b@example.com", "a@b@example.com", "é@example.com", "a@[1]"],
  ],
  "idn-email": [["é@bücher.example"], ["é", "é é@example.com"]],
  hostname: [
    ["a", "1a.example", "xn--4gbwdl.xn--wgbh1c", "a".repeat(63)],
    ["", "-a", "a-", "a_b", "a..b", "a".repeat(64)],
  ],
  "idn-hostname": [
    ["bücher.example", "실례.테스트", "l\u00B7l", "\u0915\u094D\u200D\u0937", "1.example"],
    ["", "a\u00B7l", "\u0300a", "-é", "é/a", "\u302E실례", "\u0915\u200D\u0937", "xn--X", "é".repeat(63)],
  ],
  ipv4: [
    ["0.0.0.0", "192.168.0.255"],
    ["1.2.3", "1.2.3.4.", "1.2.3.4.5", "256.1.1.1", "01.1.1.1", "1234"],
  ],
  ipv6: [
    ["::", "::1", "1::", "1:2:3:4:5:6:7:8", "::ffff:1.2.3.4", "1:2:3:4:5:6:1.2.3.4"],
    ["", ":", ":::", "1::2::3", "1:2:3:4:5:6:7", "1:2:3:4::5:6:7:8", "12345::", "1.2.3.4", "fe80::1%eth0"],
  ],
  uri: [
    ["http://u:p@[::1]:80/a%20b?c=d#e", "urn:a:b", "mailto:a@example.com", "file:///a"],
    [
      "//a/b",
      "a",
      "http://a b",
      "http://a/%2",
      "http://a:b/",
      "http://a/é",
      "1a:b",
      "a:b#c#d",
      "http://[a]/",
    ],
  ],
  "uri-reference": [
    ["", "#a", "../a", "//a", "a/b:c"],
    ["\\a", ":a", "#a b"],
  ],
  iri: [["http://bücher.example/é?ü#ö"], ["/é", "http://1::2/"]],
  "iri-reference": [["/é"], ["\\é"]],
  "uri-template": [
    ["/a/{b}{?c,d.e:3,f*}", ""],
    ["{a", "a}", "{}", "{a:0}", "{a..b}", "{a b}"],
  ],
  "json-pointer": [
    ["", "/", "/a~0/~1"],
    ["a", "#/a", "/~", "/~2"],
  ],
  "relative-json-pointer": [
    ["0", "1/a", "10#"],
    ["", "/a", "01", "-1", "0##"],
  ],
  regex: [
    ["^a+$", "\\p{L}", "\\_\\\\Z"],
    ["(", "a\\Z"],
  ],
  uuid: [["2EB8AA08-aa98-11ea-b4aa-73b441d16380"], ["2eb8aa08aa9811eab4aa73b441d16380"]],
};

describe.each(Object.entries(CASES))("%s", (format, [good, bad]) => {
  const validate = createValidator({ format });

  test("tells valid texts from others", () => {
    expect([...good, ...bad].filter((text) => validate(text).length === 0)).toEqual(good);
  });

  test("refuses long text with a fault at its end", { timeout: 60_000 }, () => {
    for (const piece of ["a", "a.", "1:", "/a", "{a"]) {
      expect(validate(`${piece.repeat(200_000)} ~(`)).toHaveLength(1);
    }
  });
});
