import { chmodSync, chownSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { rewriteFile, writeFiles } from "../../src/io/write-file.js";
import { folderWith } from "../run-toks.js";

const writeFile = (path: string, text: string) => writeFiles(new Map([[path, text]]));

test("a new file gets its folders and the usual mode, and no listener stays", async () => {
  const folder = folderWith({ usual: "" });
  const listeners = process.listenerCount("SIGINT");
  await writeFile(join(folder, "a/b/c"), "é");
  expect([readdirSync(join(folder, "a/b")), readFileSync(join(folder, "a/b/c"), "utf8")]).toEqual([
    ["c"],
    "é",
  ]);
  expect(statSync(join(folder, "a/b/c")).mode).toBe(statSync(join(folder, "usual")).mode);
  expect(process.listenerCount("SIGINT")).toBe(listeners);
});

test("if one file cannot be written, no other is", async () => {
  const folder = folderWith({ old: "old" });
  const files = new Map(["old", "new", "old/inside"].map((name) => [join(folder, name), "text"]));
  await expect(writeFiles(files)).rejects.toThrow("inside: a part of its path is not a folder");
  expect([readdirSync(folder), readFileSync(join(folder, "old"), "utf8")]).toEqual([["old"], "old"]);
});

test("a file that has changed since it was read is left alone", async () => {
  const folder = folderWith({ "a.json": "newer" });
  const path = join(folder, "a.json");
  await expect(rewriteFile(path, Buffer.from("older"), Buffer.from("new"))).rejects.toThrow("has changed");
  expect([readdirSync(folder), readFileSync(path, "utf8")]).toEqual([["a.json"], "newer"]);
});

describe.skipIf(process.platform === "win32")("on POSIX", () => {
  test("a file keeps its mode and its owner", async () => {
    const path = join(folderWith({ a: "old" }), "a");
    chmodSync(path, 0o751);
    if (process.getuid?.() === 0) chownSync(path, 12, 34);
    const { mode, uid, gid } = statSync(path);
    await writeFile(path, "new");
    expect(statSync(path)).toMatchObject({ mode, uid, gid, size: 3 });
  });

  test.each(["old", "new"])("links are followed as the system does, to the %s file", async (name) => {
    const folder = folderWith({ "deep/er/x": "", "deep/old": "old" });
    symlinkSync("deep/er", join(folder, "short"));
    symlinkSync(`short/../${name}`, join(folder, "link"));
    await writeFile(join(folder, "link"), "text");
    expect(readFileSync(join(folder, "deep", name), "utf8")).toBe("text");
    expect(lstatSync(join(folder, "link")).isSymbolicLink()).toBe(true);
  });

  test.each([
    ["loop", "its symbolic links form a loop"],
    ["new/", "it is a folder"],
    [".", "it is a folder"],
  ])("%s is refused", async (name, reason) => {
    const folder = folderWith();
    symlinkSync("loop", join(folder, "loop"));
    await expect(writeFile(`${folder}/${name}`, "text")).rejects.toThrow(reason);
    expect(readdirSync(folder)).toEqual(["loop"]);
  });

  test("a device is not rewritten", async () => {
    await expect(rewriteFile("/dev/null", Buffer.alloc(0), Buffer.from("1"))).rejects.toThrow(
      "not a regular",
    );
  });
});
