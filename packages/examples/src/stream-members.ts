// A tour of the TokenStream that parsers read from: npm run example stream-members

import { TokenStream } from "toks";

const stream = new TokenStream("let  x\n/* note */ 42");

function show(label: string, result: unknown): void {
  console.log(label.padEnd(18), JSON.stringify(result).padEnd(12), `at ${stream.line()}:${stream.column()}`);
}

// These only look.
show("peek", stream.peek());
show("starts_with", stream.starts_with("let"));
show("regex_match", stream.regex_match(/\w+/)?.[0]);
show("find", stream.find("note"));
show("substr", stream.substr(10, 4));
show("str", stream.str().length);

// These move.
show("next", stream.next());
show("next(2)", stream.next(2));
stream.skip_whitespace();
show("skip_whitespace", stream.pos());
show("eat", stream.eat("x"));
show("is_linebreak", stream.is_linebreak());
stream.seek(stream.find("*/") + 3);
show("seek", stream.pos());

// A checkpoint is either gone back to or dropped.
stream.push_state();
show("match", stream.match(/\d+/)?.[0]);
stream.pop_state();
show("pop_state", stream.eof());
stream.push_state();
stream.next(100);
stream.pop_state(false);
show("pop_state(false)", stream.eof());
