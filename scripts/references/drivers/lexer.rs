//! Prints the tokens of each source by rustc_lexer, as `[start, end, kind, the code points of its value]`.

use rustc_lexer::unescape::{unescape_literal, Mode};
use rustc_lexer::{strip_shebang, tokenize, Base, LiteralKind, LiteralKind::*, TokenKind::*};
use std::io::{stdin, BufRead, Read};

/// The kind and value of a literal without its suffix, unless it is malformed.
fn literal(kind: LiteralKind, text: &str) -> Option<(&'static str, Vec<u32>)> {
    let (name, mode, opener, closer) = match kind {
        Int { empty_int: false, .. } | Float { empty_exponent: false, base: Base::Decimal } => {
            return Some(("number", text.chars().map(u32::from).collect()))
        }
        Char { terminated: true } => ("char", Mode::Char, 1, 1),
        Byte { terminated: true } => ("char", Mode::Byte, 2, 1),
        Str { terminated: true } => ("string", Mode::Str, 1, 1),
        ByteStr { terminated: true } => ("string", Mode::ByteStr, 2, 1),
        RawStr { n_hashes, err: None } => ("string", Mode::RawStr, n_hashes as usize + 2, n_hashes as usize + 1),
        RawByteStr { n_hashes, err: None } => ("string", Mode::RawByteStr, n_hashes as usize + 3, n_hashes as usize + 1),
        _ => return None,
    };
    // The compiler does this to a whole file before it reads it.
    let inner = text[opener..text.len() - closer].replace("\r\n", "\n");
    let (mut value, mut is_sound) = (vec![], true);
    unescape_literal(&inner, mode, &mut |_, result| match result {
        Ok(char) => value.push(char as u32),
        Err(error) => is_sound &= !error.is_fatal(),
    });
    is_sound.then_some((name, value))
}

fn tokens(source: &str) -> Option<String> {
    let mut end = strip_shebang(source).unwrap_or(0);
    let mut rows = if end > 0 { vec![format!("[0,{end},\"comment\",[]]")] } else { vec![] };
    for token in tokenize(&source[end..]) {
        let start = end;
        end += token.len;
        let (kind, value) = match token.kind {
            Whitespace => continue,
            Unknown | InvalidIdent | UnknownPrefix => return None,
            BlockComment { terminated: false, .. } | Lifetime { starts_with_number: true } => return None,
            LineComment { .. } | BlockComment { .. } => ("comment", vec![]),
            Ident | RawIdent => ("word", vec![]),
            Lifetime { .. } => ("lifetime", vec![]),
            Literal { kind, suffix_start } => literal(kind, &source[start..start + suffix_start])?,
            _ => ("symbol", vec![]),
        };
        let end = start + source[start..end].trim_end_matches('\r').len();
        rows.push(format!("[{start},{end},\"{kind}\",{value:?}]"));
    }
    Some(format!("[{}]", rows.join(",")))
}

fn main() {
    let (mut input, mut length) = (stdin().lock(), String::new());
    while input.read_line(&mut length).unwrap() > 0 {
        let mut source = vec![0; length.trim().parse().unwrap()];
        input.read_exact(&mut source).unwrap();
        println!("{}", tokens(&String::from_utf8(source).unwrap()).unwrap_or("null".into()));
        length.clear();
    }
}
