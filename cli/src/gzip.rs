//! Unpacks a gzipped trace into a file without a name, which therefore cannot be left behind.

use std::env;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::os::unix::fs::FileExt;
use std::path::Path;

use flate2::bufread::GzDecoder;
use vkpin_format::{Error, Trace};
use vkpin_system::file::check_size_limit;

/// A trace is compressed already, so a file that grows more than this is out to fill the disk.
const MOST_GROWTH: u64 = 32;
const ALWAYS_ALLOWED_BYTES: u64 = 64 << 20;
const MAGIC: [u8; 2] = [0x1f, 0x8b];
const STEP_BYTES: u64 = 1 << 20;

/// The file at `path`, if it is gzipped, whatever its name.
pub fn open(path: &Path) -> Option<File> {
    // Opening a pipe would wait for a writer.
    let (file, mut magic) = (path.is_file().then(|| File::open(path))?.ok()?, [0; 2]);
    file.read_exact_at(&mut magic, 0).ok()?;
    (magic == MAGIC).then_some(file)
}

/// The error reads well after the file's name and a colon.
pub fn read_trace(packed: File, allow_truncated: bool) -> Result<Trace, String> {
    let size = packed.metadata().map_or(0, |it| it.len());
    let limit = size.saturating_mul(MOST_GROWTH).max(ALWAYS_ALLOWED_BYTES);
    let unpacked = unpack(packed, limit)?;
    Trace::from_file(unpacked, allow_truncated).map_err(inside)
}

fn unpack(packed: File, limit: u64) -> Result<File, String> {
    let mut unpacked = tempfile::tempfile().map_err(no_room)?;
    let (mut decoder, mut bytes, mut size) =
        (GzDecoder::new(BufReader::new(packed)), Vec::new(), 0);
    loop {
        bytes.clear();
        let read = (&mut decoder).take(STEP_BYTES).read_to_end(&mut bytes);
        size += bytes.len() as u64;
        if size > limit {
            return Err(format!(
                "a gzip file that unpacks to more than {MOST_GROWTH} times its size, which is not like a trace; \
                 if you trust it, unpack it with `gunzip`"
            ));
        }
        check_size_limit(size).and_then(|()| unpacked.write_all(&bytes)).map_err(no_room)?;
        match read {
            Ok(0) => {
                // Another member may follow, or padding, as on a tape.
                let mut rest = decoder.into_inner();
                if !rest.fill_buf().is_ok_and(|next| next.first() == MAGIC.first()) {
                    return Ok(unpacked);
                }
                decoder = GzDecoder::new(rest);
            }
            Ok(_) if size <= STEP_BYTES => check_kind(&unpacked)?,
            Ok(_) => {}
            // The trace itself tells whether any of it is missing.
            Err(error) if error.kind() == io::ErrorKind::UnexpectedEof && size > 0 => {
                return Ok(unpacked);
            }
            Err(error) => return Err(format!("a damaged gzip file: {error}; copy it again")),
        }
    }
}

/// Spares unpacking the rest of a file whose beginning is not that of a trace.
fn check_kind(beginning: &File) -> Result<(), String> {
    match Trace::from_file(beginning.try_clone().map_err(no_room)?, false) {
        Err(error @ (Error::NotATrace(_) | Error::Packed { .. } | Error::Newer(_))) => {
            Err(inside(error))
        }
        _ => Ok(()),
    }
}

fn inside(error: Error) -> String {
    format!("once unpacked, {error}")
}

fn no_room(error: io::Error) -> String {
    format!(
        "cannot be unpacked in {}: {error}; set TMPDIR to a writable folder with room, or unpack it with `gunzip`",
        env::temp_dir().display()
    )
}
