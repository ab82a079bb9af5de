//! Tells a replay what it cannot compare.

use vkpin_format::{Notice, Omission};

use crate::thread::ThreadState;

/// Each call is counted by a replay. The remark is for `vkpin info`, which reads only the summary.
pub fn omit(thread: &mut ThreadState, omission: Omission) {
    thread.record(&Notice::Omitted(omission));
    let remark = match omission {
        Omission::DestroyedEarly => {
            "some of what the device wrote is not compared: its buffer was destroyed before the device was next idle"
        }
        Omission::SharedMemory => {
            "the application imported or exported memory: every change to it counts as the host's, so no result in it is compared"
        }
        _ => return,
    };
    thread.remark(remark.to_owned());
}
