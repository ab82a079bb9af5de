//! Holds the records that restore the state, until it is known which of their contents come more than once.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::os::unix::fs::FileExt;
use std::path::Path;

use rustc_hash::FxHashMap;
use vkpin_format::{Event, Part, Restore, Tag, Target, Writer, limits};
use vkpin_system::file::check_size_limit;
use xxhash_rust::xxh3::xxh3_128;

use crate::progress::{Activity, Progress};
use crate::report::{Failure, FailureKind};

const BLOCK: usize = 4096;
/// A block that is mostly zeros is kept only as its other lines.
const LINE: usize = 64;
/// A reference to less would save nothing.
const SMALLEST_SHARED: u32 = 32;

pub fn unwritable(error: io::Error) -> Failure {
    Failure::new(
        FailureKind::Replay,
        format!("cannot write the cut ({error}); check the free space there"),
    )
}

/// The parts in which a block is kept, and whether each is all zeros.
fn runs(block: &[u8]) -> impl Iterator<Item = (&[u8], bool)> {
    let lines = block.chunks(LINE).enumerate();
    let mut used = lines.fold(0u64, |all, (index, line)| {
        all | u64::from(*line != [0; LINE][..line.len()]) << index
    });
    if used.count_ones() > u64::BITS / 4 {
        used = u64::MAX;
    }
    let mut rest = block;
    std::iter::from_fn(move || {
        let is_zero = used & 1 == 0;
        let count = if is_zero { used.trailing_zeros() } else { used.trailing_ones() };
        used = used.unbounded_shr(count);
        let run = rest.split_off(..rest.len().min(count as usize * LINE))?;
        (!run.is_empty()).then_some((run, is_zero))
    })
}

struct Block {
    /// In the file.
    offset: u64,
    size: u32,
    is_repeated: bool,
    /// Its number among the shared parts, once it has been written as one.
    shared: Option<u32>,
}

#[derive(Clone, Copy)]
enum Piece {
    Zeros(u32),
    Block(u32),
}

enum Step {
    Record(Tag, Vec<u8>),
    Contents(Target, Vec<Piece>),
}

pub struct Spool<'a> {
    /// Each distinct block once, in order.
    file: BufWriter<File>,
    blocks: Vec<Block>,
    by_digest: FxHashMap<u128, u32>,
    steps: Vec<Step>,
    bytes_seen: u64,
    progress: &'a Progress,
}

impl<'a> Spool<'a> {
    pub fn new(path: &Path, progress: &'a Progress) -> io::Result<Self> {
        let file = File::options().read(true).write(true).truncate(true).create(true).open(path)?;
        let (blocks, by_digest, steps) = Default::default();
        Ok(Self {
            file: BufWriter::with_capacity(1 << 20, file),
            blocks,
            by_digest,
            steps,
            bytes_seen: 0,
            progress,
        })
    }

    pub fn add<E: Event>(&mut self, event: &E) {
        let mut body = Vec::new();
        event.encode(&mut body);
        self.steps.push(Step::Record(E::TAG, body));
    }

    /// For at most [`limits::RESTORED_BYTES`]. If the target `starts_zeroed`, mere zeros need no record.
    pub fn add_contents(
        &mut self,
        target: Target,
        bytes: &[u8],
        starts_zeroed: bool,
    ) -> Result<(), Failure> {
        check_size_limit(self.size() + bytes.len() as u64).map_err(unwritable)?;
        let mut pieces = Vec::new();
        for (run, is_zero) in bytes.chunks(BLOCK).flat_map(runs) {
            let size = run.len() as u32;
            match (is_zero, pieces.last_mut()) {
                (true, Some(Piece::Zeros(zeros))) => *zeros += size,
                (true, _) => pieces.push(Piece::Zeros(size)),
                (false, _) => pieces.push(Piece::Block(self.store(run).map_err(unwritable)?)),
            }
        }
        if !(starts_zeroed && matches!(pieces[..], [Piece::Zeros(_)])) {
            self.steps.push(Step::Contents(target, pieces));
        }
        self.bytes_seen += bytes.len() as u64;
        self.progress.set_activity(Activity::Saving, self.bytes_seen);
        Ok(())
    }

    /// Of the file.
    fn size(&self) -> u64 {
        self.blocks.last().map_or(0, |last| last.offset + u64::from(last.size))
    }

    fn store(&mut self, bytes: &[u8]) -> io::Result<u32> {
        let next = self.blocks.len() as u32;
        let index = *self.by_digest.entry(xxh3_128(bytes)).or_insert(next);
        if let Some(block) = self.blocks.get_mut(index as usize) {
            block.is_repeated = block.size >= SMALLEST_SHARED;
        } else {
            let offset = self.size();
            self.file.write_all(bytes)?;
            self.blocks.push(Block {
                offset,
                size: bytes.len() as u32,
                is_repeated: false,
                shared: None,
            });
        }
        Ok(index)
    }

    pub fn write_to(self, writer: &mut Writer) -> io::Result<()> {
        let (file, mut blocks) = (self.file.into_inner()?, self.blocks);
        let (mut shared_count, mut room) = (0, limits::SHARED_BYTES);
        let (mut bytes, mut body) = (Vec::new(), Vec::new());
        for (done, step) in self.steps.into_iter().enumerate() {
            self.progress.set_activity(Activity::Writing, done as u64);
            let (target, pieces) = match step {
                Step::Record(tag, body) => {
                    writer.push(tag, &body)?;
                    continue;
                }
                Step::Contents(target, pieces) => (target, pieces),
            };
            // Each part with the bytes of the file that it is to get.
            let mut parts = Vec::<(Part, u64, usize)>::new();
            for piece in pieces {
                let block = match piece {
                    Piece::Zeros(size) => {
                        parts.push((Part::Zeros(size), 0, 0));
                        continue;
                    }
                    Piece::Block(index) => &mut blocks[index as usize],
                };
                let size = block.size as usize;
                match (block.shared, parts.last_mut()) {
                    (Some(number), _) => parts.push((Part::Again(number), 0, 0)),
                    (None, _) if block.is_repeated && size <= room => {
                        (block.shared, shared_count, room) =
                            (Some(shared_count), shared_count + 1, room - size);
                        parts.push((Part::Shared(&[]), block.offset, size));
                    }
                    (None, Some((Part::Bytes(_), at, length)))
                        if *at + *length as u64 == block.offset =>
                    {
                        *length += size
                    }
                    (None, _) => parts.push((Part::Bytes(&[]), block.offset, size)),
                }
            }
            bytes.resize(parts.iter().map(|it| it.2).sum(), 0);
            // Most parts follow each other in the file.
            let stored = Vec::from_iter(
                parts.iter().filter(|it| it.2 > 0).map(|&(_, offset, size)| (offset, size)),
            );
            let mut rest = &mut bytes[..];
            for run in stored.chunk_by(|one, next| one.0 + one.1 as u64 == next.0) {
                let room = rest.split_off_mut(..run.iter().map(|it| it.1).sum());
                file.read_exact_at(room.unwrap_or_default(), run[0].0)?;
            }
            let mut rest = &bytes[..];
            for (part, _, size) in &mut parts {
                if let Part::Bytes(own) | Part::Shared(own) = part {
                    *own = rest.split_off(..*size).unwrap_or_default();
                }
            }
            body.clear();
            Restore::Contents { target, parts: parts.into_iter().map(|it| it.0).collect() }
                .encode(&mut body);
            writer.push(Tag::RESTORE, &body)?;
        }
        Ok(())
    }
}
