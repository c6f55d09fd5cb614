//! Fits text into a pane: it wraps long lines, and scrolls what is between the first row and the last.

use unicode_width::UnicodeWidthChar;

/// The room in a terminal.
#[derive(Clone, Copy, PartialEq)]
pub struct Size {
    pub columns: usize,
    pub rows: usize,
}

/// The rows that `text` takes in so many `columns`. Its colours take no room.
pub fn wrapped(text: &str, columns: usize) -> Vec<String> {
    let mut rows = Vec::new();
    for line in text.lines() {
        let (mut row, mut width, mut is_in_colour) = (String::new(), 0, false);
        for symbol in line.chars() {
            is_in_colour |= symbol == '\x1b';
            let own = if is_in_colour { 0 } else { symbol.width().unwrap_or(0) };
            is_in_colour &= symbol != 'm';
            if width + own > columns {
                rows.push(std::mem::take(&mut row));
                width = 0;
            }
            row.push(symbol);
            width += own;
        }
        rows.push(row);
    }
    rows
}

/// The rows of `body` from `scroll`, which is brought into range, as far as there is `room`.
/// Also says whether there are more above, and below.
pub fn window<'a>(
    body: &'a [String],
    scroll: &mut usize,
    room: usize,
) -> (&'a [String], bool, bool) {
    *scroll = (*scroll).min(body.len().saturating_sub(room));
    let end = body.len().min(*scroll + room);
    (&body[*scroll..end], *scroll > 0, end < body.len())
}

#[cfg(test)]
mod tests {
    use super::wrapped;

    #[test]
    fn wide_letters_take_two_columns_and_colours_none() {
        assert_eq!(wrapped("\x1b[1mmm\x1b[0m語語\n\nx", 4), ["\x1b[1mmm\x1b[0m語", "語", "", "x"]);
    }
}
