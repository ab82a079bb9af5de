//! What vkpin's Vulkan layers share: the loader's protocol, per-object state, `pNext` editing and
//! the panic barrier.
//!
//! A layer must outlive the loader, which applications unload and load again. Each layer's
//! `build.rs` therefore prints `cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete`.

mod barrier;
pub mod chain;
mod dispatch;
mod lists;
mod loader;
mod readable;
mod unpinnable;
mod usage;

mod generated {
    pub mod structure_sizes;
}

pub use barrier::{barrier, warn};
pub use chain::Chain;
pub use dispatch::{DeviceKey, DispatchMap, Dispatchable, InstanceKey};
pub use lists::{ExtensionNames, count_then_fill, fill, offers_extension, slice};
pub use loader::{
    DeviceCallbacks, DeviceLink, EntryPoints, GetPhysicalDeviceProcAddr, InstanceLink,
    NegotiateLayerInterface, SetDeviceLoaderData,
};
pub use readable::copy_readable;
pub use unpinnable::{GET_UNPINNABLE_REASON, GetUnpinnableReason};
pub use usage::buffer_usage;
