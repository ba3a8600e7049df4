// A language server that colours a toy language and reports its errors: npm run example language-server
// An editor starts it, and talks to it over standard input and output.

import { defineLanguage, type Position, type TokenizeError } from "toks";
import { semanticLegend, semanticTokens, TokenDocument } from "toks/editor";
import * as lsp from "vscode-languageserver/node";

const toy = defineLanguage({
  keywords: ["let", "if", "else"],
  symbols: ["=", "+", "-", "*", "/", "(", ")", "{", "}", ";"],
  numbers: true,
  strings: ['"'],
  comments: ["//", { begin: "/*", end: "*/" }],
});

const connection = lsp.createConnection(process.stdin, process.stdout);
const documents = new Map<string, TokenDocument>();

// The protocol counts from 0. It also counts a byte-order mark, as offsets do and columns do not.
function toProtocol({ offset, line, column }: Position): lsp.Position {
  return { line: line - 1, character: line === 1 ? offset : column - 1 };
}

function offsetOf(document: TokenDocument, { line, character }: lsp.Position): number {
  const start = line === 0 ? 0 : document.offsetAt({ line: line + 1, column: 1 });
  return Math.min(start + character, document.offsetAt({ line: line + 1, column: Infinity }));
}

function toDiagnostic({ span, reason, code }: TokenizeError): lsp.Diagnostic {
  return { range: { start: toProtocol(span.start), end: toProtocol(span.end) }, message: reason, code };
}

function publish(uri: string): void {
  connection.sendDiagnostics({ uri, diagnostics: documents.get(uri)?.errors().map(toDiagnostic) ?? [] });
}

function colours({ textDocument, range }: { textDocument: { uri: string }; range?: lsp.Range }) {
  const document = documents.get(textDocument.uri);
  return document ? semanticTokens(document, range) : { data: [] };
}

connection.onInitialize(() => ({
  capabilities: {
    textDocumentSync: lsp.TextDocumentSyncKind.Incremental,
    semanticTokensProvider: { legend: semanticLegend(toy), full: true, range: true },
  },
}));

connection.onDidOpenTextDocument(({ textDocument: { uri, text } }) => {
  documents.set(uri, new TokenDocument(toy, text));
  publish(uri);
});

connection.onDidChangeTextDocument(({ textDocument: { uri }, contentChanges }) => {
  const document = documents.get(uri);
  if (!document) return;
  for (const change of contentChanges) {
    const range = "range" in change ? change.range : undefined;
    const from = range ? offsetOf(document, range.start) : 0;
    const to = range ? offsetOf(document, range.end) : document.textLength;
    document.edit({ from, to, insert: change.text });
  }
  publish(uri);
});

connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
  documents.delete(uri);
  publish(uri);
});

connection.languages.semanticTokens.on(colours);
connection.languages.semanticTokens.onRange(colours);
connection.listen();
