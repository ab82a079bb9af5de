//! Reads `vulkan/commands.txt`, which says what capture and replay do with each command.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};

pub const PATH: &str = "vulkan/commands.txt";

#[derive(Clone, Debug, PartialEq)]
pub enum Capture {
    Record,
    Hook(String),
    Skip,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Replay {
    Call,
    Hook(String),
    Skip,
    Refuse(String),
}

/// The table's header explains each of these.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trait {
    Ends,
    Fetches,
    Partial,
    Optional,
    Frequent,
    Dispatch,
    Source,
    Echoes,
}

#[derive(Clone, Debug)]
pub struct Row {
    /// The core version or the extension under which it stands.
    pub section: String,
    pub decides_addresses: bool,
    pub capture: Capture,
    pub replay: Replay,
    traits: Vec<Trait>,
}

impl Row {
    pub fn is(&self, wanted: Trait) -> bool {
        self.traits.contains(&wanted)
    }

    fn parse(section: &str, cells: &[&str], reason: Option<&str>) -> Result<Self> {
        let &[depth, capture, replay, ref traits @ ..] = cells else {
            bail!("a row needs a command, a depth, and what capture and replay do");
        };
        let hook = |cell: &str| Some(cell.strip_prefix("hook(")?.strip_suffix(')')?.to_owned());
        let decides_addresses = match depth {
            "addresses" => true,
            "full" => false,
            _ => bail!("the depth is `{depth}`, not `addresses` or `full`"),
        };
        let capture = match capture {
            "record" => Capture::Record,
            "skip" => Capture::Skip,
            _ => Capture::Hook(hook(capture).with_context(|| {
                format!("capture is `{capture}`, not `record`, `skip` or `hook(FILE::NAME)`")
            })?),
        };
        let replay = match replay {
            "call" => Replay::Call,
            "skip" => Replay::Skip,
            "refuse" => Replay::Refuse(reason.context("`refuse` needs `-- REASON`")?.to_owned()),
            _ => Replay::Hook(hook(replay).with_context(|| {
                format!("replay is `{replay}`, not `call`, `skip`, `refuse` or `hook(FILE::NAME)`")
            })?),
        };
        let parse_trait = |word: &&str| match *word {
            "ends" => Ok(Trait::Ends),
            "fetches" => Ok(Trait::Fetches),
            "partial" => Ok(Trait::Partial),
            "optional" => Ok(Trait::Optional),
            "frequent" => Ok(Trait::Frequent),
            "dispatch" => Ok(Trait::Dispatch),
            "source" => Ok(Trait::Source),
            "echoes" => Ok(Trait::Echoes),
            _ => bail!("`{word}` is no trait; the table's header lists them"),
        };
        let traits = traits.iter().map(parse_trait).collect::<Result<_>>()?;
        Ok(Self { section: section.to_owned(), decides_addresses, capture, replay, traits })
    }
}

#[derive(Default)]
pub struct Table {
    /// Each core version or extension, with the reason if it is refused.
    pub sections: BTreeMap<String, Option<String>>,
    /// By the command's core name.
    pub rows: BTreeMap<String, Row>,
}

impl Table {
    pub fn parse(text: &str) -> Result<Self> {
        let (mut table, mut section) = (Self::default(), None);
        for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
            table
                .add_line(line.trim(), &mut section)
                .with_context(|| format!("{PATH}:{number}"))?;
        }
        Ok(table)
    }

    fn add_line<'a>(&mut self, line: &'a str, section: &mut Option<&'a str>) -> Result<()> {
        if line.starts_with('#') {
            return Ok(());
        }
        let (cells, reason) = match line.split_once("--") {
            Some((cells, reason)) => (cells, Some(reason.trim()).filter(|it| !it.is_empty())),
            None => (line, None),
        };
        let cells: Vec<_> = cells.split_whitespace().collect();
        let Some((&first, rest)) = cells.split_first() else { return Ok(()) };
        let is_new = match first.strip_prefix('[').and_then(|name| name.strip_suffix(']')) {
            Some(name) => {
                let refusal = match (rest, reason) {
                    ([], None) => None,
                    (["refuse"], Some(reason)) => Some(reason.to_owned()),
                    _ => bail!("after [{name}] comes nothing, or `refuse -- REASON`"),
                };
                *section = Some(name);
                self.sections.insert(name.to_owned(), refusal).is_none()
            }
            None => {
                let section = section.context("a command must follow a [NAME]")?;
                let row = Row::parse(section, rest, reason)?;
                ensure!(
                    self.sections[section].is_none() || row.is(Trait::Source),
                    "{section} is refused, so only a `source` of addresses can have a row under it"
                );
                self.rows.insert(first.to_owned(), row).is_none()
            }
        };
        ensure!(is_new, "{first} stands twice");
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_read_however_an_editor_saved_them() {
        let text = "\u{feff}# note\r\n[A]\r\n\tvkX\tfull hook(a::b)  refuse ends -- why not \r\n[B] refuse -- no";
        let table = Table::parse(text).unwrap();
        let row = &table.rows["vkX"];
        assert_eq!(row.capture, Capture::Hook("a::b".into()));
        assert_eq!(row.replay, Replay::Refuse("why not".into()));
        assert!(row.is(Trait::Ends) && !row.is(Trait::Fetches) && !row.decides_addresses);
        assert_eq!(table.sections["B"].as_deref(), Some("no"));
    }

    #[test]
    fn a_mistake_is_named_with_its_line() {
        for (line, cause) in [
            ("vkX full record", "a row needs"),
            ("vkX all record call", "the depth is `all`"),
            ("vkX full call call", "capture is `call`"),
            ("vkX full record record", "replay is `record`"),
            ("vkX full record refuse", "needs `-- REASON`"),
            ("vkX full record call end", "`end` is no trait"),
            ("[B] refuse", "after [B] comes nothing"),
            ("[A]", "stands twice"),
        ] {
            let error = format!("{:#}", Table::parse(&format!("[A]\n{line}")).err().unwrap());
            assert!(error.contains("commands.txt:2") && error.contains(cause), "{error}");
        }
    }
}
