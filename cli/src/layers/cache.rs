//! Lays the layers out where only this user can change them.

use std::ffi::CString;
use std::fs::{self, DirBuilder};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::{env, io};

use vkpin_replay::{Failure, FailureKind};

use super::{
    BOTH, KEY, Layer, absolute_variable, manifest, manifest_path, replace_file, xdg_folder,
};

/// A folder that holds this build's layers. Each has a data folder of its own in it, so that the
/// loader can be shown one without the other, and in a chosen order.
pub struct Cache(PathBuf);

impl Cache {
    pub fn prepare() -> Result<Self, Failure> {
        static WARNED: Once = Once::new();
        WARNED.call_once(super::warn_of_stale_install);
        // SAFETY: it has no preconditions.
        let user = unsafe { libc::geteuid() };
        let shared = format!("vkpin-{user}");
        let roots = [
            xdg_folder("XDG_CACHE_HOME", ".cache").map(|folder| folder.join("vkpin")),
            absolute_variable("XDG_RUNTIME_DIR").map(|folder| folder.join("vkpin")),
            Some(env::temp_dir().join(&shared)).filter(|folder| folder.is_absolute()),
            Some(Path::new("/var/tmp").join(&shared)),
        ];
        let mut refusals = Vec::new();
        for root in roots.into_iter().flatten() {
            let cache = Self(root.join(format!("layers-{KEY}")));
            match claim(&root, user).and_then(|()| cache.fill()) {
                Ok(()) => return Ok(cache),
                Err(error) => refusals.push(format!("{}: {error}", root.display())),
            }
        }
        let message = format!(
            "there is no folder for vkpin's layers ({}); set XDG_CACHE_HOME to a writable folder of your own",
            refusals.join("; ")
        );
        Err(Failure::new(FailureKind::Machine, message))
    }

    pub fn data_folder(&self, layer: &Layer) -> PathBuf {
        self.0.join(layer.name)
    }

    /// Processes that do this at once write the same bytes, each file in one step.
    fn fill(&self) -> io::Result<()> {
        for layer in BOTH {
            let data = self.data_folder(layer);
            provide(&layer.library_path(&data), layer.library)?;
            provide(&manifest_path(&data), manifest(&[layer], None).as_bytes())?;
        }
        Ok(())
    }
}

fn provide(path: &Path, contents: &[u8]) -> io::Result<()> {
    if fs::metadata(path).is_ok_and(|found| found.len() == contents.len() as u64) {
        return Ok(());
    }
    path.parent().map_or(Ok(()), create_private)?;
    replace_file(path, contents, 0o600)
}

fn create_private(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)
}

/// Creates `root` if need be, and makes sure that libraries can safely be loaded from it.
fn claim(root: &Path, user: libc::uid_t) -> io::Result<()> {
    if root.as_os_str().as_bytes().contains(&b':') {
        return Err(io::Error::other("a search path cannot hold its colon"));
    }
    create_private(root)?;
    let found = fs::symlink_metadata(root)?;
    if !found.is_dir() || found.uid() != user || found.mode() & 0o022 != 0 {
        return Err(io::Error::other("it is not a folder that only you can write to"));
    }
    let path = CString::new(root.as_os_str().as_bytes())?;
    // SAFETY: all zeros is a valid `statvfs`, and both pointers are to live values.
    let forbids_programs = unsafe {
        let mut mount = std::mem::zeroed();
        libc::statvfs(path.as_ptr(), &mut mount) == 0 && mount.f_flag & libc::ST_NOEXEC != 0
    };
    if forbids_programs { Err(io::Error::other("it is mounted noexec")) } else { Ok(()) }
}
