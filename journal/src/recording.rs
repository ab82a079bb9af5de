//! A trace that this process is writing.

use std::fs::{self, File};
use std::io;
use std::os::unix::fs::MetadataExt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::atomic::Ordering::{Acquire, Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicU64, AtomicUsize};
use std::sync::{Arc, OnceLock};
use std::thread::{self, Thread};

use parking_lot::Mutex;
use vkpin_format::{Ending, Error, Event, Start, Summary, Tag, Writer};
use vkpin_system::thread::spawn_without_signals;

use crate::file::{Checkpoint, JournalFile, Status, path_of};
use crate::finish::finish_locked;
use crate::merge::merge;
use crate::place::Place;
use crate::ring::{Padded, Ring};
use crate::work::WorkWatch;

pub(crate) const OWNER_SLOTS: usize = 256;

/// A trace that this process is writing, and its journal.
pub struct Recording {
    /// Where it was begun. It may have been moved since.
    path: PathBuf,
    inode: u64,
    journal: JournalFile,
    /// The last ticket that was drawn.
    pub(crate) tickets: Padded<AtomicU64>,
    /// By a hash of a command buffer: the ring that last recorded into it.
    pub(crate) owners: [Padded<AtomicUsize>; OWNER_SLOTS],
    is_closed: AtomicBool,
    has_work: AtomicBool,
    work_watch: WorkWatch,
    on_first_work: OnceLock<fn()>,
    rings: Mutex<Rings>,
    drain: Mutex<Drain>,
    drainer: OnceLock<Option<Thread>>,
    on_failure: fn(&str),
}

#[derive(Default)]
struct Rings {
    all: Vec<Arc<Ring>>,
    /// Those whose threads have ended.
    idle: Vec<Arc<Ring>>,
}

struct Drain {
    writer: Writer,
    tails: Vec<u64>,
    generation: u64,
}

impl Recording {
    /// Begins a trace at `path`, replacing any; `None` if somebody else is recording there.
    ///
    /// `on_failure` is told, once, if recording has to stop.
    pub fn begin(
        path: &Path,
        start: &Start,
        on_failure: fn(&str),
    ) -> io::Result<Option<Arc<Self>>> {
        Self::begin_if(path, |_| true, start, on_failure)
    }

    /// As [`begin`](Self::begin), but also `None` if `may_replace` says no to a file at `path`.
    pub fn begin_if(
        path: &Path,
        may_replace: impl FnOnce(&Place) -> bool,
        start: &Start,
        on_failure: fn(&str),
    ) -> io::Result<Option<Arc<Self>>> {
        let place = Place::at(path);
        let replaces = place.is_taken();
        if replaces && !may_replace(&place) {
            return Ok(None);
        }
        let Some(journal) = JournalFile::lock(&path_of(path), true)? else { return Ok(None) };
        match Self::begin_locked(path, replaces, journal, start, on_failure) {
            Ok(recording) => Ok(Some(recording)),
            Err(error) => {
                _ = fs::remove_file(path_of(path));
                let was_overtaken = !replaces && error.kind() == io::ErrorKind::AlreadyExists;
                if was_overtaken { Ok(None) } else { Err(error) }
            }
        }
    }

    fn begin_locked(
        path: &Path,
        replaces: bool,
        journal: JournalFile,
        start: &Start,
        on_failure: fn(&str),
    ) -> io::Result<Arc<Self>> {
        journal.reset()?;
        // The likeliest failure, a full disk, thus comes before an older trace is given up.
        let first = Arc::new(journal.add_ring(0)?);
        if replaces {
            // Whoever is reading the older trace keeps it whole.
            _ = fs::remove_file(path);
        }
        let file = File::create_new(path)?;
        let inode = file.metadata()?.ino();
        let mut writer = Writer::begin(file)?;
        let mut body = Vec::new();
        start.encode(&mut body);
        writer.push(Start::TAG, &body)?;
        let recording = Arc::new(Self {
            path: path.to_owned(),
            inode,
            journal,
            tickets: Padded::default(),
            owners: std::array::from_fn(|_| Padded::default()),
            is_closed: AtomicBool::new(false),
            has_work: AtomicBool::new(false),
            work_watch: WorkWatch::default(),
            on_first_work: OnceLock::new(),
            rings: Mutex::new(Rings { all: vec![Arc::clone(&first)], idle: vec![first] }),
            drain: Mutex::new(Drain { writer, tails: Vec::new(), generation: 0 }),
            drainer: OnceLock::new(),
            on_failure,
        });
        recording.commit(&mut recording.drain.lock())?;
        // Last, because from here on another process may move the trace.
        recording.journal.sign()?;
        Ok(recording)
    }

    /// The inode of the trace, by which [`Place::find`] finds it.
    pub fn inode(&self) -> u64 {
        self.inode
    }

    /// Where the trace is now.
    pub fn place(&self) -> Place {
        Place::find(&self.path, self.inode)
    }

    /// Has `action` run once, just before the first record that takes an address or submits commands.
    pub fn on_first_work(&self, action: fn()) {
        _ = self.on_first_work.set(action);
    }

    #[inline(always)]
    pub(crate) fn watch_for_work(&self, tag: Tag) {
        if !self.has_work.load(Relaxed) && self.work_watch.is_work(tag) {
            self.note_work();
        }
    }

    #[cold]
    fn note_work(&self) {
        if !self.is_closed() && !self.has_work.swap(true, Relaxed) {
            _ = self.journal.note_work();
            self.on_first_work.get().into_iter().for_each(|action| action());
        }
    }

    /// A ring that has no writer; `None` once recording has stopped.
    pub(crate) fn take_ring(&self) -> Option<Arc<Ring>> {
        if self.is_closed() {
            return None;
        }
        let mut rings = self.rings.lock();
        if let Some(ring) = rings.idle.pop() {
            return Some(ring);
        }
        let ring = Arc::new(
            self.journal
                .add_ring(rings.all.len())
                .map_err(|error| self.stop(&error.to_string()))
                .ok()?,
        );
        rings.all.push(Arc::clone(&ring));
        Some(ring)
    }

    /// # Safety
    /// The ring is from [`take_ring`](Self::take_ring), and the caller writes to it no more.
    pub(crate) unsafe fn return_ring(&self, ring: Arc<Ring>) {
        self.rings.lock().idle.push(ring);
    }

    /// Whether recording has stopped or the trace is finished.
    #[inline(always)]
    pub fn is_closed(&self) -> bool {
        self.is_closed.load(Acquire)
    }

    /// Records nothing more. What has been recorded stays good.
    pub fn stop(&self, reason: &str) {
        if !self.is_closed.swap(true, SeqCst) {
            let stopped = Some(reason.chars().take(512).collect());
            _ = self.journal.set_status(&Status { has_exited: false, stopped });
            (self.on_failure)(reason);
        }
    }

    /// Notes that the process is exiting, for whoever finishes the trace.
    pub fn note_exit(&self) {
        _ = self.journal.set_status(&Status { has_exited: true, ..self.journal.status() });
    }

    /// Finishes the trace from within the process. Later calls are not recorded.
    pub fn finish(&self, ending: Ending) -> Result<Summary, Error> {
        self.is_closed.store(true, SeqCst);
        let _no_draining = self.drain.lock();
        let place = self.place();
        // SAFETY: draining, retracting and finishing all need the lock that we hold.
        unsafe { finish_locked(place.path(), &self.journal, ending) }
    }

    pub(crate) fn wake_drainer(self: &Arc<Self>) {
        let spawn = || {
            let recording = Arc::clone(self);
            // Without this thread, the application's own do the work when their rings are full.
            spawn_without_signals("vkpin-write", move || {
                while !recording.is_closed() {
                    thread::park();
                    recording.drain(None);
                }
            })
            .ok()
        };
        if let Some(drainer) = self.drainer.get_or_init(spawn) {
            drainer.unpark();
        }
    }

    /// Moves the rings' entries into the trace, followed by `oversized`, a record that no ring could hold.
    pub(crate) fn drain(&self, oversized: Option<(Tag, &[u8])>) {
        let mut drain = self.drain.lock();
        if self.is_closed() {
            return;
        }
        match catch_unwind(AssertUnwindSafe(|| self.drain_locked(&mut drain, oversized))) {
            Ok(Ok(())) => {}
            Ok(Err(error)) => self.stop(&error.to_string()),
            Err(_) => self.stop("an internal error"),
        }
    }

    fn drain_locked(&self, drain: &mut Drain, oversized: Option<(Tag, &[u8])>) -> io::Result<()> {
        // Whatever an entry below this key depends on was in its ring before the ticket was drawn.
        let limit = (self.tickets.0.fetch_add(1, SeqCst) + 1) * 2;
        let rings = self.rings.lock().all.clone();
        let Drain { writer, tails, .. } = drain;
        tails.resize(rings.len(), 0);
        let hold_unreturned = oversized.is_none();
        let emit = |tag, body: &[u8]| writer.push(tag, body);
        // SAFETY: the rings' tails follow `tails`, and only the holder of the drain lock moves a tail,
        // retracts an entry or frees blocks.
        unsafe { merge(rings.iter().map(|ring| &**ring), tails, limit, hold_unreturned, emit) }?;
        if let Some((tag, body)) = oversized {
            writer.push(tag, body)?;
        }
        self.commit(drain)?;
        for (ring, &tail) in rings.iter().zip(&drain.tails) {
            // SAFETY: the merge stopped at or before the head, and the next read starts from here.
            unsafe { ring.set_tail(tail) };
        }
        Ok(())
    }

    /// Writes the chunk and then the checkpoint. Only after this may the tails move.
    fn commit(&self, drain: &mut Drain) -> io::Result<()> {
        drain.writer.flush()?;
        drain.generation += 1;
        let (generation, tails) = (drain.generation, drain.tails.clone());
        self.journal.set_checkpoint(&Checkpoint {
            generation,
            tails,
            progress: drain.writer.progress().clone(),
        })
    }

    /// Runs `action` while no entry moves.
    pub(crate) fn while_not_draining<T>(&self, action: impl FnOnce() -> T) -> T {
        let _no_draining = self.drain.lock();
        action()
    }
}
