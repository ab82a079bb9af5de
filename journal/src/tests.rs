use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread;

use parking_lot::Mutex;
use tempfile::TempDir;
use vkpin_format::{Ending, Error, Start, Tag, Trace, command};

use crate::ring::CAPACITY;
use crate::{Finish, Order, Recording, RingWriter, finish, path_of};

/// A trace and its journal, as they lie on the disk.
#[derive(Clone)]
struct Files {
    trace: Vec<u8>,
    journal: Vec<u8>,
}

const FIRST_CHECKPOINT: usize = 4096;
const FIRST_RING: usize = 512 << 10;

struct Fixture {
    recording: Arc<Recording>,
    path: PathBuf,
    _folder: TempDir,
}

impl Fixture {
    fn new(process_id: u32) -> Self {
        let folder = TempDir::new().unwrap();
        let (path, start) =
            (folder.path().join("t.vkpin"), Start { process_id, ..Start::default() });
        let recording = Recording::begin(&path, &start, |why| panic!("{why}")).unwrap().unwrap();
        Self { recording, path, _folder: folder }
    }

    fn writer(&self) -> RingWriter {
        self.recording.ring_writer().unwrap()
    }

    /// What would be left if the process died now.
    fn files(&self) -> Files {
        self.recording.while_not_draining(|| Files {
            trace: fs::read(&self.path).unwrap(),
            journal: fs::read(path_of(&self.path)).unwrap(),
        })
    }

    fn finish(&self) -> Vec<u32> {
        self.recording.finish(Ending::Exited(0)).unwrap();
        numbers(&self.path)
    }
}

impl Files {
    fn recover_and<T>(&self, then: impl FnOnce(&Path, Result<Finish, Error>) -> T) -> T {
        let folder = TempDir::new().unwrap();
        let path = folder.path().join("t.vkpin");
        fs::write(&path, &self.trace).unwrap();
        fs::write(path_of(&path), &self.journal).unwrap();
        then(&path, finish(&path, Ending::Unknown))
    }

    fn recover(&self) -> Vec<u32> {
        self.recover_and(|path, outcome| {
            outcome.unwrap();
            assert!(!path_of(path).exists());
            numbers(path)
        })
    }

    /// Asserts that recovery fails and leaves the trace alone.
    fn refusal(&self) -> String {
        self.recover_and(|path, outcome| {
            assert!(fs::read(path).unwrap() == self.trace);
            outcome.err().unwrap().to_string()
        })
    }
}

/// A record is its number, over and over.
fn push(writer: &mut RingWriter, number: u32, words: usize, order: Order) {
    writer.push(Tag::HOST_WRITE, &number.to_le_bytes().repeat(words), order);
}

fn push_all(writer: &mut RingWriter, numbers: std::ops::Range<u32>) {
    numbers.for_each(|number| push(writer, number, 1, Order::Global));
}

fn numbers(path: &Path) -> Vec<u32> {
    let (mut records, mut numbers) = (Trace::open(path).unwrap().records(), Vec::new());
    records.read().unwrap();
    while let Some(record) = records.read().unwrap() {
        assert!(record.body[4..] == record.body[..record.body.len() - 4], "a record is torn");
        numbers.push(u32::from_le_bytes(*record.body.first_chunk().unwrap()));
    }
    numbers
}

fn up_to(end: u32) -> Vec<u32> {
    (0..end).collect()
}

/// Each thread takes turns at each of `counters`, and records the counter's index and value.
fn take_turns(counters: usize, order: impl Fn(usize) -> Order + Sync) {
    const TURNS: usize = 10_000;
    let fixture = Fixture::new(1);
    let counters: Vec<_> = (0..counters).map(|_| Mutex::new(0)).collect();
    thread::scope(|scope| {
        for seed in 0..4 {
            let (mut writer, counters, order) = (fixture.writer(), &counters, &order);
            scope.spawn(move || {
                let mut random = fastrand::Rng::with_seed(seed);
                for _ in 0..TURNS {
                    let index = random.usize(..counters.len());
                    let mut counter = counters[index].lock();
                    push(&mut writer, (index as u32) << 24 | *counter, 40, order(index));
                    *counter += 1;
                    parking_lot::MutexGuard::unlock_fair(counter);
                }
            });
        }
    });
    let numbers = fixture.finish();
    assert_eq!(numbers.len(), 4 * TURNS);
    let mut next = vec![0; counters.len()];
    for number in numbers {
        let next = &mut next[number as usize >> 24];
        assert_eq!(number & 0xff_ffff, *next);
        *next += 1;
    }
}

#[test]
fn calls_that_the_application_orders_stay_in_order_across_threads() {
    take_turns(3, |_| Order::Global);
}

#[test]
fn a_command_buffer_keeps_its_order_as_threads_hand_it_over() {
    take_turns(3, |index| Order::InCommandBuffer(0x1000 + index as u64 * 64));
}

#[test]
fn commands_stay_between_the_global_calls_around_them() {
    let fixture = Fixture::new(1);
    let (mut writers, mut random) =
        ([(); 3].map(|()| fixture.writer()), fastrand::Rng::with_seed(2));
    for number in 0..3000 {
        let order = if random.u8(..4) == 0 { Order::Global } else { Order::InCommandBuffer(64) };
        push(&mut writers[random.usize(..3)], number, 1, order);
    }
    assert_eq!(fixture.finish(), up_to(3000));
}

#[test]
fn rings_wrap_around_and_oversized_records_keep_their_place() {
    let fixture = Fixture::new(1);
    let (mut writers, mut random) =
        ([(); 2].map(|()| fixture.writer()), fastrand::Rng::with_seed(3));
    let ring = CAPACITY as usize / 4;
    for number in 0..600 {
        // Around the largest entry, and larger than the whole ring.
        let odd = [ring / 4 - 4, ring / 4 - 3, ring + 1].get(number as usize % 200).copied();
        let words = odd.unwrap_or_else(|| random.usize(1..ring / 40));
        push(&mut writers[random.usize(..2)], number, words, Order::Global);
    }
    assert_eq!(fixture.files().recover(), up_to(600));
    assert_eq!(fixture.finish(), up_to(600));
}

#[test]
fn a_failed_call_is_retracted_unless_it_is_in_the_trace() {
    let fixture = Fixture::new(1);
    let (mut writer, mut other) = (fixture.writer(), fixture.writer());
    push(&mut writer, 0, CAPACITY as usize / 4, Order::Unreturned);
    assert!(!writer.retract(), "an oversized record goes straight into the trace");

    push(&mut writer, 99, 50, Order::Unreturned);
    fixture.recording.drain(None);
    assert!(writer.retract(), "with nothing after it, it waits in its ring");

    push(&mut writer, 1, 1, Order::Unreturned);
    push_all(&mut other, 2..3);
    fixture.recording.drain(None);
    assert!(!writer.retract());
    assert_eq!(fixture.finish(), up_to(3));
}

#[test]
fn the_call_in_which_the_process_died_is_named_and_dropped_unless_others_followed() {
    let fixture = Fixture::new(1);
    let (mut writer, mut other) = (fixture.writer(), fixture.writer());
    push_all(&mut writer, 0..1);
    writer.enter(command::QUEUE_SUBMIT);
    push(&mut writer, 1, 1, Order::Unreturned);
    fixture.files().recover_and(|path, _| {
        assert_eq!(numbers(path), [0]);
        assert_eq!(Trace::peek(path).unwrap().1.in_flight, ["vkQueueSubmit"]);
    });
    push_all(&mut other, 2..3);
    assert_eq!(fixture.files().recover(), up_to(3));
    push(&mut writer, 3, 1, Order::Unreturned);
    writer.leave();
    assert_eq!(fixture.files().recover(), up_to(4));
}

#[test]
fn a_trace_is_recovered_from_every_stage() {
    let fixture = Fixture::new(1);
    assert_eq!(fixture.files().recover(), up_to(0));
    let mut writer = fixture.writer();
    push_all(&mut writer, 0..10);
    let in_ring = fixture.files();
    assert_eq!(in_ring.recover(), up_to(10));

    fixture.recording.drain(None);
    let drained = fixture.files();
    for written in (in_ring.trace.len()..=drained.trace.len()).rev().step_by(17) {
        let trace = drained.trace[..written].to_vec();
        assert_eq!(Files { trace, ..in_ring.clone() }.recover(), up_to(10), "amid a chunk");
    }
    let mut torn = drained.clone();
    torn.journal[FIRST_CHECKPOINT + 20] ^= 1;
    assert_eq!(torn.recover(), up_to(10), "amid a checkpoint");

    push_all(&mut writer, 10..20);
    let last = fixture.files();
    fixture.finish();
    let whole = fs::read(&fixture.path).unwrap();
    for written in (last.trace.len()..whole.len()).rev().step_by(23) {
        let trace = whole[..written].to_vec();
        assert_eq!(Files { trace, ..last.clone() }.recover(), up_to(20), "amid finishing");
    }
    Files { trace: whole.clone(), ..last }.recover_and(|path, outcome| {
        assert!(matches!(outcome, Ok(Finish::NothingToDo)) && !path_of(path).exists());
        assert!(fs::read(path).unwrap() == whole, "a stale journal changes nothing");
    });
}

#[test]
fn a_foreign_or_unreadable_journal_leaves_the_trace_alone() {
    let (ours, theirs) = (Fixture::new(1).files(), Fixture::new(2).files());
    assert!(Files { trace: ours.trace.clone(), ..theirs }.refusal().contains("another trace"));
    for journal in [Vec::new(), vec![0xff; FIRST_RING]] {
        assert!(Files { journal, ..ours.clone() }.refusal().contains("unreadable"));
    }
    let text = b"somebody's notes, which are no trace at all".to_vec();
    assert!(Files { trace: text, ..ours }.refusal().contains("not a vkpin trace"));
}

#[test]
fn a_damaged_ring_ends_where_the_damage_begins() {
    let fixture = Fixture::new(1);
    push_all(&mut fixture.writer(), 0..10);
    let sound = fixture.files();
    let with = |at: usize, bytes: &[u8]| {
        let mut files = sound.clone();
        files.journal[at..][..bytes.len()].copy_from_slice(bytes);
        files.recover()
    };
    let fifth_length = FIRST_RING + 4096 + 4 * 32 + 8;
    assert_eq!(with(fifth_length, &[0xff; 4]), up_to(4));
    assert_eq!(with(FIRST_RING, &[0xff; 8]), up_to(10), "a wild head");
    let mut cut = sound.clone();
    cut.journal.truncate(FIRST_RING + 5000);
    assert_eq!(cut.recover(), up_to(0));
}

#[test]
fn a_journal_in_use_is_closed_to_its_own_process_too() {
    let fixture = Fixture::new(1);
    push_all(&mut fixture.writer(), 0..3);
    assert!(Recording::begin(&fixture.path, &Start::default(), |_| ()).unwrap().is_none());
    assert!(matches!(finish(&fixture.path, Ending::Unknown), Ok(Finish::StillRecording)));

    drop(fixture.recording);
    assert!(matches!(finish(&fixture.path, Ending::Unknown), Ok(Finish::Finished(_))));
    assert_eq!(numbers(&fixture.path), up_to(3));
}

#[test]
fn finishing_does_not_read_the_records_that_are_in_the_trace() {
    let bytes_read = || -> usize {
        let counts = fs::read_to_string("/proc/thread-self/io").unwrap();
        counts.lines().find_map(|line| line.strip_prefix("rchar: ")?.parse().ok()).unwrap()
    };
    let (fixture, mut random) = (Fixture::new(1), fastrand::Rng::with_seed(1));
    let (mut writer, mut noise) = (fixture.writer(), vec![0; 64 << 10]);
    for _ in 0..64 {
        random.fill(&mut noise);
        writer.push(Tag::HOST_WRITE, &noise, Order::Global);
    }
    fixture.recording.drain(None);
    let (files, before) = (fixture.files(), bytes_read());
    assert!(files.trace.len() > 2 << 20);
    files.recover_and(|_, outcome| assert!(matches!(outcome, Ok(Finish::Finished(_)))));
    assert!(bytes_read() - before < 64 << 10, "{}", bytes_read() - before);
}
