//! What a trace says about itself, kept at its end so that it can be read without the rest.

use std::collections::BTreeSet;
use std::fmt;

use ash::vk;
use serde::{Deserialize, Serialize};
use vkpin_system::signal;

use crate::{Cut, Decoder, DeviceInfo, Fact, Notice, Record, Start, Tag, command, limits};

/// Keeps a summary small whatever the trace holds; the records themselves have everything.
const MOST_ENTRIES: usize = 64;
const MOST_EXTENSIONS: usize = 512;

/// How the recorded process ended.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Ending {
    /// Nobody saw it end.
    #[default]
    Unknown,
    /// It exited with this code.
    Exited(i32),
    /// This signal killed it.
    Signalled(i32),
    /// It called `exit`, with a code that vkpin did not get to see.
    ExitedUnobserved,
}

impl fmt::Display for Ending {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Unknown => write!(formatter, "ended abruptly, in a way that vkpin did not see"),
            Self::Exited(code) => write!(formatter, "exited with code {code}"),
            Self::Signalled(number) => match signal::name(number) {
                Some(name) => write!(formatter, "was killed by {name}"),
                None => write!(formatter, "was killed by signal {number}"),
            },
            Self::ExitedUnobserved => write!(formatter, "exited"),
        }
    }
}

/// How many records of one kind there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Count {
    /// Their number.
    pub records: u64,
    /// Their bytes before compression.
    pub bytes: u64,
}

/// What a trace says about itself.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Summary {
    /// The first record.
    pub start: Start,
    /// Each different GPU on which a device was created.
    pub devices: Vec<DeviceInfo>,
    /// Sentences on what the trace lacks.
    pub remarks: Vec<String>,
    /// Extensions that the application did not get to see.
    pub hidden_extensions: BTreeSet<String>,
    /// The number of records.
    pub records: u64,
    by_tag: Vec<Count>,
    /// How the process ended.
    pub ending: Ending,
    /// The commands that had not returned when it ended.
    pub in_flight: Vec<String>,
    /// Why the trace ends before the process did, if it does.
    pub stopped: Option<String>,
    /// Where it lies in the captured session, if it has been cut from one. Record 1 holds this.
    #[serde(skip)]
    pub cut: Option<Cut>,
}

impl Summary {
    /// The kinds of record that occur.
    pub fn counts(&self) -> impl Iterator<Item = (Tag, Count)> {
        (0..=u16::MAX)
            .map(Tag)
            .zip(self.by_tag.iter().copied())
            .filter(|(_, count)| count.records > 0)
    }

    /// Whether it is certain that the application asked for no address: the trace has none, and did not stop early.
    pub fn never_took_an_address(&self) -> bool {
        self.stopped.is_none() && !self.has_addresses()
    }

    /// Whether the application asked for any device address.
    pub fn has_addresses(&self) -> bool {
        self.counts().any(|(tag, _)| tag.takes_address())
    }

    /// Whether the driver reported a lost device while the application ran. Format 1 does not say.
    pub fn lost_a_device(&self) -> bool {
        self.counts().any(|(tag, _)| tag == Tag::DEVICE_LOST)
    }

    pub(crate) fn adds_up(&self) -> bool {
        let counted = self.counts().map(|(_, count)| u128::from(count.records));
        counted.sum::<u128>() == self.records.into()
    }

    #[inline]
    pub(crate) fn add(&mut self, tag: Tag, body: &[u8]) {
        let index = usize::from(tag.0);
        if index >= self.by_tag.len() {
            self.by_tag.resize(index + 1, Count::default());
        }
        let count = &mut self.by_tag[index];
        count.records = count.records.wrapping_add(1);
        count.bytes = count.bytes.wrapping_add(body.len() as u64);
        self.records = self.records.wrapping_add(1);
        if tag == Tag::START || tag == Tag::NOTICE || tag == command::CREATE_DEVICE.into() {
            self.remember(tag, body);
        }
    }

    #[cold]
    fn remember(&mut self, tag: Tag, body: &[u8]) {
        fn push_new<T: PartialEq>(list: &mut Vec<T>, entry: T) {
            if list.len() < MOST_ENTRIES && !list.contains(&entry) {
                list.push(entry);
            }
        }
        match Record::parse(tag, body, &mut Decoder::new()) {
            Ok(Record::Start(start)) if self.records == 1 => self.start = start,
            Ok(Record::Notice(Notice::Remark(remark))) if remark.len() <= limits::TEXT_BYTES => {
                push_new(&mut self.remarks, remark);
            }
            Ok(Record::Notice(Notice::HiddenExtensions(names))) => {
                let room = MOST_EXTENSIONS.saturating_sub(self.hidden_extensions.len());
                let names =
                    names.into_iter().filter(|name| name.len() < vk::MAX_EXTENSION_NAME_SIZE);
                self.hidden_extensions.extend(names.take(room));
            }
            Ok(Record::Call(call)) => {
                for fact in call.facts() {
                    if let Fact::Device { info, .. } = fact {
                        push_new(&mut self.devices, (**info).clone());
                    }
                }
            }
            // Whoever reads the record itself reports what is wrong with it.
            _ => {}
        }
    }
}
