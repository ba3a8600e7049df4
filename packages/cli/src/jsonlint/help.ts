export const HELP = `Usage: toks jsonlint [options] [file, folder or pattern ...]

Checks JSON, JSON with comments or JSON5, and prints it formatted. With no file, or "-", it reads standard input.
Quote patterns, as in '**/*.json'; one that starts with "!" leaves files out.
A search does not enter node_modules, .git, .hg or .svn, or follow a link out of its folder.

Syntax
  -M, --mode <mode>             json, cjson or json5 (by default, as the extension says, or else json)
      --encoding <name>         for input that is not UTF-8, such as latin1 or utf-16le
  -C, --comments                accept comments
  -S, --single-quoted-strings   accept single quotes
  -T, --trailing-commas         accept trailing commas
  -B, --bom                     accept a byte-order mark (the default)
  -D, --no-duplicate-keys       refuse a key that its object already has
      --ignore-proto-key        leave "__proto__" out of the data that is validated and printed
      --ignore-prototype-keys   likewise all the names of Object.prototype, such as "constructor"
  -V, --validate <file,...>     check against a JSON Schema, which may refer to the other files given
  -e, --environment <draft>     read the schema as draft-04, draft-06 or draft-07
      --strict, --no-strict     refuse a schema with parts that would be ignored (the default), or not

Result
  -i, --in-place                rewrite the files; comments, keys, strings and numbers stay as written
  -k, --check                   fail if --in-place would change a file
  -j, --diff                    print what --in-place would change
  -x, --context <lines>         unchanged lines around a difference (3)
      --color, --no-color       colour differences, or not (by default, on a terminal)
  -q, --quiet                   print only errors
  -l, --log-files               print the files' names and not their data
  -c, --compact                 one line for each error
  -n, --continue                go on after a file that fails
  -E, --extensions <list>       what to read in folders (json,jsonc,cjson,json5)
      --succeed-with-no-files   no failure if no file is found

Format
  -t, --indent [number|text]    spaces, or the text of one level (2)
  -p, --pretty-print            change only whitespace, and what the options below ask for
  -P, --pretty-print-invalid    print invalid text formatted too
  -s, --sort-keys               sort keys. These imply it:
      --sort-keys-ignore-case, --sort-keys-numeric, --sort-keys-locale <id>,
      --sort-keys-case-first <upper|lower|false>
      --prune-comments          leave comments out
      --strip-object-keys       take the quotes off keys where JSON5 allows it
      --enforce-double-quotes   put strings in double quotes
      --enforce-single-quotes   put strings in single quotes
      --trim-trailing-commas    accept trailing commas and leave them out
      --force-crlf              end lines with CRLF
  -r, --trailing-newline        end with a line break
  -R, --no-trailing-newline     end without one

Other
  -f, --config <file>           read flags from this JSON file, not from .jsonlintrc or package.json
  -F, --no-config               read no configuration file
  -v, --version
  -h, --help

A flag without a value has an opposite, such as --no-quiet or --duplicate-keys. The last one counts.
Exit status: 0 if all is well, 1 if a file fails, 2 for a wrong call or configuration.
`;
