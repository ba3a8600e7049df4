#![allow(unused)]
/* A comment /* in a comment */ ends here. */

/// The longest of some labels.
fn longest<'a>(labels: &[&'a str], r#type: char) -> Option<&'a str> {
    let sizes = (1_u8, 0x_ff_usize, 1__000, 2.5e-3_f64, 1., 0b1010, 0644);
    let text = "\u{1_F642}\x41 and \
                more";
    let raw = (r##"a "# b \n"##, br"\d", b"\xff", b'\'', 'a', '\u{e9}');
    'search: for index in 0..=1.max(sizes.0) {
        break 'search;
    }
    labels.iter().copied().max_by_key(|label| label.len())
}
