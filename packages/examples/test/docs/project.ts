import { execFileSync, spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, parse } from "node:path";
import ts from "typescript";
import { stripTypes } from "../../../../scripts/compile.mjs";
import { manifest, packageFolders, root } from "../../../../scripts/workspace.mjs";
import type { Block } from "./blocks.js";

/** A user's project in a temporary folder, with the built library installed in it as `toks`. */
export class Project {
  private readonly folder = mkdtempSync(join(tmpdir(), "toks-docs-"));
  private readonly typeScriptFiles: string[] = [];

  constructor() {
    write(join(this.folder, "package.json"), '{ "type": "module" }');
    execFileSync(process.execPath, [join(root, "scripts", "build.mjs")], { stdio: "pipe" });
    this.link(manifest.name, root);
    for (const owner of [root, ...packageFolders()]) {
      const { devDependencies = {} } = JSON.parse(readFileSync(join(owner, "package.json"), "utf8"));
      for (const name of Object.keys(devDependencies)) this.link(name, join(owner, "node_modules", name));
    }
  }

  save(page: string, block: Block): void {
    const file = this.fileOf(page, block);
    write(file, block.text);
    if (block.language !== "ts") return;
    this.typeScriptFiles.push(file);
    for (const [name, text] of stripTypes(dirname(file), [file])) write(join(dirname(file), name), text);
  }

  /** Puts the lines of a diff that start with `+` in place of those with `-`, and gives the file's path. */
  change(page: string, block: Block): string {
    const file = this.fileOf(page, block);
    const [before, after] = [/(?<=^-).*\n/gm, /(?<=^\+).*\n/gm].map(
      (side) => block.text.match(side)?.join("") ?? "",
    );
    const text = readFileSync(file, "utf8");
    if (!text.includes(before)) throw new Error(`${block.file} lacks ${before}`);
    this.save(page, { ...block, language: "ts", text: text.replace(before, () => after) });
    return file;
  }

  run(page: string, block: Block) {
    const file = this.fileOf(page, block).replace(/\.ts$/, ".js");
    const env = { ...process.env, FORCE_COLOR: "0", NO_COLOR: undefined };
    return spawnSync(process.execPath, [file], {
      cwd: dirname(file),
      env,
      encoding: "utf8",
      timeout: 60_000,
    });
  }

  /** Runs a line that starts with `npx toks` and has no quotes. */
  runCommand(page: string, line: string) {
    const args = [join(root, manifest.bin.toks), ...line.replace(/^npx toks /, "").split(" ")];
    return spawnSync(process.execPath, args, {
      cwd: join(this.folder, page),
      encoding: "utf8",
      timeout: 60_000,
    });
  }

  typeErrors(files = this.typeScriptFiles): string[] {
    const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root);
    const typeRoots = [join(root, "node_modules", "@types")];
    // What `tsc --init` turns on beside `strict`.
    const usual = { noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true, isolatedModules: true };
    const settings = { ...options, ...usual, rootDir: parse(this.folder).root, typeRoots, types: ["node"] };
    const program = ts.createProgram(files, settings);
    return files.flatMap((file) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(file))
        .map(
          ({ messageText }) =>
            `${file.slice(this.folder.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`,
        ),
    );
  }

  remove(): void {
    rmSync(this.folder, { recursive: true });
  }

  private fileOf(page: string, { file, line, language, text }: Block): string {
    const isCommonJs = language === "js" && /\brequire\(/.test(text) && !/^import\b/m.test(text);
    return join(this.folder, page, file ?? `line-${line}.${isCommonJs ? "cjs" : language}`);
  }

  private link(name: string, target: string): void {
    const path = join(this.folder, "node_modules", name);
    if (existsSync(path) || !existsSync(target)) return;
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path, "junction");
  }
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
