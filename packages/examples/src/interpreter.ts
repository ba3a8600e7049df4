// Runs a script with variables, def … end, print and sleep: npm run example interpreter [FILE]

import { Interpreter } from "./script/interpret.js";
import { withSource } from "./terminal/with-source.js";

await withSource("script.txt", (source, filename) => new Interpreter(source, filename).run());
