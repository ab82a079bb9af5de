//! Collects the messages of the Khronos validation layer.

use std::io::{self, PipeWriter, Read};
use std::os::fd::AsRawFd;
use std::process::{self, Command};
use std::thread::{self, JoinHandle};

/// The layer's log. It is a pipe, because each new instance would truncate a file.
pub(crate) struct ValidationLog {
    writer: PipeWriter,
    reader: JoinHandle<Vec<u8>>,
}

impl ValidationLog {
    /// Sends the messages of `command` and its children here, and off their standard output.
    pub(crate) fn attach(command: &mut Command) -> Self {
        let (mut reader, writer) = io::pipe().expect("create a pipe");
        command
            .env("VK_KHRONOS_VALIDATION_DEBUG_ACTION", "VK_DBG_LAYER_ACTION_LOG_MSG")
            .env("VK_KHRONOS_VALIDATION_LOG_FILENAME", path_of(&writer))
            // Among the information is a greeting, which proves that the layer ran.
            .env("VK_KHRONOS_VALIDATION_REPORT_FLAGS", "error,info");
        let reader = thread::spawn(move || {
            let mut log = Vec::new();
            reader.read_to_end(&mut log).expect("read the validation log");
            log
        });
        Self { writer, reader }
    }

    /// The line that the layer prints on standard output for each instance, whatever its settings.
    pub(crate) fn notice(&self) -> String {
        format!("Validation Layer Info - Logging validation error to {}\n", path_of(&self.writer))
    }

    /// The whole log, once the command has ended.
    pub(crate) fn finish(self) -> String {
        drop(self.writer);
        String::from_utf8_lossy(&self.reader.join().expect("read the validation log")).into_owned()
    }
}

fn path_of(pipe: &PipeWriter) -> String {
    format!("/proc/{}/fd/{}", process::id(), pipe.as_raw_fd())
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
