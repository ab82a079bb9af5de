//! A client of the public interface of vkpin-format 0.1.0, which every later release must keep.
//!
//! If a change breaks this, it breaks users' programs: add to these files, and never alter what they state.
#![allow(
    clippy::extra_unused_lifetimes,
    clippy::type_complexity,
    reason = "signatures are spelled out"
)]

mod client;
mod commands;
mod declare;
mod signatures;
mod traits;
