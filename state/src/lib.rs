//! What a trace's records say about its objects. This crate calls no driver.
//!
//! A [`State`] is given a trace's calls one by one, and knows the objects that are alive after the last:
//!
//! - An [`Object`] has an id, a type, a debug name, and the number of the call that created it.
//! - Its *parent* is the object with which it ends: a command buffer's or descriptor set's pool, a
//!   swapchain image's swapchain, a device's instance, and otherwise its device.
//! - A buffer, image or acceleration structure has a [`Binding`] to memory. The binding knows when
//!   that memory was freed, even if its id has been used again since.
//! - A buffer or acceleration structure has an [`Address`] once the application has asked for it.
//! - Its [`Kind`] holds what else later calls depend on, such as a size.
//!
//! A state holds only live objects, so its memory does not grow with the length of a trace. The objects
//! that a call ends are handed out once, by [`State::ended`]. [`History`] gathers those that had an
//! address, with their lifetimes, for `vkpin addresses`, `resolve`, `diff` and `report`.
//!
//! A trace is untrusted. [`State::apply`] never fails and passes over what makes no sense, so that any
//! trace can be inspected. Whoever must refuse such a call, as the replayer does, checks it against the
//! state first.
//!
//! [`writes`] stands apart from that. It follows live handles, and tells what each submission can write.
//! [`outputs`] builds on both, and says in which buffers and images a replay can read that.

pub mod address_map;
mod frames;
mod history;
mod object;
pub mod outputs;
mod placement;
mod pools;
mod state;
mod table;
pub mod writes;

pub use frames::frames_ended_by;
pub use history::{AddressedObject, History, JUST_BEYOND, Life, ObjectKind};
pub use object::{AccelerationStructure, Address, Binding, Buffer, Kind, Memory, Object};
pub use placement::Placement;
pub use pools::{Key, PoolEffect, Pools};
pub use state::{State, has_effect, is_submission};
