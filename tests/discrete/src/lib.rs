//! `VK_LAYER_VKPIN_discrete`: makes lavapipe 25 a stand-in for a discrete GPU. Tests select it as `Driver::Discrete`.
//!
//! lavapipe does the work. A copy of the emulation layer lies between the two, so the stand-in has capture-replay
//! of its own, which vkpin reports as emulated.
//!
//! | type | flags | `vkMapMemory` gives |
//! |---|---|---|
//! | 0 | device-local | an error |
//! | 1 | host-visible, coherent | a second view of the device's pages, in which reads are counted |
//! | 2 | device-local, host-visible, coherent | the same |
//! | 3 | host-visible, cached | a copy, which only a flush or an invalidation connects to the device's pages |
//! | 4 | host-visible, coherent, cached | a second view of the device's pages |
//!
//! A second view is coherent at all times. But the kernel tracks writes for each view, so it misses the device's.
//!
//! `VKPIN_DISCRETE_COUNTS` names a file of counts, and switches on the counting of reads. Without it, the
//! layer takes no part in a submission or a wait.
//!
//! `VKPIN_DISCRETE_SECOND_QUEUE=1` gives it a second queue.
//!
//! A call that misuses memory fails, with a line on standard error that starts with `discrete stand-in:`. The
//! harness fails a test in which that happens.
//!
//! # What it does not model
//!
//! - Speed. Uncached memory is as fast as any, and there is no bus.
//! - The device's caches: its writes arrive without a barrier to the host.
//! - Resources that suit only some types, and heaps that run out.
//! - Imported host memory is mapped where it lies, so the kernel does see the device's writes to it.
//! - Beyond 8,192 pinned allocations, one that is bound sparsely loses touch with its mapping.
//!
//! The modules `cache`, `queues` and `reads` state limits of their own.
//!
//! Every entry point relies on its caller's keeping Vulkan's rules; that is what "valid arguments"
//! means in the safety comments.

mod allocation;
mod cache;
mod complaint;
mod counts;
mod dispatch;
mod entry;
mod memory;
mod pages;
mod physical_device;
mod queues;
mod reads;
mod requirements;
mod types;
mod userfault;
mod waits;

vkpin_layer::export_layer!(entry::get_instance_proc_addr, entry::get_device_proc_addr);
