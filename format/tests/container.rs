//! The file as a whole: every byte is under some check.

mod forge;

use std::fs::{self, OpenOptions};
use std::path::Path;

use forge::{Forge, INDEX, RECORDS, SUMMARY};
use tempfile::NamedTempFile;
use vkpin_format::{Depth, Ending, Error, Event, Start, Tag, Trace, Writer, limits};

type Contents = Vec<(Tag, Vec<u8>)>;

fn start(depth: Depth) -> (Tag, Vec<u8>) {
    let mut body = Vec::new();
    Start { depth, ..Start::default() }.encode(&mut body);
    (Tag::START, body)
}

/// A start, and then bodies of each length around those that are stored as differences.
fn contents(count: usize) -> Contents {
    let mut random = fastrand::Rng::with_seed(1);
    let rest = (1..count).map(|_| {
        let tag = Tag(random.choice([3, 20, 21, 60_000]).unwrap());
        (tag, (0..random.usize(..140)).map(|_| random.u8(..)).collect())
    });
    [start(Depth::Addresses)].into_iter().chain(rest).collect()
}

fn written(contents: &Contents, in_a_chunk: usize) -> Vec<u8> {
    let file = NamedTempFile::new().unwrap();
    let mut writer = Writer::create(&file).unwrap();
    for chunk in contents.chunks(in_a_chunk) {
        chunk.iter().for_each(|(tag, body)| writer.push(*tag, body).unwrap());
        writer.flush().unwrap();
    }
    writer.finish(Ending::Exited(0)).unwrap();
    fs::read(file).unwrap()
}

fn read_all(trace: &Trace) -> Result<Contents, Error> {
    let (mut records, mut contents) = (trace.records(), Vec::new());
    while let Some(record) = records.read()? {
        assert_eq!(record.number, contents.len() as u64);
        contents.push((record.tag, record.body.to_vec()));
    }
    Ok(contents)
}

fn file_of(bytes: &[u8]) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    fs::write(&file, bytes).unwrap();
    file
}

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    let outcome = Trace::open(file_of(bytes)).and_then(|trace| read_all(&trace));
    let message = outcome.map(drop).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

/// The summary of a trace with just these records.
fn summary_of(contents: Contents) -> Vec<u8> {
    forge::chunks(&written(&contents, 9)).pop().unwrap().2
}

/// A sound start, then what `rest` adds, then a summary that counts two records.
fn forged(rest: impl FnOnce(&mut Forge)) -> Vec<u8> {
    let mut forge = Forge::new(1);
    forge.record(1, &start(Depth::Addresses).1);
    rest(&mut forge);
    forge.finish(&summary_of(vec![start(Depth::Addresses), (Tag(3), Vec::new())]))
}

#[test]
fn records_come_back_as_written_from_any_chunk() {
    let contents = contents(3000);
    let trace = Trace::open(file_of(&written(&contents, 700))).unwrap();
    assert!(read_all(&trace).unwrap() == contents && trace.is_complete());
    for (wanted, first) in [(699, 0), (700, 700), (u64::MAX, 2800)] {
        let mut records = trace.records_near(wanted);
        let record = records.read().unwrap().unwrap();
        assert_eq!((record.number, record.body), (first, &contents[first as usize].1[..]));
    }
}

#[test]
fn every_flipped_byte_is_found_and_placed() {
    let whole = written(&contents(6), 2);
    for at in 0..whole.len() {
        for mask in [1 << (at % 8), 0xff] {
            let mut flipped = whole.clone();
            flipped[at] ^= mask;
            // Allowing a cut excuses no damage.
            match Trace::open_truncated(file_of(&flipped)).err() {
                Some(Error::Damaged { offset, .. }) => assert!(offset <= at as u64),
                other => panic!("byte {at}: {other:?}"),
            }
        }
    }
    assert_refused(&[whole, vec![0]].concat(), "bytes after the end mark");
}

#[test]
fn every_cut_is_found_and_costs_only_the_tail() {
    let contents = contents(6);
    let (whole, mut kept) = (written(&contents, 2), Vec::new());
    for length in 1..whole.len() {
        let file = file_of(&whole[..length]);
        for error in [Trace::open(&file).err(), Trace::peek(&file).err()] {
            let is_right =
                matches!(error, Some(Error::Truncated { offset }) if offset <= length as u64);
            assert!(is_right, "{length} bytes: {error:?}");
        }
        if let Ok(trace) = Trace::open_truncated(&file) {
            let read = read_all(&trace).unwrap();
            assert!(contents.starts_with(&read) && !trace.is_complete());
            kept.push(trace.summary().records);
        }
    }
    kept.dedup();
    assert_eq!(kept, [2, 4, 6]);
}

#[test]
fn a_file_that_shrinks_or_changes_while_open_gives_an_error() {
    let whole = written(&contents(100), 10);
    let after = |change: &dyn Fn(&Path)| {
        let file = file_of(&whole);
        let trace = Trace::open(&file).unwrap();
        let mut records = trace.records();
        records.read().unwrap();
        change(file.path());
        std::iter::repeat_with(|| records.read().map(|it| it.map(drop).unwrap()))
            .find_map(Result::err)
    };
    let half = whole.len() / 2;
    let shrink = |path: &Path| {
        OpenOptions::new().write(true).open(path).unwrap().set_len(half as u64).unwrap()
    };
    assert!(matches!(after(&shrink), Some(Error::Truncated { .. })));
    let overwrite = |path: &Path| {
        let file = OpenOptions::new().write(true).open(path).unwrap();
        std::os::unix::fs::FileExt::write_all_at(&file, &[0; 64], half as u64).unwrap();
    };
    assert!(matches!(after(&overwrite), Some(Error::Damaged { .. })));
}

#[test]
fn a_newer_version_is_named_before_anything_else_is_read() {
    let newer = vkpin_format::FORMAT_VERSION + 1;
    let file = file_of(&Forge::new(newer).bytes);
    assert!(matches!(Trace::open(&file), Err(Error::Newer(version)) if version == newer));
    assert!(matches!(Trace::peek(&file), Err(Error::Newer(_))));
}

#[test]
fn a_file_built_from_the_specification_opens() {
    let trace = Trace::open(file_of(&forged(|forge| _ = forge.record(3, b"abc")))).unwrap();
    assert_eq!(read_all(&trace).unwrap()[1], (Tag(3), b"abc".to_vec()));
}

#[test]
fn sound_checksums_do_not_excuse_a_chunk_that_lies() {
    let with_raw = |raw: &[u8]| forged(|forge| _ = forge.chunk(RECORDS, 1, raw));
    assert_refused(&with_raw(&[3, 0, 2, 7]), "runs past the end");
    assert_refused(&with_raw(&[3, 0, 1, 7, 7]), "bytes after its last record");

    let stored = zstd::bulk::compress(&[0; 1 << 20], 1).unwrap();
    let claiming = |size| forged(|forge| _ = forge.stored_chunk(RECORDS, 1, size as u32, &stored));
    assert_refused(&claiming(3), "does not decompress to its stated size");
    assert_refused(&claiming(2 << 20), "does not decompress to its stated size");
    assert_refused(&claiming(limits::CHUNK_BYTES + 1), "size is beyond the limit");

    assert_refused(&forged(|forge| _ = forge.chunk(SUMMARY, 0, &[])), "out of place");
    assert_refused(&forged(|forge| forge.index[0][1] = 1), "the index does not match");
    let large = limits::INDEX_BYTES as u32 + 1;
    assert_refused(
        &forged(|forge| _ = forge.stored_chunk(INDEX, 0, large, &[])),
        "beyond the limit",
    );
}

#[test]
fn the_summary_must_agree_with_the_records() {
    let ending_in = |summary: &[u8]| {
        let mut forge = Forge::new(1);
        forge.record(1, &start(Depth::Full).1);
        forge.finish(summary)
    };
    let mut summary = summary_of(vec![start(Depth::Full)]);
    assert!(Trace::open(file_of(&ending_in(&summary))).is_ok());
    assert_refused(&ending_in(&summary_of(vec![start(Depth::Addresses)])), "does not match it");
    assert_refused(&forged(|_| ()), "the summary does not match the chunks");
    assert_refused(&ending_in(&vec![0; limits::SUMMARY_BYTES + 1]), "beyond the limit");
    let count_of_starts = summary.len() - 6;
    summary[count_of_starts] += 1;
    assert_refused(&ending_in(&summary), "the summary does not match the chunks");
}

#[test]
fn a_trace_begins_with_a_start() {
    for contents in [Vec::new(), vec![(Tag(3), Vec::new()), start(Depth::Full)]] {
        assert_refused(&written(&contents, 9), "does not begin with a start record");
    }
}

#[test]
fn the_writer_refuses_a_record_that_no_reader_would_take() {
    let mut writer = Writer::create(NamedTempFile::new().unwrap()).unwrap();
    let error = writer.push(Tag(3), &vec![0; limits::RECORD_BYTES + 1]).unwrap_err();
    assert!(error.to_string().contains("larger than a trace can hold"));
}

#[test]
fn nothing_holds_the_file_once_its_readers_are_dropped() {
    let file = file_of(&written(&contents(3000), 1000)).into_temp_path();
    let path = file.canonicalize().unwrap();
    for _ in 0..20 {
        drop(Trace::open(&path).unwrap().records());
        let open = fs::read_dir("/proc/self/fd").unwrap().flatten();
        assert!(open.flat_map(|entry| fs::read_link(entry.path())).all(|target| target != path));
    }
}
