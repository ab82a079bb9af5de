//! Collects the messages of the Khronos validation layer.

use std::ffi::CString;
use std::fs::{self, File};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread::{self, JoinHandle};

/// The layer's log. It is a pipe, because each new instance would truncate a file. The pipe has a name, because
/// a process in another user namespace may not open ours through `/proc`.
pub(crate) struct ValidationLog {
    path: PathBuf,
    writer: File,
    reader: JoinHandle<Vec<u8>>,
}

impl ValidationLog {
    /// Sends the messages of `command` and its children to a pipe in `folder`, and off their standard output.
    pub(crate) fn attach(command: &mut Command, folder: &Path) -> Self {
        let path = folder.join("validation");
        let name = CString::new(path.as_os_str().as_bytes()).expect("a path has no zero byte");
        // SAFETY: `name` is a C string.
        assert_eq!(unsafe { libc::mkfifo(name.as_ptr(), 0o600) }, 0, "cannot create a pipe");
        command
            .env("VK_KHRONOS_VALIDATION_DEBUG_ACTION", "VK_DBG_LAYER_ACTION_LOG_MSG")
            .env("VK_KHRONOS_VALIDATION_LOG_FILENAME", &path)
            // Among the information is a greeting, which proves that the layer ran.
            .env("VK_KHRONOS_VALIDATION_REPORT_FLAGS", "error,info");
        let read_end = path.clone();
        let reader = thread::spawn(|| fs::read(read_end).expect("read the validation log"));
        let writer = File::options().write(true).open(&path).expect("open the validation log");
        Self { path, writer, reader }
    }

    /// The line that the layer prints on standard output for each instance, whatever its settings.
    pub(crate) fn notice(&self) -> String {
        format!("Validation Layer Info - Logging validation error to {}\n", self.path.display())
    }

    /// The whole log, once the command has ended.
    pub(crate) fn finish(self) -> String {
        drop(self.writer);
        String::from_utf8_lossy(&self.reader.join().expect("read the validation log")).into_owned()
    }
}

/// Whether the layer wrote its greeting.
pub(crate) fn was_active(log: &str) -> bool {
    log.contains("Validation Information: [")
}

/// Each error's id and text.
pub(crate) fn errors(log: &str) -> impl Iterator<Item = (&str, &str)> {
    log.split("Validation Error: [ ").skip(1).map(|message| {
        let id = message.split_once(" ]").map_or(message, |(id, _)| id);
        (id, message.split_once("Validation Information: [").map_or(message, |(own, _)| own))
    })
}
