//! Running a program among the libraries of a newer Debian.

use std::ffi::{CStr, CString, c_int, c_ulong};
use std::fs::File;
use std::io::{self, Write};
use std::os::fd::FromRawFd;
use std::os::unix::ffi::OsStringExt;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::ptr;

use crate::places::folder;

/// Packages of Debian sid, unpacked with all that they depend on.
///
/// Their drivers need sid's C library, and so does each process that loads one. So a command gets a mount namespace
/// of its own, in which the tree's `/usr` covers the system's. All other paths stay as they are.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    root: PathBuf,
}

impl Tree {
    /// The tree of `cargo xtask setup`: Mesa 26, the loader, the validation layer and a few tools.
    pub fn drivers() -> Self {
        Self { root: folder().join("sid") }
    }

    /// The tree of `cargo xtask engines`, which has the engines too.
    pub fn engines() -> Self {
        Self { root: folder().join("engines") }
    }

    /// Where it is unpacked.
    pub fn root(&self) -> &Path {
        &self.root
    }

    /// The folder that holds its validation layer's manifest, and no other.
    pub fn validation_folder(&self) -> PathBuf {
        self.root.join("usr/share/vulkan/explicit_layer.d")
    }

    /// Makes `command` and its children run in this tree. The program is looked for there, too.
    pub fn enter<'a>(&self, command: &'a mut Command) -> &'a mut Command {
        let usr = CString::new(self.root.join("usr").into_os_string().into_vec())
            .expect("a path has no zero byte");
        // SAFETY: these take nothing and cannot fail.
        let (user, group) = unsafe { (libc::geteuid(), libc::getegid()) };
        let (users, groups) = (format!("{user} {user} 1"), format!("{group} {group} 1"));
        let enter = move || {
            if unshare(libc::CLONE_NEWNS).is_err() {
                // Anyone may mount in a user namespace of their own, and stay who they are.
                unshare(libc::CLONE_NEWUSER | libc::CLONE_NEWNS)?;
                write(c"/proc/self/setgroups", "deny")?;
                write(c"/proc/self/uid_map", &users)?;
                write(c"/proc/self/gid_map", &groups)?;
            }
            // Otherwise the next mount would spread to the rest of the system.
            mount(c"none", c"/", libc::MS_REC | libc::MS_PRIVATE)?;
            mount(&usr, c"/usr", libc::MS_BIND)
        };
        // SAFETY: the closure only makes system calls; it neither allocates nor locks.
        unsafe { command.pre_exec(enter) }
    }
}

fn unshare(namespaces: c_int) -> io::Result<()> {
    // SAFETY: `unshare` takes no pointer.
    checked(unsafe { libc::unshare(namespaces) }).map(drop)
}

fn mount(source: &CStr, target: &CStr, flags: c_ulong) -> io::Result<()> {
    // SAFETY: both paths are C strings, and these kinds of mount take no type and no data.
    checked(unsafe {
        libc::mount(source.as_ptr(), target.as_ptr(), ptr::null(), flags, ptr::null())
    })
    .map(drop)
}

fn write(path: &CStr, text: &str) -> io::Result<()> {
    // SAFETY: `path` is a C string.
    let descriptor = checked(unsafe { libc::open(path.as_ptr(), libc::O_WRONLY) })?;
    // SAFETY: it was just opened, and nothing else owns it.
    unsafe { File::from_raw_fd(descriptor) }.write_all(text.as_bytes())
}

fn checked(result: c_int) -> io::Result<c_int> {
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(result) }
}
