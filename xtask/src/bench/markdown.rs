//! Markdown for the benchmark's output.

pub fn table(headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let body: String = rows.map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
    format!("| {} |\n|{}\n{body}", headings.join(" | "), "---|".repeat(headings.len()))
}
