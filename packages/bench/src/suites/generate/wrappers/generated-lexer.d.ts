// The generated file, which a bundle gets in place of this name.
declare module "generated-lexer" {
  import type { Toks } from "toks";

  export { TokenizeError } from "toks";
  export const tokenize: Toks["tokenize"];
  export const cursor: Toks["cursor"];
}
