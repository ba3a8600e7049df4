import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import {
  createProtocolConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { entryPoints, root } from "../../../scripts/workspace.mjs";

const textDocument = { uri: "file:///a.toy" };
const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});

/** Starts the server from one bundled file, as an editor's extension does. */
function startServer() {
  const folder = mkdtempSync(join(tmpdir(), "toks-server-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, "server.cjs");
  buildSync({
    entryPoints: [join(root, "packages/examples/src/language-server.ts")],
    alias: Object.fromEntries(entryPoints.map(({ name, source }) => [name, source])),
    bundle: true,
    platform: "node",
    target: "es2022",
    outfile,
  });
  return spawn(process.execPath, [outfile]);
}

test("the language server follows edits, over standard input and output", { timeout: 30_000 }, async () => {
  const server = startServer();
  const client = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  client.listen();
  /** Sends a notification, and gives the diagnostics that follow. */
  const notify = (method: string, parameters: object) =>
    new Promise((resolve) => {
      client.onNotification("textDocument/publishDiagnostics", ({ diagnostics }) => resolve(diagnostics));
      client.sendNotification(`textDocument/${method}`, { textDocument, ...parameters });
    });
  try {
    const { capabilities } = await client.sendRequest("initialize", { processId: null, capabilities: {} });
    expect(capabilities.textDocumentSync).toBe(2);
    /** Each token as its step in lines, its step in characters, its length and its type. */
    const colours = async (method = "full", parameters = {}) => {
      const { data } = await client.sendRequest(`textDocument/semanticTokens/${method}`, {
        textDocument,
        ...parameters,
      });
      const { tokenTypes } = capabilities.semanticTokensProvider.legend;
      return Array.from({ length: data.length / 5 }, (_, at) => {
        const [lines, characters, length, type] = data.slice(at * 5);
        return `${lines} ${characters} ${length} ${tokenTypes[type]}`;
      });
    };

    const text = 'let a;\r\n"😀" ? 1 */';
    expect(
      await notify("didOpen", { textDocument: { ...textDocument, languageId: "toy", version: 1, text } }),
    ).toEqual([{ range: range(1, 5, 6), message: 'unexpected character "?"', code: "unexpected-character" }]);
    expect(await colours("range", { range: range(1, 0, 8) })).toEqual(["1 0 4 string", "0 7 1 number"]);

    const contentChanges = [
      { range: range(0, 4, 5), text: "bc" },
      { range: range(0, 7, 7), text: "/*" },
    ];
    expect(await notify("didChange", { contentChanges })).toEqual([]);
    expect(await colours()).toEqual(["0 0 3 keyword", "0 4 2 variable", "0 3 2 comment", "1 0 11 comment"]);

    expect(await notify("didChange", { contentChanges: [{ text: "\n/*" }] })).toMatchObject([
      { code: "unclosed", range: { start: { line: 1, character: 0 } } },
    ]);
    await notify("didChange", { contentChanges: [{ text: "\uFEFFa b" }] });
    expect(
      await notify("didChange", { contentChanges: [{ range: range(0, 3, 99), text: "?" }] }),
    ).toMatchObject([{ range: range(0, 3, 4) }]);
    expect(await colours()).toEqual(["0 1 1 variable"]);

    expect(await notify("didClose", {})).toEqual([]);
    expect(await colours()).toEqual([]);

    await client.sendRequest("shutdown");
    client.sendNotification("exit");
    expect(await once(server, "exit")).toEqual([0, null]);
  } finally {
    client.dispose();
    server.kill();
  }
});
