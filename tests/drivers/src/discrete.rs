//! The parts of the stand-in for a discrete GPU, and what it counts. `tests/discrete` explains it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use crate::places::folder;

/// A layer of the stand-in.
pub struct DiscreteLayer {
    /// The name under which the loader knows it.
    pub name: &'static str,
    /// The file name of its library, as cargo builds it.
    pub file: &'static str,
}

impl DiscreteLayer {
    /// From the top down. The second is a copy of the emulation layer, since vkpin's own leaves a GPU alone.
    pub const BOTH: [Self; 2] = [
        Self { name: "VK_LAYER_VKPIN_discrete", file: "libvkpin_discrete.so" },
        Self { name: "VK_LAYER_VKPIN_discrete_pinning", file: "libvkpin_emulate.so" },
    ];

    /// The start of a line with which the stand-in says that it was misused, or cannot do its job.
    pub const COMPLAINT: &str = "discrete stand-in: ";

    /// The folder that holds both libraries and their manifest, and no other.
    pub fn folder() -> PathBuf {
        folder().join("discrete")
    }

    /// One manifest lists both, because an old loader stacks layers in the order in which it finds them.
    pub fn manifest() -> PathBuf {
        Self::folder().join("layers.json")
    }

    /// Where `cargo xtask setup` puts its library.
    pub fn library(&self) -> PathBuf {
        Self::folder().join(self.file)
    }
}

/// What the host did with the mappings of [`Driver::Discrete`](crate::Driver::Discrete), in bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Traffic {
    /// Read from uncached memory, in whole pages. A page counts again after each submission or wait.
    pub uncached_reads: u64,
    /// In the ranges of non-coherent memory that were flushed.
    pub flushed: u64,
    /// In those that were invalidated.
    pub invalidated: u64,
}

impl Traffic {
    /// Switches the counting on, and names the file to which each process adds its counts. It makes the first
    /// touch of each uncached page slow, so leave it out of a run that is timed.
    pub const VARIABLE: &str = "VKPIN_DISCRETE_COUNTS";

    /// The counts so far. They are up to date at all times, however a process has ended.
    pub fn read(file: &Path) -> io::Result<Self> {
        let bytes = fs::read(file)?;
        let (&[reads, flushed, invalidated], []) = bytes.as_chunks() else {
            return Err(io::Error::other(format!("{} holds no counts", file.display())));
        };
        let [uncached_reads, flushed, invalidated] =
            [reads, flushed, invalidated].map(u64::from_ne_bytes);
        Ok(Self { uncached_reads, flushed, invalidated })
    }
}
