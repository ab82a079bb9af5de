//! A file that a replay's process fills for this one. It has no name, so nothing is left if either is killed.

use std::fs::File;
use std::os::fd::AsRawFd;
use std::path::{Path, PathBuf};
use std::{env, process};

use crate::error::{Error, Result};

pub struct Scratch(File);

impl Scratch {
    pub fn folder_of(path: &Path) -> &Path {
        path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    /// On the disk that is to take `path`, since the folder for temporary files may be small.
    pub fn beside(path: &Path) -> Result<Self> {
        let file = tempfile::tempfile_in(Self::folder_of(path));
        file.map(Self).map_err(|error| Error::unwritable(path, &error))
    }

    pub fn anywhere() -> Result<Self> {
        Self::beside(&env::temp_dir().join("vkpin"))
    }

    /// By which a child opens it.
    pub fn path(&self) -> PathBuf {
        format!("/proc/{}/fd/{}", process::id(), self.0.as_raw_fd()).into()
    }

    pub fn into_file(self) -> File {
        self.0
    }
}
