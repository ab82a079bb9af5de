//! Columns of text that line up.

use std::io::{self, Write};

use crate::output::Tone;
use crate::text::plain;

/// A longer cell overflows its column, so that one long name does not widen every row.
const WIDEST_COLUMN: usize = 60;

/// A table that is written in batches. Columns only grow, and the titles come once.
pub struct Table<const COLUMNS: usize> {
    titles: Option<[String; COLUMNS]>,
    aligns_right: [bool; COLUMNS],
    widths: [usize; COLUMNS],
    rows: Vec<[String; COLUMNS]>,
}

impl<const COLUMNS: usize> Table<COLUMNS> {
    /// A title that begins with `>` stands over a column of numbers.
    pub fn new(titles: [&str; COLUMNS]) -> Self {
        let aligns_right = titles.map(|title| title.starts_with('>'));
        let titles = titles.map(|title| title.trim_start_matches('>'));
        let widths = titles.map(str::len);
        Self { titles: Some(titles.map(String::from)), aligns_right, widths, rows: Vec::new() }
    }

    pub fn push(&mut self, row: [String; COLUMNS]) {
        for (width, cell) in self.widths.iter_mut().zip(&row) {
            *width = plain(cell).chars().count().min(WIDEST_COLUMN).max(*width);
        }
        self.rows.push(row);
    }

    /// Writes the rows that were pushed since the last time.
    pub fn write(&mut self, out: &mut impl Write) -> io::Result<()> {
        if !self.rows.is_empty()
            && let Some(titles) = self.titles.take()
        {
            writeln!(out, "{}", Tone::Strong.paint(self.line(&titles)))?;
        }
        std::mem::take(&mut self.rows)
            .iter()
            .try_for_each(|row| writeln!(out, "{}", self.line(row)))
    }

    fn line(&self, row: &[String; COLUMNS]) -> String {
        let mut line = String::new();
        for ((cell, width), aligns_right) in row.iter().zip(self.widths).zip(self.aligns_right) {
            line += &match aligns_right {
                true => format!("{:>width$}  ", plain(cell)),
                false => format!("{:<width$}  ", plain(cell)),
            };
        }
        line.truncate(line.trim_end().len());
        line
    }
}

/// The cell for a value that may be absent.
pub fn or_dash(value: Option<impl ToString>) -> String {
    value.map_or("-".into(), |value| value.to_string())
}
