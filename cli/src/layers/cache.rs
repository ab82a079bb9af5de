//! Writes the layers to a folder where only this user can change them.

use std::fs::{self, DirBuilder, File};
use std::os::unix::ffi::OsStrExt;
use std::os::unix::fs::{DirBuilderExt, MetadataExt};
use std::path::{Path, PathBuf};
use std::sync::Once;
use std::{env, io};

use vkpin_replay::{Failure, FailureKind};
use vkpin_system::file::is_mounted_noexec;

use super::embedded::{
    BOTH, KEY, Layer, implicit_manifest, implicit_manifest_path, manifest, manifest_path,
};
use super::files::{absolute_variable, replace_file, user_data_folder, xdg_folder};
use crate::output::say;

/// A folder that holds this build's layers. Each has a data folder of its own in it, so that the
/// loader can be shown one without the other, and in a chosen order.
pub struct Cache(PathBuf);

impl Cache {
    pub fn prepare() -> Result<Self, Failure> {
        static WARNED: Once = Once::new();
        WARNED.call_once(warn_of_stale_install);
        let user = vkpin_system::process::user_id();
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
            match prepare_root(&root, user).and_then(|()| cache.fill()) {
                Ok(()) => {
                    log::debug!("the layers are in {}", cache.0.display());
                    return Ok(cache);
                }
                Err(error) => {
                    log::debug!("cannot keep the layers in {}: {error}", root.display());
                    refusals.push(format!("{}: {error}", root.display()));
                }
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

    /// The data folder in which both layers are implicit.
    pub fn implicit_data_folder(&self) -> PathBuf {
        self.0.join("implicit")
    }

    fn fill(&self) -> io::Result<()> {
        for layer in BOTH {
            let data = self.data_folder(layer);
            write_if_missing(&layer.library_path(&data), layer.library)?;
            write_if_missing(&manifest_path(&data), manifest(&[layer], None).as_bytes())?;
        }
        let path = implicit_manifest_path(&self.implicit_data_folder());
        write_if_missing(&path, implicit_manifest().as_bytes())
    }
}

/// Of two layers with one name, some loaders take the first that they find and others the last.
fn warn_of_stale_install() {
    let installed =
        user_data_folder().and_then(|data| fs::read_to_string(manifest_path(&data)).ok());
    if installed.is_some_and(|manifest| !manifest.contains(KEY)) {
        say(
            "another vkpin's layers are installed, and the loader may prefer them; run `vkpin layers install` or `vkpin layers uninstall`",
        );
    }
}

/// Processes that start at once take turns, since the probe is remembered for one very file of the layer.
fn write_if_missing(path: &Path, contents: &[u8]) -> io::Result<()> {
    let is_whole = || fs::metadata(path).is_ok_and(|found| found.len() == contents.len() as u64);
    if is_whole() {
        return Ok(());
    }
    let folder = path.parent().unwrap_or(Path::new("."));
    create_private(folder)?;
    let turn = File::open(folder)?;
    // NFS cannot lock a folder. There each writes the same bytes, which costs one more probe at worst.
    _ = turn.lock();
    if is_whole() { Ok(()) } else { replace_file(path, contents, 0o600) }
}

fn create_private(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)
}

/// Creates `root` if need be, and makes sure that libraries can safely be loaded from it.
fn prepare_root(root: &Path, user: u32) -> io::Result<()> {
    if root.as_os_str().as_bytes().contains(&b':') {
        return Err(io::Error::other("a search path cannot hold its colon"));
    }
    create_private(root)?;
    let found = fs::symlink_metadata(root)?;
    if !found.is_dir() || found.uid() != user || found.mode() & 0o022 != 0 {
        return Err(io::Error::other("it is not a folder that only you can write to"));
    }
    if is_mounted_noexec(root) { Err(io::Error::other("it is mounted noexec")) } else { Ok(()) }
}
