//! The fourth stage: compares what the driver gave with what was recorded. It calls no driver.
//!
//! [`Findings`] gathers the report. Each of the other files adds the rules for one kind of value.

mod addresses;
mod coverage;
mod credit;
mod device_loss;
mod findings;
mod png_file;
mod pointers;
mod results;
#[cfg(test)]
mod tests;
mod verdict;

pub use credit::{Cause, Credit};
pub use findings::{Findings, Subject};
pub use pointers::Accessor;
pub use results::{Frame, Recorded};
