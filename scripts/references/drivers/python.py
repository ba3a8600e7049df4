"""Prints the pieces of each source by CPython's tokenize. python.mjs says what they are."""

import ast, io, itertools, json, keyword, sys, tokenize, warnings

warnings.simplefilter("ignore")
sys.set_int_max_str_digits(0)
HAS_PARTS = sys.version_info >= (3, 12)
CLASSES = {"OP": "symbol", "COMMENT": "comment", "STRING": "string", "NUMBER": "number"}


def units(text):
    return len(text.encode("utf-16-le")) // 2


def name_classes(name):
    if keyword.iskeyword(name):
        return ["keyword", "literal"]
    return ["identifier", "keyword"] if keyword.issoftkeyword(name) else ["identifier"]


def value_of(literal):
    if not HAS_PARTS or "\\N{" in literal:
        return {}
    node = ast.parse(literal, mode="eval").body
    if isinstance(node, ast.JoinedStr):
        node = node.values[0]
    value = node.value if isinstance(node, ast.Constant) else ""
    if isinstance(value, (str, bytes)):
        return {"value": value if isinstance(value, str) else value.decode("latin1")}
    return {} if isinstance(value, complex) else {"number": repr(value).replace("inf", "Infinity")}


def pieces(source):
    lines = io.StringIO(source, newline="").readlines() + [""]
    starts = [0, *itertools.accumulate(map(units, lines))]
    offset = lambda row, column: starts[row - 1] + units(lines[row - 1][:column])
    wide = source.encode("utf-16-le")
    # What is open: the opener of an f-string, "field", "format" or "bracket".
    stack, last = [], 0
    for token in tokenize.generate_tokens(io.StringIO(source, newline="").readline):
        kind, text = tokenize.tok_name[token.type], token.string
        if kind in ("NEWLINE", "INDENT", "DEDENT"):
            yield {"text": text, "is": ["type:" + kind.lower()]}
        if kind in ("NEWLINE", "INDENT", "DEDENT", "NL", "ENDMARKER", "FSTRING_MIDDLE"):
            continue
        start = offset(*token.start)
        piece = {"start": start, "end": start + units(text)}
        top = stack[-1] if stack else "bracket"
        # The spans of FSTRING_MIDDLE leave out half of a doubled brace, so a text is all that lies between its neighbours.
        in_text = top not in ("field", "bracket")
        if in_text and last < start:
            between = {"start": last, "end": start}
            if top == "format":
                yield {**between, "is": ["type:interpolation-format"], "loose": True}
            else:
                inner = wide[2 * last : 2 * start].decode("utf-16-le")
                yield {**between, "is": ["type:string-text"], **value_of(top + inner + "{0}" + top.lstrip("rRfF"))}
        last = piece["end"]
        if kind == "FSTRING_START":
            stack.append(text)
            piece["is"] = ["type:string-start"]
        elif kind == "FSTRING_END":
            stack.pop()
            piece["is"] = ["type:string-end"]
        elif text == "{" and in_text:
            stack.append("field")
            piece["is"] = ["type:interpolation-start"]
        elif text == "}" and top != "bracket":
            stack.pop()
            piece["is"] = ["type:interpolation-end"]
        elif text == ":" and top == "field":
            stack[-1] = "format"
            piece.update({"is": ["type:interpolation-format"], "loose": True})
        else:
            if text in ("(", "[", "{"):
                stack.append("bracket")
            elif text in (")", "]", "}"):
                stack.pop()
            piece["is"] = name_classes(text) if kind == "NAME" else [CLASSES.get(kind, "type:error")]
            if kind in ("STRING", "NUMBER"):
                piece.update(value_of(text))
        yield piece


def is_python(source):
    try:
        compile(source, "", "exec", dont_inherit=True)
        list(tokenize.generate_tokens(io.StringIO(source, newline="").readline))
        return True
    except (SyntaxError, ValueError, tokenize.TokenError):
        return False


for length in sys.stdin.buffer:
    source = sys.stdin.buffer.read(int(length)).decode()
    print(json.dumps(list(pieces(source)) if is_python(source) else None))
