//! `VK_LAYER_VKPIN_capture`: records an application into a vkpin trace.
//!
//! # The way of a call
//!
//! 1. The loader asks [`entry`] for each command's function. At the default *depth* it gets one of ours
//!    only for the commands that bear on an address, and the next layer's own for the rest. `--full`
//!    intercepts all.
//! 2. Our function is generated from `vulkan/commands.txt`. It finds the [`device`] or [`instance`], and
//!    takes the route that the table gives: just *forward* the call and *record* it, or run a hook.
//! 3. A [hook](hooks) gets typed arguments and the [`Intercepted`](call::Intercepted) call. It may forward
//!    an edited copy, such as one with a capture-replay flag, and add *facts* to the record, such as the
//!    opaque address that the driver then gave.
//! 4. Recording encodes the call, with an id from [`handles`] in place of each handle, and appends it to
//!    the [`thread`]'s ring in the journal. `vkpin_journal` explains how that becomes a trace.
//!
//! To *pin* an address is to record what makes the driver give it again. [`features`] decides what can be
//! pinned on a device. With `--full`, [`memory`] follows what host and device write to mapped memory.
//!
//! If the user has chosen another [`program`] to record, [`bypass`] takes the place of all this.
//!
//! The layer lives in someone else's process. A panic stops the recording, and the call still reaches the
//! driver. Only a panic while an instance or device is being created makes that call fail.
#![allow(
    rustdoc::private_intra_doc_links,
    reason = "a layer has no public items; this page is for contributors"
)]

mod bypass;
mod call;
mod device;
mod entry;
mod exports;
mod features;
mod frame_boundaries;
mod full_depth;
mod handles;
mod hiding;
mod hooks;
mod instance;
mod memory;
mod output;
mod process;
mod program;
mod settings;
mod thread;
mod write_sets;

/// A heap of the layer's own. Even a few blocks among the driver's change the order in which `malloc`
/// hands out the rest, which made lavapipe's command lists up to twice as slow to walk.
#[global_allocator]
static HEAP: dlmalloc::GlobalDlmalloc = dlmalloc::GlobalDlmalloc;

vkpin_layer::export_layer!(entry::get_instance_proc_addr, entry::get_device_proc_addr);
