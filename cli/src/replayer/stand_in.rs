//! Makes the replay's process look to a driver as the application's did.

use std::env;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::process::Command;

use vkpin_format::Start;

/// The name that Mesa looks up in its `drirc` files. Unlike `MESA_PROCESS_NAME`, it never becomes a part of a path.
const WORKAROUNDS_OF: &str = "MESA_DRICONF_EXECUTABLE_OVERRIDE";
/// Mesa looks this one up if the other is not set.
const PROCESS_NAME: &str = "MESA_PROCESS_NAME";
/// No file has a longer name.
const LONGEST_NAME: usize = 255;

/// Has Mesa apply the workarounds that the application got, unless the user has named a program.
///
/// Mesa also goes by the names in `VkApplicationInfo`, which are replayed as they were recorded.
pub fn take_name(worker: &mut Command, start: &Start) {
    if [WORKAROUNDS_OF, PROCESS_NAME].into_iter().any(|name| env::var_os(name).is_some()) {
        return;
    }
    if let Some(name) = start.command_line.first().and_then(|first| executable_name(first)) {
        log::debug!("Mesa gets the executable's name {name:?}");
        worker.env(WORKAROUNDS_OF, name);
    }
}

/// The name that Mesa makes of a process's first argument.
fn executable_name(argument: &[u8]) -> Option<&OsStr> {
    // Chromium and its like overwrite the first argument with their whole command line.
    let end = argument.windows(3).position(|window| window == b" --").unwrap_or(argument.len());
    let path = &argument[..end];
    // Wine puts the Windows path there.
    let separator = if path.contains(&b'/') { b'/' } else { b'\\' };
    let name = path.rsplit(|&byte| byte == separator).next()?;
    let is_a_name = (1..=LONGEST_NAME).contains(&name.len()) && !name.contains(&0);
    is_a_name.then(|| OsStr::from_bytes(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_name_is_the_last_part_of_a_unix_or_windows_path() {
        for (argument, name) in [
            ("game", "game"),
            ("./bin/my game", "my game"),
            (r"C:\Program Files\Game\Game.exe", "Game.exe"),
            (r"/games/odd\name", r"odd\name"),
            ("/opt/browser/browser --type=gpu-process --log=/tmp/log", "browser"),
        ] {
            assert_eq!(executable_name(argument.as_bytes()), Some(name.as_ref()));
        }
    }

    #[test]
    fn what_no_file_is_called_does_not_reach_the_environment() {
        for argument in [&b""[..], b"folder/", b"a\0b", &[b'a'; LONGEST_NAME + 1]] {
            assert_eq!(executable_name(argument), None);
        }
    }
}
