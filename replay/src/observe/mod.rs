//! The fourth stage: compares what the driver gave with what was recorded. It calls no driver.
//!
//! [`Findings`] gathers the report. Each of the other files adds the rules for one kind of value.

mod addresses;
mod coverage;
mod credit;
mod device_loss;
mod extracted;
mod findings;
mod frames;
mod png_file;
mod pointers;
mod purpose;
mod regions;
mod results;
#[cfg(test)]
mod tests;
mod verdict;

pub use credit::{Cause, Credit};
pub use findings::{Findings, Subject};
pub use frames::{Frame, Recorded};
pub use pointers::Accessor;
pub use regions::Region;
