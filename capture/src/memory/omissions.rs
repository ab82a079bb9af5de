//! Tells a replay what it cannot compare.

use vkpin_format::{Notice, Omission};

use crate::thread::ThreadState;

/// Each call is counted by a replay. The remark is for `vkpin info`, which reads only the summary.
pub fn omit(thread: &mut ThreadState, omission: Omission) {
    thread.record(&Notice::Omitted(omission));
    let remark = match omission {
        Omission::DestroyedEarly => {
            "some of what the device wrote is not compared: its buffer was destroyed before it could be looked at"
        }
        Omission::SharedMemory => {
            "the application imported or exported memory: a change there may be the host's, so a replay that computes nothing in its place is not noticed"
        }
        _ => return,
    };
    thread.remark(remark.to_owned());
}
