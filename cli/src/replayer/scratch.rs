//! A file that a replay's process fills for this one. It has no name, so nothing is left if either is killed.

use std::fs::{File, Permissions};
use std::os::fd::AsRawFd;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::{env, io, process};

use tempfile::NamedTempFile;

use crate::error::{Error, Result};

pub struct Scratch(File);

impl Scratch {
    pub fn folder_of(path: &Path) -> &Path {
        path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."))
    }

    /// On the disk that is to take `path`, since the folder for temporary files may be small.
    pub fn beside(path: &Path) -> Result<Self> {
        let folder = Self::folder_of(path);
        let file =
            vkpin_system::file::create_unnamed(folder).or_else(|_| tempfile::tempfile_in(folder));
        file.map(Self).map_err(|error| Error::unwritable(path, &error))
    }

    pub fn anywhere() -> Result<Self> {
        Self::beside(&env::temp_dir().join("vkpin"))
    }

    /// By which a child opens it.
    pub fn path(&self) -> PathBuf {
        format!("/proc/{}/fd/{}", process::id(), self.0.as_raw_fd()).into()
    }

    /// Makes it the file at `path`, and returns its size. A reader finds the old file or the whole new one.
    pub fn persist(mut self, path: &Path) -> Result<u64> {
        let mut names = tempfile::Builder::new();
        let names = names.prefix(".vkpin").permissions(Permissions::from_mode(0o666));
        let mut persist = || {
            let folder = Self::folder_of(path);
            self.0.sync_all()?;
            let linked = names.make_in(folder, |name| vkpin_system::file::link(&self.path(), name));
            // Not every file system can give such a file a name.
            let named = linked.map(NamedTempFile::into_temp_path).or_else(|_| {
                let mut copy = names.tempfile_in(folder)?;
                io::copy(&mut self.0, &mut copy)?;
                copy.as_file().sync_all().map(|()| copy.into_temp_path())
            });
            named?.persist(path)?;
            io::Result::Ok(self.0.metadata()?.len())
        };
        persist().map_err(|error| Error::unwritable(path, &error))
    }

    pub fn into_file(self) -> File {
        self.0
    }
}
