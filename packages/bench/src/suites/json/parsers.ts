import { createRequire } from "node:module";
import type { ParseOptions } from "toks/json";

/** A library in one of its modes. */
export interface JsonParser {
  id: string;
  label: string;
  load(): Promise<(text: string) => unknown>;
}

const require = createRequire(import.meta.url);

function toks(mode: "json" | "json5", remark = "", more: ParseOptions = {}): JsonParser {
  return {
    id: `toks-${mode}`,
    label: `Toks, mode ${mode}${remark}`,
    async load() {
      const { parse } = await import("toks/json");
      return (text) => parse(text, { mode, ...more });
    },
  };
}

export const parsers: readonly JsonParser[] = [
  // Without an option, valid text would go to `JSON.parse`, and never reach our parser.
  toks("json", ", refusing duplicate keys", { allowDuplicateObjectKeys: false }),
  toks("json5"),
  { id: "native", label: "JSON.parse", load: async () => JSON.parse },
  { id: "jsonc-parser", label: "jsonc-parser", load: async () => require("jsonc-parser").parse },
  {
    id: "jsonlint",
    label: "jsonlint, mode json5",
    async load() {
      const { parse } = require("@prantlf/jsonlint");
      return (text) => parse(text, { mode: "json5" });
    },
  },
  { id: "json5-package", label: "json5", load: async () => require("json5").parse },
];
