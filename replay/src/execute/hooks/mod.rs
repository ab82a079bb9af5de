//! The commands that need more than to be linked and invoked. `vulkan/commands.txt` names each hook.
//!
//! A hook gets the executor and a checked call, whose handles are still ids. It links the call, invokes it
//! or an edit of it, takes in what the driver made, and gives the findings whatever can be compared.

pub mod addresses;
pub mod buffers;
pub mod builds;
mod choice;
pub mod descriptor_heaps;
pub mod descriptor_sets;
pub mod descriptors;
pub mod devices;
pub mod events;
pub mod external_sync;
pub mod fresh_memory;
pub mod host_copies;
pub mod images;
mod imports;
pub mod lifetimes;
pub mod looks;
pub mod memory;
pub mod names;
pub mod paced;
pub mod pipelines;
pub mod pointer_checks;
pub mod queues;
mod requests;
mod restores;
pub mod semaphores;
pub mod swapchains;
pub mod waits;
