//! Keeps a trial's outcome in a file, since its device takes longer to create than all of vkpin takes to start.

use crate::arena::{Block, Zone};
use crate::lavapipe::{BufferShape, Layout, Release};
use std::env;
use std::fs::{self, File};
use std::hash::{Hash, Hasher};
use std::io::Write;
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::PathBuf;
use vkpin_session::PROBES_VARIABLE;
use vkpin_system::file::check_size_limit;
use vkpin_system::library;
use vkpin_system::readable::copy_readable;
use xxhash_rust::xxh3::{Xxh3Default, xxh3_64};

const WORD: usize = size_of::<usize>();

/// What a trial learns besides that the buffer got its address.
#[derive(Clone, Copy)]
pub struct Passed {
    pub layout: Option<Layout>,
    pub buffer_shape: Option<BufferShape>,
}

/// The file for one kind of trial, with the very files of this layer and of the drivers that are loaded.
pub struct Memo(PathBuf);

impl Memo {
    /// `None` unless vkpin has named a folder. `trial` is all else that the outcome depends on.
    pub fn new(trial: impl Hash) -> Option<Self> {
        let folder = PathBuf::from(env::var_os(PROBES_VARIABLE)?);
        let drivers = library::exporting(c"vk_icdGetInstanceProcAddr");
        if drivers.is_empty() {
            return None;
        }
        let mut hasher = Xxh3Default::new();
        trial.hash(&mut hasher);
        for path in drivers.into_iter().chain([library::containing(checksum as *const ())?]) {
            let file = fs::metadata(path).ok()?;
            (file.dev(), file.ino(), file.size(), file.ctime(), file.ctime_nsec())
                .hash(&mut hasher);
        }
        Some(Self(folder.join(format!("probe-{:016x}", hasher.finish()))))
    }

    /// For a trial of this `release`, that also `tries_sparse`.
    pub fn recall(&self, release: Option<Release>, tries_sparse: bool) -> Option<Passed> {
        let bytes = fs::read(&self.0).ok()?;
        let (words, sum) = bytes.split_last_chunk()?;
        if *sum != checksum(words) || !is_process_fit() {
            return None;
        }
        let mut words = words.as_chunks::<WORD>().0.iter().map(|&word| usize::from_ne_bytes(word));
        let layout = match release {
            Some(release) => Some(Layout::from_words(release, &mut words)?),
            None => None,
        };
        let buffer_shape = match tries_sparse {
            true => Some(BufferShape::from_words(&mut words)?),
            false => None,
        };
        log::debug!("the probe's outcome is known from {}", self.0.display());
        Some(Passed { layout, buffer_shape })
    }

    /// What a trial has failed to learn is missing from the file, so the next process tries again.
    pub fn keep(&self, Passed { layout, buffer_shape }: Passed) {
        let words = (layout.into_iter().flat_map(Layout::words)).chain(
            buffer_shape.filter(|_| layout.is_some()).into_iter().flat_map(BufferShape::words),
        );
        let mut bytes = Vec::from_iter(words.flat_map(usize::to_ne_bytes));
        bytes.extend(checksum(&bytes));
        // Whoever reads it half written finds the checksum wrong.
        let create =
            || File::options().write(true).create(true).truncate(true).mode(0o600).open(&self.0);
        _ = check_size_limit(bytes.len() as u64).and_then(|()| create()?.write_all(&bytes));
    }
}

fn checksum(bytes: &[u8]) -> [u8; 8] {
    xxh3_64(bytes).to_ne_bytes()
}

/// A limit or a sandbox may keep this process from doing what the trial's process could.
fn is_process_fit() -> bool {
    let block = Block::new(Zone::Memory, 1, None);
    block.is_ok_and(|block| copy_readable(block.pointer().addr(), &mut [0]) == 1)
}
