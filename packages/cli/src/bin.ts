#!/usr/bin/env node
import { main } from "./main.js";

// The command is built as CommonJS, which has no `await` outside a function.
main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
