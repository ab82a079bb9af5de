//! The commands that need more than to be forwarded and recorded. `vulkan/commands.txt` names each hook.
//!
//! The hook of a device's command gets the device, then its [`FullDepth`](crate::full_depth::FullDepth) if
//! only `--full` intercepts the command, then the call and its arguments. That of an instance's command
//! gets the instance instead of the device. A hook forwards the call and records it, in the order that
//! the command needs. If it does not forward it, the layer does so afterwards.
//!
//! A hook need not tell the [write sets](crate::write_sets) of its call: its route does. It adds only what
//! the application's arguments do not say, such as the size of an image.
//!
//! The four hooks that create or destroy an instance or device get only the arguments, and return the
//! call's result themselves.
//!
//! The only arguments that reach a hook are those of a call that the application is making. So its
//! handles are alive, and it keeps Vulkan's rules. Each `SAFETY` reason here builds on that.

pub mod acceleration_structures;
pub mod addresses;
pub mod buffers;
pub mod builds;
pub mod command_buffers;
pub mod descriptor_heaps;
pub mod descriptors;
pub mod devices;
pub mod framebuffers;
pub mod graphics_pipelines;
pub mod host_copies;
pub mod images;
pub mod instances;
pub mod memory;
pub mod names;
pub mod physical_devices;
pub mod pools;
pub mod queries;
pub mod queues;
pub mod ray_tracing_pipelines;
pub mod render_passes;
pub mod swapchains;
pub mod templates;
