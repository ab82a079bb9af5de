//! The third stage: gives checked records to the driver, and what comes back to the next stage.
//!
//! [`objects`] has the driver's handle of each live object. A call is [`linked`] by putting those in place
//! of its ids. Most commands then need only be invoked. `vulkan/commands.txt` names a function of [`hooks`]
//! for the others: those that request an address, have something to compare, or need a window.

mod device;
mod device_fault;
mod dispatch;
mod executor;
mod fit;
mod frame_boundaries;
mod gpu_av;
mod gpu_choice;
mod hooks;
mod inspection;
mod instance;
mod linked;
mod looks;
mod moved;
mod objects;
mod own_work;
mod pacing;
mod pointer_log;
mod query_writers;
mod queues;
mod readback;
mod reads;
mod restore;
mod serialised;
mod shared_semaphores;
mod snapshot;
mod swapchain;
mod tail;
#[cfg(test)]
mod tests;
mod usages;
mod view_usages;

pub use executor::Executor;
pub use gpu_av::settings::impose_pointer_settings;
pub use instance::system_loader;
