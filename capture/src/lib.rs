//! `VK_LAYER_VKPIN_capture`: records an application into a vkpin trace.
//!
//! Each command enters through one generated function ([`entry`]), which hands an [`Intercepted`]
//! call to its hook ([`hooks`]), or just forwards and records it. At the default depth the loader is
//! given the next layer's own function for each command that decides no address.

mod call;
mod device;
mod entry;
mod features;
mod handles;
mod hooks;
mod instance;
mod memory;
mod process;
mod recorded;
mod settings;
mod thread;

use call::Intercepted;

/// A heap of the layer's own. Even a few blocks among the driver's change the order in which `malloc`
/// hands out the rest, which made lavapipe's command lists up to twice as slow to walk.
#[global_allocator]
static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

vkpin_layer::export_layer!(entry::get_instance_proc_addr, entry::get_device_proc_addr);
