//! How much of the work a verdict covers.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The calls to `vkQueueSubmit`, `vkQueueSubmit2` and `vkQueueBindSparse` that the replay made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Submissions {
    /// Given to the driver.
    pub run: u64,
    /// Of those, the ones that had a result compared.
    pub compared: u64,
    /// Of those run, the ones that had no command buffer, and so nothing to compare.
    pub empty: u64,
    /// Of those run, the ones whose pointers were checked.
    #[serde(default, skip_serializing_if = "is_zero")]
    pub pointers_checked: u64,
}

fn is_zero(count: &u64) -> bool {
    *count == 0
}

macro_rules! reasons {
    ($($name:ident: $one:literal, $many:literal, $why:literal;)*) => {
        /// Why something was left out of the comparison.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Uncompared {
            $(#[doc = concat!("Counts ", $many, " ", $why, ".")] $name,)*
        }

        impl Uncompared {
            pub(crate) const ALL: &[Self] = &[$(Self::$name),*];

            /// `count` of these, in words.
            pub fn counted(self, count: u64) -> impl fmt::Display {
                let (one, many, why) = match self {
                    $(Self::$name => ($one, $many, $why),)*
                };
                format!("{count} {} {why}", if count == 1 { one } else { many })
            }
        }
    };
}

reasons! {
    NoResult: "submission", "submissions", "after which the trace has no result";
    ResultsOff: "submission", "submissions", "run with --no-results";
    Unfinished: "device", "devices", "whose work had not finished when the replay ended";
    UnreadFrame: "frame", "frames", "that the driver did not copy to the host";
    Volatile: "read", "reads", "of values that differ in each run, such as timestamps";
    DestroyedEarly: "result", "results", "destroyed before capture could look";
    SharedMemory: "allocation", "allocations", "of imported or exported memory, whose changes may count as the host's";
    InvalidCall: "call", "calls", "skipped for a missing or unknown argument";
    Unpinnable: "value", "values", "that cannot be pinned";
    Overtaken: "result", "results", "that later work could overwrite before the replay looked";
    Masked: "range", "ranges", "whose contents differ from run to run";
    Ignored: "result", "results", "left out with --ignore";
    Unread: "result", "results", "in a buffer or image that the replay could not read back";
    NotInBaseline: "result", "results", "that the baseline has no digest of";
    UncheckedPointers: "submission", "submissions", "whose pointers could not all be checked";
    BeforeCut: "read", "reads", "of queries of which some were written before the cut";
}
