//! Reads records in order, while another thread decompresses the chunk that comes next.

use std::fs::File;
use std::sync::Arc;
use std::sync::mpsc::{Receiver, Sender, SyncSender, channel, sync_channel};
use std::thread;

use super::block::{self, History};
use super::chunk::Chunk;
use super::index::IndexEntry;
use crate::{Call, Decoder, Error, Record, Tag};

/// A record that has not been decoded.
#[derive(Clone, Copy)]
pub struct RawRecord<'a> {
    /// Its place in the trace, from 0. Messages give this as the number of a call.
    pub number: u64,
    /// Its kind.
    pub tag: Tag,
    /// Its bytes.
    pub body: &'a [u8],
    /// Where its chunk lies in the file.
    pub chunk_offset: u64,
}

impl<'a> RawRecord<'a> {
    /// Decodes it, in `decoder`'s memory.
    #[inline]
    pub fn parse<'b>(&self, decoder: &'b mut Decoder) -> Result<Record<'b>, Error>
    where
        'a: 'b,
    {
        Record::parse(self.tag, self.body, decoder).map_err(|cause| self.damaged(&cause))
    }

    /// Decodes it if it is a call. For that it is quicker than [`parse`](Self::parse).
    #[inline(always)]
    pub fn parse_call<'b>(&self, decoder: &'b mut Decoder) -> Result<Option<Call<'b>>, Error> {
        let Some(command) = self.tag.command() else { return Ok(None) };
        decoder.decode(command, self.body).map(Some).map_err(|cause| self.damaged(&cause))
    }

    /// The error for a record that makes no sense, for the given `cause`.
    #[cold]
    pub fn damaged(&self, cause: &str) -> Error {
        Error::damaged(
            self.chunk_offset,
            format!("record {} ({}): {cause}", self.number, self.tag.name()),
        )
    }
}

type Block = (IndexEntry, Vec<u8>);

/// A cursor over a trace's records. It holds three chunks in memory, however long the trace is.
pub struct Records {
    blocks: Receiver<Result<Block, Error>>,
    spent: Sender<Vec<u8>>,
    chunks_left: usize,
    bytes: Vec<u8>,
    at: usize,
    number: u64,
    chunk_offset: u64,
    /// After `blocks`, because dropping that is what tells the thread to end.
    _reader: Reader,
}

/// The thread that reads ahead. It holds the file and a chunk, so it must not outlive its cursor.
struct Reader(Option<thread::JoinHandle<()>>);

impl Drop for Reader {
    fn drop(&mut self) {
        _ = self.0.take().map(thread::JoinHandle::join);
    }
}

impl Records {
    pub(super) fn new(file: Arc<File>, index: Vec<IndexEntry>) -> Self {
        // Not a rendezvous, in which the sender spins until the receiver runs.
        let (ready, blocks) = sync_channel(1);
        let (spent, reusable) = channel();
        let chunks_left = index.len();
        // If no thread can be had, the channel closes and the first read says so.
        let spawned = thread::Builder::new()
            .name("vkpin-read".into())
            .spawn(move || read_ahead(&file, &index, &ready, &reusable));
        Self {
            blocks,
            spent,
            chunks_left,
            bytes: Vec::new(),
            at: 0,
            number: 0,
            chunk_offset: 0,
            _reader: Reader(spawned.ok()),
        }
    }

    /// The next record, or `None` after the last.
    #[inline]
    pub fn read(&mut self) -> Result<Option<RawRecord<'_>>, Error> {
        loop {
            if let Some((tag, body)) = block::record_at(&self.bytes, self.at) {
                let (number, chunk_offset) = (self.number, self.chunk_offset);
                (self.at, self.number) = (body.end, number + 1);
                return Ok(Some(RawRecord { number, tag, body: &self.bytes[body], chunk_offset }));
            }
            if self.chunks_left == 0 {
                return Ok(None);
            }
            self.next_chunk()?;
        }
    }

    #[cold]
    fn next_chunk(&mut self) -> Result<(), Error> {
        _ = self.spent.send(std::mem::take(&mut self.bytes));
        let (entry, bytes) =
            self.blocks.recv().map_err(|_| std::io::Error::other("its reader thread ended"))??;
        (self.bytes, self.at, self.number, self.chunk_offset) =
            (bytes, 0, entry.first_record, entry.offset);
        self.chunks_left -= 1;
        Ok(())
    }
}

fn read_ahead(
    file: &File,
    index: &[IndexEntry],
    ready: &SyncSender<Result<Block, Error>>,
    reusable: &Receiver<Vec<u8>>,
) {
    let (mut stored, mut history) = (Vec::new(), History::new());
    for &entry in index {
        let mut bytes = reusable.try_recv().unwrap_or_default();
        let block = Chunk::at(file, entry.offset).and_then(|chunk| {
            chunk.read(file, &mut stored, &mut bytes)?;
            block::restore(&mut bytes, chunk.records, &mut history)
                .map_err(|cause| Error::damaged(entry.offset, cause))?;
            Ok((entry, bytes))
        });
        let has_failed = block.is_err();
        if ready.send(block).is_err() || has_failed {
            return;
        }
    }
}
