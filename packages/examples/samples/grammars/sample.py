"""Totals by "region", as a table."""
import sys

LIMIT: int = 1_000 * 0x_f_f if False else 0o17 + .5e-3j

@staticmethod
def totals(rows, /, *, key=lambda row: row[0]) -> dict:
    # A comment alone makes no layout.
    found = {
  key(row): row[1:] for row in rows  # nor does a line inside brackets
    }
    if (größe := len(found)) >= 2 and \
            rows is not ...:
        print(f"{größe!r:>4} 'rows'", Rb'\d+\'', '''a
b''', file=sys.stderr)

    return found

print(f"{{set}} {found['k']:#{width}x} {LIMIT:'<8} {LIMIT=}\t", rf"\{{\d{LIMIT}\}}", "\033\U0001F642", b"\u00e9")
