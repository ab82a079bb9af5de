//! `VK_LAYER_VKPIN_emulate`: gives Vulkan's capture-replay features to CPU drivers that lack them.
//!
//! Capture-replay lets an application ask for an *opaque* value that stands for an address or a handle,
//! and pass it to a later run to get the same address or handle again. An object for which that works
//! is *pinned*. One for which it cannot, such as imported memory, is *unpinnable*.
//!
//! On lavapipe and SwiftShader a device address is a host pointer. So the layer takes the pages for each
//! allocation that has `VK_MEMORY_ALLOCATE_DEVICE_ADDRESS_CAPTURE_REPLAY_BIT` from the *arena*, a
//! range of addresses that is the same in every process, and has the driver import them. The addresses
//! of buffers and acceleration structures follow from those of their memory.
//!
//! | step | module |
//! |---|---|
//! | The loader looks up the layer's commands. | `commands` |
//! | The application queries a physical device. The layer tries the method on a device of its own, and reports the features if it works. | `instance`, `probe`, `features` |
//! | The application creates a device. If it enables one of those features, the device is *emulated*. Any other is passed through. | `device` |
//! | It allocates memory, and creates resources in it. | `memory`, `allocations`, `arena`, `import`, `resources`, `flags`, `unpinnable` |
//! | It exports pinned memory, or imports what it has exported. | `external`, `exported_files` |
//! | It binds pinned memory sparsely, for which lavapipe needs a second allocation, the *twin*. | `sparse`, `twin` |
//! | It asks for shader group handles, descriptors or a sparse buffer's address, which depend on lavapipe's private data. | `lavapipe`, `embedded_samplers` |
//! | A replay on ANV, which is not emulated, asks that other layers' allocations take none of its addresses. | `separation` |
//!
//! The driver never sees a capture-replay flag or struct. `arena/mod.rs` explains the allocator, and
//! `docs/emulation.md` has the limits and the driver workarounds.

mod allocations;
mod arena;
mod commands;
mod device;
mod embedded_samplers;
mod entry;
mod exported_files;
mod external;
mod features;
mod flags;
mod functions;
mod import;
mod instance;
mod lavapipe;
mod memory;
mod probe;
mod resources;
mod separation;
mod sparse;
mod twin;
mod unpinnable;
mod vulkan;

vkpin_layer::export_layer!(commands::get_instance_proc_addr, commands::get_device_proc_addr);
