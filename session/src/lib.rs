//! How `vkpin capture`, the *launcher*, talks to the capture layer in the processes that it starts.
//!
//! The launcher passes its settings down in environment variables. The layer answers through a
//! [`Session`]: a private folder that lasts for one run of the launcher. Files need no inherited
//! descriptor, so they reach every descendant, whatever scripts and `exec`s lie between.
//!
//! | file | written by | means |
//! |---|---|---|
//! | `supervisor` | the launcher | while it is locked, the launcher will finish the traces |
//! | `programs` | the layer | lists the name of each process that created a Vulkan instance, and a NUL |
//! | `hidden` | the layer | lists the device extensions that some process was not shown, one on each line |
//! | `chosen` | the layer | one of them was to be recorded |
//! | `claim` | the layer | some process has begun its trace at the path that the user named |
//! | `traces` | the layer | lists each trace that was begun: the fields of a [`Begun`], each with a NUL |
//! | `failure` | the layer | some process could not begin its trace |
#![warn(missing_docs)]

use std::collections::BTreeSet;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, Write};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

/// The trace's path.
pub const OUTPUT_VARIABLE: &str = "VKPIN_OUTPUT";
/// `1` for the full depth.
pub const FULL_VARIABLE: &str = "VKPIN_FULL";
/// `auto`, `kernel` or `compare`.
pub const TRACKING_VARIABLE: &str = "VKPIN_WRITE_TRACKING";
/// The name of the program to record. Without it, all are.
pub const PROCESS_VARIABLE: &str = "VKPIN_PROCESS";
/// The [`stamp_of`] the file that was at the trace's path before the launch. Only `vkpin capture` sets it.
pub const OLDER_TRACE_VARIABLE: &str = "VKPIN_OLDER_TRACE";
/// The folder. Only `vkpin capture` sets it.
pub const SESSION_VARIABLE: &str = "VKPIN_SESSION";
/// A folder of the user's alone, in which the emulation layer keeps what its probe has found. Only vkpin sets it.
pub const PROBES_VARIABLE: &str = "VKPIN_PROBES";

const SUPERVISOR: &str = "supervisor";
const PROGRAMS: &str = "programs";
const CHOSEN: &str = "chosen";
const HIDDEN: &str = "hidden";
const CLAIM: &str = "claim";
const TRACES: &str = "traces";
const FAILURE: &str = "failure";

/// Tells the file at `path` from any that replaces it. It is empty if there is none.
pub fn stamp_of(path: &Path) -> String {
    let stamp = |it: fs::Metadata| format!("{}-{}.{}", it.ino(), it.mtime(), it.mtime_nsec());
    fs::metadata(path).map(stamp).unwrap_or_default()
}

/// A trace that some process has begun.
pub struct Begun {
    /// The id of the process.
    pub process: u32,
    /// The name of its program.
    pub program: OsString,
    /// Where the trace was at first.
    pub path: PathBuf,
    /// What finds the trace once it has been moved.
    pub inode: u64,
}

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

    /// The names of the programs that created a Vulkan instance.
    pub fn programs(&self) -> BTreeSet<OsString> {
        self.fields(PROGRAMS).into_iter().collect()
    }

    /// Whether any of them was to be recorded.
    pub fn saw_chosen_program(&self) -> bool {
        self.0.join(CHOSEN).exists()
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

    /// The traces, in the order in which they were begun.
    pub fn traces(&self) -> Vec<Begun> {
        let fields = self.fields(TRACES);
        let entries = fields.as_chunks().0.iter().filter_map(|[process, program, path, inode]| {
            Some(Begun {
                process: process.to_str()?.parse().ok()?,
                program: program.clone(),
                path: path.into(),
                inode: inode.to_str()?.parse().ok()?,
            })
        });
        entries.collect()
    }

    fn fields(&self, name: &str) -> Vec<OsString> {
        let list = fs::read(self.0.join(name)).unwrap_or_default();
        let fields =
            list.split_inclusive(|&byte| byte == 0).filter_map(|it| it.strip_suffix(b"\0"));
        fields.map(|field| OsStr::from_bytes(field).to_owned()).collect()
    }
}

/// The layer's side. The launcher may be gone, and the folder with it, so failures mean nothing.
impl Session {
    /// Whether the launcher is still there to finish this process's trace.
    pub fn is_supervised(&self) -> bool {
        File::open(self.0.join(SUPERVISOR))
            .is_ok_and(|file| matches!(file.try_lock_shared(), Err(TryLockError::WouldBlock)))
    }

    /// Tells the launcher that this program has created a Vulkan instance.
    pub fn note_program(&self, name: &OsStr, is_chosen: bool) {
        self.append_fields(PROGRAMS, &[name]);
        if is_chosen {
            _ = File::create(self.0.join(CHOSEN));
        }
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

    /// True for the first process that asks. `None` if the folder is gone, or hidden by a sandbox.
    pub fn claim_output(&self) -> Option<bool> {
        match File::create_new(self.0.join(CLAIM)) {
            Ok(_) => Some(true),
            Err(error) => (error.kind() == io::ErrorKind::AlreadyExists).then_some(false),
        }
    }

    /// Tells the launcher that this process has begun a trace.
    pub fn note_trace(&self, trace: &Begun) {
        let (process, inode) = (trace.process.to_string(), trace.inode.to_string());
        let fields = [process.as_ref(), &*trace.program, trace.path.as_ref(), inode.as_ref()];
        self.append_fields(TRACES, &fields);
    }

    /// In one write, so that they stay together.
    fn append_fields(&self, name: &str, fields: &[&OsStr]) {
        let parts = fields.iter().flat_map(|field| [field.as_bytes(), b"\0"]);
        self.append(name, &Vec::from_iter(parts).concat());
    }

    fn append(&self, name: &str, bytes: &[u8]) {
        let list = OpenOptions::new().append(true).create(true).open(self.0.join(name));
        _ = list.and_then(|mut list| list.write_all(bytes));
    }
}
