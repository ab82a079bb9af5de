//! This process's one trace: when it begins, and what happens to it at a fork and at exit.

use std::fmt::Display;
use std::sync::atomic::Ordering::{AcqRel, Acquire, Relaxed, Release};
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicU64};
use std::sync::{Arc, Once, OnceLock};

use parking_lot::Mutex;
use rustc_hash::FxHashSet;
use vkpin_format::{Depth, Ending, ObjectId, Tag};
use vkpin_journal::{Order, Recording};
use vkpin_layer::barrier;
use vkpin_log::warn;

use crate::output;
use crate::settings::Settings;

/// An application that only ever asks questions of an instance must not fill memory with them.
const MOST_EARLY_BYTES: usize = 32 << 20;

static CURRENT: AtomicPtr<Process> = AtomicPtr::new(std::ptr::null_mut());

/// Records from before the first device. No file is touched until there is one.
#[derive(Default)]
struct Early {
    records: Vec<(Tag, Vec<u8>)>,
    bytes: usize,
}

pub struct Process {
    pub settings: Settings,
    /// Set at the first device: to nothing if the trace could not be begun.
    recording: OnceLock<Option<Arc<Recording>>>,
    early: Mutex<Early>,
    last_id: AtomicU64,
    remarks: Mutex<FxHashSet<String>>,
    /// This is a forked child's copy, and the trace is the parent's.
    is_inherited: AtomicBool,
}

impl Process {
    pub fn current() -> &'static Self {
        static AT_FORK: Once = Once::new();
        Self::existing().unwrap_or_else(|| {
            // SAFETY: the handlers only touch atomics and the heap's lock, and the layer is never unloaded.
            AT_FORK.call_once(|| unsafe {
                dlmalloc::enable_alloc_after_fork();
                vkpin_system::process::at_fork_in_child(in_forked_child);
            });
            vkpin_log::init("capture");
            let (recording, early, last_id, remarks, is_inherited) = Default::default();
            let settings = Settings::from_environment();
            let new = Box::leak(Box::new(Self {
                settings,
                recording,
                early,
                last_id,
                remarks,
                is_inherited,
            }));
            _ = CURRENT.compare_exchange(std::ptr::null_mut(), new, AcqRel, Acquire);
            Self::current()
        })
    }

    fn existing() -> Option<&'static Self> {
        // SAFETY: the pointer is null or a leaked box.
        unsafe { CURRENT.load(Acquire).as_ref() }
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.settings.depth == Depth::Full
    }

    #[inline(always)]
    pub fn is_inherited(&self) -> bool {
        self.is_inherited.load(Relaxed)
    }

    #[inline]
    pub fn new_id(&self) -> ObjectId {
        ObjectId(self.last_id.fetch_add(1, Relaxed) + 1)
    }

    pub fn recording(&self) -> Option<&Arc<Recording>> {
        self.recording.get()?.as_ref().filter(|_| !self.is_inherited())
    }

    /// Keeps a record until the trace begins. False if it has by now.
    pub fn keep_early(&self, tag: Tag, body: &[u8]) -> bool {
        if self.recording.get().is_some() {
            return false;
        }
        let Early { records, bytes } = &mut *self.early.lock();
        let is_early = self.recording.get().is_none();
        if is_early
            && (*bytes < MOST_EARLY_BYTES || tag.command().is_none_or(|it| it.decides_addresses()))
        {
            *bytes += body.len() + size_of::<(Tag, Vec<u8>)>();
            records.push((tag, body.to_vec()));
        }
        is_early
    }

    /// Begins the trace, unless that has been done.
    pub fn begin(&self) {
        let Early { records, .. } = &mut *self.early.lock();
        self.recording.get_or_init(|| {
            let is_forked = HAS_FORKED_FROM_RECORDING.load(Relaxed);
            let recording = output::begin(&self.settings, is_forked).map_err(|(path, error)| {
                warn(format_args!(
                    "cannot record to {}: {error}; the application runs on, unrecorded",
                    path.display()
                ));
                self.settings.session.iter().for_each(|session| session.note_failure());
            });
            let recording = recording.ok()?;
            recording.on_first_work(on_first_work);
            if let Some(mut ring) = recording.ring_writer() {
                std::mem::take(records)
                    .iter()
                    .for_each(|(tag, body)| ring.push(*tag, body, Order::Global));
            }
            Some(recording)
        });
    }

    pub fn stop(&self, reason: impl Display) {
        if let Some(recording) = self.recording() {
            recording.stop(&reason.to_string());
        }
    }

    /// True the first time that it is given this remark.
    pub fn is_new_remark(&self, remark: &str) -> bool {
        self.remarks.lock().insert(remark.to_owned())
    }
}

fn on_first_work() {
    let Some(process) = Process::existing() else { return };
    process.recording().into_iter().for_each(|it| output::take_over(&process.settings, it));
}

static HAS_FORKED_FROM_RECORDING: AtomicBool = AtomicBool::new(false);

/// The child shares the parent's journal and must keep out of it. A new instance gets a new trace.
extern "C" fn in_forked_child() {
    if let Some(process) = Process::existing().filter(|process| process.recording.get().is_some()) {
        process.is_inherited.store(true, Relaxed);
        HAS_FORKED_FROM_RECORDING.store(true, Relaxed);
        CURRENT.store(std::ptr::null_mut(), Release);
    }
}

/// Runs after the application's own exit handlers and static destructors, which often call Vulkan.
#[used]
#[unsafe(link_section = ".fini_array")]
static AT_EXIT: extern "C" fn() = at_exit;

extern "C" fn at_exit() {
    barrier((), || {
        let Some((process, recording)) =
            Process::existing().and_then(|process| Some((process, process.recording()?)))
        else {
            return;
        };
        // The launcher sees the exit code, and also gets the calls that come later still.
        if process.settings.session.as_ref().is_some_and(|session| session.is_supervised()) {
            recording.note_exit();
        } else if let Err(error) = recording.finish(Ending::ExitedUnobserved) {
            warn(format_args!("the trace could not be finished: {error}"));
        }
    });
}
