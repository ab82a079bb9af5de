//! Baselines: what each submission of a trace is expected to leave in the buffers and images that it can write.
//!
//! This crate calls no driver. A replay gives it *regions*: the bytes of one object after one submission, in the
//! order of their [`Place`]s. A region is digested in *pieces*. `docs/format.md` specifies the file.
//!
//! # Making one
//!
//! Each replay is a [`Run`], which reads the [`Draft`] of the run before and writes the next.
//!
//! 1. A draft has only the digest of a piece, as long as each run has given the same.
//! 2. Once a run differs, the draft has the piece's bytes. Later runs compare word by word, and *mask* each word
//!    that differs. So no bytes are kept of a deterministic program, and one random word hides only itself.
//! 3. Runs go on until one finds nothing new, since a random word can be the same twice.
//!
//! Atomics hand out slots in any order, and two runs often agree on many of them by chance. So a region whose words
//! have only changed places is *reordered*: in every submission, those bytes get a digest that ignores their order.
//! All runs can even agree, so whatever a submission with atomics has left has that digest too, to fall back on.
//!
//! A run also hears of each of the trace's own results that differs from the capture. One that has the same wrong
//! digest in all runs is a finding. Any other is *unstable*, and a replay with the [`Baseline`] excuses it.

mod baseline;
mod container;
mod draft;
mod error;
mod region;
mod run;
mod sample;
mod stream;

pub use baseline::{Baseline, Head, path_of};
pub use draft::{Draft, FrameStore, Totals};
pub use error::Error;
pub use region::{Comparison, Difference, FILL, LARGEST_REGION, Noise, Place, ResultPlace};
pub use run::{Run, is_zeroed};
