//! What every Vulkan layer of vkpin needs, whatever it does with the calls.
//!
//! A *layer* is a shared library that the Vulkan loader puts between the application and the driver. It
//! intercepts some commands and passes each on to the *next* layer down, or to the driver.
//!
//! | a layer must | with |
//! |---|---|
//! | give the loader its `vkGet*ProcAddr`, and answer those with its own functions | [`export_layer!`], [`void_function!`] |
//! | take its *link* to the next layer from the create-info of an instance or a device | [`InstanceLink`], [`DeviceLink`] |
//! | find its state from a call's first handle. A device, its queues and its command buffers share a *dispatch key*, as do an instance and its physical devices | [`DispatchMap`], [`Dispatchable`] |
//! | call or answer a command that enumerates | [`count_then_fill`], [`fill`] |
//! | create a device of its own without calling back into the layers above | [`DeviceCallbacks`], [`without_upper_layers`] |
//! | never unwind into the application | [`barrier()`] |
//!
//! Reading and editing the arguments of a call is the job of [`vkpin_vulkan`].
//!
//! A layer must outlive the loader, which applications unload and load again. Each layer's
//! `build.rs` therefore prints `cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete`.

mod barrier;
mod dispatch;
mod export;
mod link;
mod lists;
mod upper_layers;

pub use barrier::barrier;
pub use dispatch::{DeviceKey, DispatchMap, Dispatchable, InstanceKey};
pub use export::{EntryPoints, GetPhysicalDeviceProcAddr, NegotiateLayerInterface};
pub use link::{DeviceCallbacks, DeviceLink, InstanceLink, SetDeviceLoaderData};
pub use lists::{count_then_fill, fill, offers_extension};
pub use upper_layers::without_upper_layers;
pub use vkpin_log::warn;
