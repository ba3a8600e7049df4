#!/usr/bin/env node
class Ratio {
  #parts = [1_000n, 0xff, .5e-3];
  static of = (a, b) => a / b / 2;
  /* a comment, with ` and ' in it */
  show($) {
    const half = this.#parts[1] / 2, slash = /[/\]]+\/=/giu.test($) ? .5 : $?.length ?? 0;
    return `${half}\${ ${`${{ a: "}" }.a}`}
${slash >>> 1}`; // the end
  }
}
export default /^\d+$/;
if (Ratio.default / 2 / (3)) /* a regex follows */
  /\u0061/.test(\u0061);
