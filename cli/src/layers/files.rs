//! Finds the user's folders, and writes files into them.

use std::fs::{self, Permissions};
use std::io::{self, Write};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

/// The data folder of `vkpin layers install`.
pub fn user_data_folder() -> Option<PathBuf> {
    xdg_folder("XDG_DATA_HOME", ".local/share")
}

/// Writes a file atomically. A process that has the old one mapped keeps the old one.
pub fn replace_file(path: &Path, contents: &[u8], mode: u32) -> io::Result<()> {
    let folder = path.parent().unwrap_or(Path::new("."));
    let mut file =
        tempfile::Builder::new().permissions(Permissions::from_mode(mode)).tempfile_in(folder)?;
    file.write_all(contents)?;
    fs::rename(file.path(), path)?;
    file.disable_cleanup(true);
    Ok(())
}

/// The folder that an XDG variable names, or else its default in the home folder.
pub fn xdg_folder(variable: &str, in_home: &str) -> Option<PathBuf> {
    absolute_variable(variable).or_else(|| Some(absolute_variable("HOME")?.join(in_home)))
}

pub fn absolute_variable(name: &str) -> Option<PathBuf> {
    std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute())
}
