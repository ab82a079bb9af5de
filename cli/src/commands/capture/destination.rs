//! Checks, before the launch, that the trace can be written.

use std::os::unix::ffi::OsStrExt;
use std::path::{self, Path, PathBuf};
use std::{fs, io};

use vkpin_journal as journal;

/// The absolute path of the output, once it is known that a trace can be written there.
pub fn usable_output(given: &Path) -> Result<PathBuf, String> {
    let output = path::absolute(given).map_err(|error| format!("{error}; give -o a full path"))?;
    let folder = output.parent().unwrap_or(&output);
    match fs::metadata(&output) {
        Ok(found) if found.is_dir() => {
            return Err("it is a folder; give -o the name of a file".into());
        }
        Ok(found) if !found.is_file() => {
            return Err("it is a pipe or a device; give -o the name of an ordinary file".into());
        }
        _ if output.as_os_str().as_bytes().ends_with(b"/") => {
            return Err("that names a folder; give -o the name of a file".into());
        }
        _ if !folder.is_dir() => {
            return Err(format!("the folder {} does not exist; create it first", folder.display()));
        }
        _ => {}
    }
    let probe = tempfile::tempfile_in(folder).map_err(|error| {
        format!("the folder {} is not writable: {error}; choose another with -o", folder.display())
    })?;
    check_room(&probe, journal::LEAST_ROOM)?;
    match fs::symlink_metadata(journal::path_of(&output)) {
        Err(error) if error.kind() == io::ErrorKind::InvalidFilename => {
            Err("its name is too long; choose a shorter one".into())
        }
        _ => Ok(output),
    }
}

/// Fails if the file system that holds `file` is known to have less than `needed` bytes free.
fn check_room(file: &fs::File, needed: u64) -> Result<(), String> {
    match vkpin_system::file::free_space(file) {
        Some(free) if free < needed => Err(format!(
            "its disk has {} KiB free, and recording needs {} KiB to begin; make room, or choose another with -o",
            free >> 10,
            needed >> 10
        )),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_disk_without_room_is_refused() {
        let file = tempfile::tempfile().unwrap();
        assert_eq!(super::check_room(&file, 1), Ok(()));
        assert!(super::check_room(&file, u64::MAX).unwrap_err().contains("KiB free"));
    }
}
