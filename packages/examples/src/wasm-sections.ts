// Lists the sections of a WebAssembly module: npm run example wasm-sections module.wasm

import { createReadStream } from "node:fs";
import { ByteTokenizer } from "toks/binary";

interface State {
  id: number;
  size: number;
  nameLength: number;
}

/** The offset and the size are those of the section's contents. */
interface Section {
  name: string;
  offset: number;
  size: number;
}

const namesById =
  "custom type import function table memory global export start element code data data-count tag".split(" ");

class WasmSections extends ByteTokenizer<State, Section> {
  constructor() {
    super();
    this.isEqual("\0asm", "not a WebAssembly module")
      .isEqual(Uint8Array.of(1, 0, 0, 0), "unknown version")
      .loopUntilEof(() => this.readUInt8("id").readULEB128("size").tap(this.readContents));
  }

  private readContents({ id, size }: State): void {
    const section = { name: namesById[id] ?? `unknown (${id})`, offset: this.offset, size };
    if (id === 0) {
      this.readULEB128("nameLength").readString("nameLength", "utf8", (name) => {
        section.name += ` ${JSON.stringify(name)}`;
      });
    }
    this.tap(() => {
      const rest = section.offset + size - this.offset;
      if (rest < 0) this.fail("the name is longer than its section", section.offset);
      this.skip(rest).tap(() => this.push(section));
    });
  }
}

const file = process.argv[2];
try {
  if (file === undefined) throw new Error("Usage: wasm-sections FILE");
  const sections = new WasmSections();
  createReadStream(file)
    .on("error", (error) => sections.destroy(error))
    .pipe(sections);
  for await (const { name, offset, size } of sections.iterator())
    console.log(`${name} at ${offset}, size ${size}`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
