// Changes how the CommonJS engine is linked, so that Node loads it sooner. Every line of code keeps its place, so the
// source maps still hold.

const ENGINE = "chunks/engine.cjs";
const GETTER =
  /^Object\.defineProperty\(exports, "([\w$]+)", \{\s+enumerable: true,\s+get: function\(\) \{\s+return ([\w$]+);\s+\}\s+\}\);$/gm;

/** A file of the CommonJS build, in which the chunks named in `deferred` load on their first use. */
export function quickToLoad(file, text, deferred) {
  if (!file.endsWith(".cjs")) return text;
  const linked = withLateRequires(file, text, deferred);
  if (file === ENGINE) return withPlainExports(linked);
  return deferred.some((name) => file === `chunks/${name}.cjs`) ? asFunctionOfEngine(linked) : linked;
}

function withLateRequires(file, text, deferred) {
  const requires = String.raw`^(?:const (\w+) = )?require\(("[./a-z]*/(?:${deferred.join("|")})\.cjs")\);$`;
  return text.replace(new RegExp(requires, "gm"), (_, variable, path) => {
    if (!variable) return "";
    if (file !== ENGINE) throw new Error(`${file} uses ${path}, which only the engine may load.`);
    return `let ${variable} = new Proxy({}, { get: (_, name) => (${variable} = require(${path})(exports, {}))[name] });`;
  });
}

/**
 * If the chunk called `require` for the engine, it would get a second one, with other classes, from a loader whose
 * cache has been emptied meanwhile, as by Jest's `resetModules`.
 */
function asFunctionOfEngine(text) {
  // The parentheses have V8 compile the function at once, and not read it twice.
  return text
    .replace(/^const (\w+) = require\("\.\/engine\.cjs"\);$/m, "module.exports = (function ($1, exports) {")
    .replace(/^\/\/# sourceMappingURL=/m, "return exports;\n});\n$&");
}

/** Only a variable that may change needs a getter. They all stand at the end of the file. */
function withPlainExports(text) {
  const variables = new Set(text.match(/(?<=^let )[\w$]+/gm));
  return text.replace(GETTER, (getter, name, value) =>
    variables.has(value) ? getter : `exports.${name} = ${value};`,
  );
}
