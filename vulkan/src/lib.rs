//! Vulkan's commands and structs as the registry describes them, and typed views of both. This crate
//! calls no driver.
//!
//! # Tables
//!
//! `cargo xtask generate` turns `vk.xml` into tables that give the offset, type and length of each
//! parameter and member: see [`schema`]. It adds each command's row of `vulkan/commands.txt`, which says
//! what capture and replay do with it. A [`CommandId`] names a command, and [`command`] has one for each.
//!
//! # A call's arguments
//!
//! Each argument fits a 64-bit word, so a call's arguments are an array of words. There are two views of them:
//!
//! - [`Args`] is for code that knows its command, such as a hook. `Args<CreateBuffer>` has `device()`,
//!   `create_info()` and `buffer()`. The types that name the commands are in [`parameters`].
//! - [`AnyArgs`] is for code that treats all commands alike, such as the encoder. It walks the tables
//!   with [`read`].
//!
//! Both have a [`Stage`], which says what the handles hold. [`Linked`] arguments hold the driver's handles,
//! and only those can go to a driver. A call that was read from a trace holds object ids until it is linked.
//!
//! # Structs
//!
//! ash's structs have public raw pointers, so a reference to one promises nothing about what it points
//! to. A [`Valid`] struct does: its plain members are read as usual, and each pointer has a safe method,
//! such as `submit_info.wait_semaphores()`.
//!
//! Nothing is changed in place. An [`Edit`] is a copy of a struct and of as much of its `pNext` chain
//! as must change. It borrows what is put into it, and the edited arguments borrow the edit:
//!
//! ```
//! # use ash::vk;
//! # use vkpin_vulkan::{Args, Arguments, Edit, parameters::CreateBuffer};
//! fn request(args: Args<CreateBuffer>, call_driver: fn(Args<CreateBuffer>)) {
//!     let mut info = Edit::new(args.create_info());
//!     *info.members().flags_mut() |= vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
//!     let mut request = vk::BufferOpaqueCaptureAddressCreateInfo::default();
//!     info.chain.push(&mut request);
//!     call_driver(args.with_create_info(info.finish()));
//! }
//! ```
//!
//! So an edit cannot outlive a struct in its chain:
//!
//! ```compile_fail,E0597
//! # use ash::vk;
//! # use vkpin_vulkan::{Args, Arguments, Edit, parameters::CreateBuffer};
//! fn request(args: Args<CreateBuffer>, call_driver: fn(Args<CreateBuffer>)) {
//!     let mut info = Edit::new(args.create_info());
//!     {
//!         let mut request = vk::BufferOpaqueCaptureAddressCreateInfo::default();
//!         info.chain.push(&mut request);
//!     }
//!     call_driver(args.with_create_info(info.finish()));
//! }
//! ```
//!
//! And the arguments cannot outlive the edit:
//!
//! ```compile_fail,E0505
//! # use vkpin_vulkan::{Args, Arguments, Edit, parameters::CreateBuffer};
//! fn request(args: Args<CreateBuffer>, call_driver: fn(Args<CreateBuffer>)) {
//!     let mut info = Edit::new(args.create_info());
//!     let edited = args.with_create_info(info.finish());
//!     drop(info);
//!     call_driver(edited);
//! }
//! ```

#[cfg(not(all(target_pointer_width = "64", target_endian = "little")))]
compile_error!("the generated struct layouts are those of 64-bit little-endian targets");

#[macro_use]
mod macros;

mod args;
pub mod chain;
mod edit;
mod emulation_settings;
mod extension_names;
mod external_memory;
mod flags;
pub mod frame_boundary;
mod generated;
#[cfg(test)]
mod layout_tests;
pub mod read;
pub mod schema;
mod stage;
mod submit;
mod tables;
pub mod texels;
mod unpinnable;
pub mod unroll;
mod valid;
mod word;
mod write_descriptors;

pub use args::{AnyArgs, Args, Arguments, Command, LinkedArguments, Words};
pub use chain::Chain;
pub use edit::{Batch, Edit};
pub use emulation_settings::{EMULATION_LAYER, SEPARATE_UNFLAGGED_MEMORY};
pub use extension_names::ExtensionNames;
pub use flags::pipeline_flags;
pub use generated::unrolled::unrolled;
pub use generated::{command_ids as command, parameters};
pub use schema::CommandId;
pub use stage::{Linked, Stage};
pub use submit::Submit;
pub use tables::{Destruction, extension_obstacle, is_hidden_feature, is_known_extension};
pub use unpinnable::{GET_UNPINNABLE_REASON, GetUnpinnableReason};
pub use valid::{Flat, Members, Valid, slice};
pub use word::Word;
pub use write_descriptors::{LARGEST_DESCRIPTOR, WriteDescriptors, without_trailing_zeros};
