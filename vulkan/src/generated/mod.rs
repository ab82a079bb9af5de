//! What `cargo xtask generate` makes from `vk.xml` and `vulkan/commands.txt`.
#![allow(non_upper_case_globals)]

/// The id of each Vulkan command: `CREATE_BUFFER` for `vkCreateBuffer`.
#[rustfmt::skip]
pub mod command_ids;
#[rustfmt::skip]
pub mod commands;
#[rustfmt::skip]
pub mod enums;
#[rustfmt::skip]
pub mod extensions;
#[rustfmt::skip]
mod members;
/// The C parameters of each command: `CreateBuffer` for `vkCreateBuffer`. See [`Args`](crate::Args).
#[rustfmt::skip]
pub mod parameters;
#[rustfmt::skip]
pub mod structure_sizes;
#[rustfmt::skip]
pub mod structures;
#[rustfmt::skip]
pub mod texel_blocks;
#[rustfmt::skip]
pub mod unrolled;
#[rustfmt::skip]
mod words;
