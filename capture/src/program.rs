//! The name of the program that the layer is in, and whether that is the one to record.

use std::env;
use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::sync::{LazyLock, Once};

use vkpin_log::warn;
use vkpin_session::{PROCESS_VARIABLE, Session};

pub static PROGRAM: LazyLock<Program> = LazyLock::new(Program::of_this_process);

pub struct Program {
    /// A name that chooses it.
    pub name: OsString,
    pub is_chosen: bool,
}

impl Program {
    fn of_this_process() -> Self {
        let executable = env::current_exe().unwrap_or_default().into_os_string();
        let first_argument = env::args_os().next().unwrap_or_default();
        let [called, executable] = [&first_argument, &executable].map(|path| last_part(path));
        let wanted = env::var_os(PROCESS_VARIABLE).filter(|name| !name.is_empty());
        let is_chosen = wanted.is_none_or(|wanted| {
            [called, executable].iter().any(|name| is_same_name(last_part(&wanted), name))
        });
        // Some programs start themselves as /proc/self/exe, or write their whole command line there.
        let is_no_name = matches!(called, b"" | b"exe")
            || first_argument.as_bytes().windows(3).any(|bytes| bytes == b" --");
        let name = OsStr::from_bytes(if is_no_name { executable } else { called }).to_owned();
        Self { name, is_chosen }
    }

    /// Lets the user know, once, that this program uses Vulkan.
    pub fn announce(&self, session: Option<&Session>) {
        static ANNOUNCED: Once = Once::new();
        ANNOUNCED.call_once(|| match session {
            Some(session) => session.note_program(&self.name, self.is_chosen),
            None if self.is_chosen => {}
            None => warn(format_args!(
                "not recording {:?}, since {PROCESS_VARIABLE} names another program",
                self.name
            )),
        });
    }
}

/// Under Wine the first argument is a Windows path, and the executable is Wine's own.
fn last_part(path: &OsStr) -> &[u8] {
    path.as_bytes().rsplit(|byte| b"/\\".contains(byte)).next().unwrap_or_default()
}

/// As on Windows, the name of an `.exe` may be given in any case and without that ending.
fn is_same_name(wanted: &[u8], name: &[u8]) -> bool {
    match name.split_last_chunk::<4>() {
        Some((stem, ending)) if ending.eq_ignore_ascii_case(b".exe") => {
            wanted.eq_ignore_ascii_case(name) || wanted.eq_ignore_ascii_case(stem)
        }
        _ => wanted == name,
    }
}
