import { Parser, type TokenStream } from "toks";

/** Text between `«` and `»`. Where a run gets a line at a time, each line of it is a token and is read only once. */
export class Aside extends Parser<"aside"> {
  override parse(stream: TokenStream) {
    return stream.eat("«") ? this.resume(stream, "»") : null;
  }

  override resume(stream: TokenStream, closer: string) {
    if (stream.skipTo(closer)) stream.next();
    else if (stream.partial) stream.suspend(closer);
    else stream.fail("the aside is not closed", { code: "unclosed" });
    return stream.token(this.type);
  }
}
