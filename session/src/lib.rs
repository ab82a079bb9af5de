//! How `vkpin capture`, the *launcher*, talks to the capture layer in the processes that it starts.
//!
//! The launcher passes its settings down in environment variables. The layer answers through a
//! [`Session`]: a private folder that lasts for one run of the launcher. Files need no inherited
//! descriptor, so they reach every descendant, whatever scripts and `exec`s lie between.
//!
//! | file | written by | means |
//! |---|---|---|
//! | `supervisor` | the launcher | while it is locked, the launcher will finish the traces |
//! | `instance` | the layer | some process created a Vulkan instance |
//! | `hidden` | the layer | lists the device extensions that some process was not shown, one on each line |
//! | `claim` | the layer | some process has taken the trace that the user named |
//! | `traces` | the layer | lists each trace that was begun: a process id, a space, a path and a NUL |
//! | `failure` | the layer | some process could not begin its trace |
#![warn(missing_docs)]

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, Write};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

/// The trace's path.
pub const OUTPUT_VARIABLE: &str = "VKPIN_OUTPUT";
/// `1` for the full depth.
pub const FULL_VARIABLE: &str = "VKPIN_FULL";
/// `auto`, `kernel` or `compare`.
pub const TRACKING_VARIABLE: &str = "VKPIN_WRITE_TRACKING";
/// The folder. Only `vkpin capture` sets it.
pub const SESSION_VARIABLE: &str = "VKPIN_SESSION";

const SUPERVISOR: &str = "supervisor";
const INSTANCE: &str = "instance";
const HIDDEN: &str = "hidden";
const CLAIM: &str = "claim";
const TRACES: &str = "traces";
const FAILURE: &str = "failure";

/// The folder of one run of the launcher.
pub struct Session(pub PathBuf);

/// The launcher's side.
impl Session {
    /// While the file is open, processes leave it to the launcher to finish their traces.
    pub fn supervise(&self) -> io::Result<File> {
        let file = File::create(self.0.join(SUPERVISOR))?;
        file.lock()?;
        Ok(file)
    }

    /// Whether any process created a Vulkan instance.
    pub fn saw_instance(&self) -> bool {
        self.0.join(INSTANCE).exists()
    }

    /// The device extensions that some process was not shown.
    pub fn hidden(&self) -> BTreeSet<String> {
        fs::read_to_string(self.0.join(HIDDEN))
            .unwrap_or_default()
            .lines()
            .map(str::to_owned)
            .collect()
    }

    /// Whether some process could not begin its trace. It has said why.
    pub fn saw_failure(&self) -> bool {
        self.0.join(FAILURE).exists()
    }

    /// The id of each process that began a trace, and the trace, in order.
    pub fn traces(&self) -> Vec<(u32, PathBuf)> {
        let list = fs::read(self.0.join(TRACES)).unwrap_or_default();
        let entries = list.split(|&byte| byte == 0).filter_map(|entry| {
            let (process, path) = entry.split_at(entry.iter().position(|&byte| byte == b' ')?);
            Some((
                str::from_utf8(process).ok()?.parse().ok()?,
                OsString::from_vec(path[1..].to_vec()).into(),
            ))
        });
        entries.collect()
    }
}

/// The layer's side. The launcher may be gone, and the folder with it, so failures mean nothing.
impl Session {
    /// Whether the launcher is still there to finish this process's trace.
    pub fn is_supervised(&self) -> bool {
        File::open(self.0.join(SUPERVISOR))
            .is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
    }

    /// Tells the launcher that a Vulkan instance was created.
    pub fn note_instance(&self) {
        _ = File::create(self.0.join(INSTANCE));
    }

    /// Tells the launcher that the application was not shown these device extensions.
    pub fn note_hidden(&self, names: &[String]) {
        self.append(
            HIDDEN,
            names.iter().flat_map(|name| [name, "\n"]).collect::<String>().as_bytes(),
        );
    }

    /// Tells the launcher that a trace could not be begun.
    pub fn note_failure(&self) {
        _ = File::create(self.0.join(FAILURE));
    }

    /// True for the first process that asks, which gets the trace that the user named.
    pub fn claim_output(&self) -> bool {
        File::create_new(self.0.join(CLAIM)).is_ok()
    }

    /// Tells the launcher that this process has begun `trace`.
    pub fn note_trace(&self, trace: &Path) {
        let entry =
            [format!("{} ", std::process::id()).as_bytes(), trace.as_os_str().as_bytes(), b"\0"]
                .concat();
        self.append(TRACES, &entry);
    }

    fn append(&self, name: &str, bytes: &[u8]) {
        let list = OpenOptions::new().append(true).create(true).open(self.0.join(name));
        _ = list.and_then(|mut list| list.write_all(bytes));
    }
}
