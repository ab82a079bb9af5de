//! Fills a corpus folder for each target: `seed CORPUS TRACE...`

use std::error::Error;
use std::fs;
use std::path::PathBuf;

use vkpin_format::{CommandId, Ending, Trace, Writer};
use vkpin_fuzz::{forge, scratch_path};

/// Longer inputs only slow the fuzzer down.
const LONGEST: usize = 16 << 10;

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args_os().skip(1).map(PathBuf::from);
    let corpus = arguments.next().ok_or("usage: seed CORPUS TRACE...")?;
    let add = |target: &str, parts: &[&[u8]]| {
        let (folder, bytes) = (corpus.join(target), parts.concat());
        if bytes.len() > LONGEST {
            return Ok(());
        }
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("{:016x}", xxhash_rust::xxh3::xxh3_64(&bytes))), bytes)
    };
    for command in CommandId::all() {
        add("record", &[&command.number().to_le_bytes(), &[1; 96]])?;
    }
    for path in arguments {
        let (mut records, bytes) = (Trace::open(&path)?.records(), fs::read(&path)?);
        add("file", &[&bytes])?;
        let mut writer = Writer::create(scratch_path())?;
        let mut ring = Vec::new();
        while let Some(record) = records.read()? {
            add("record", &[&record.tag.0.to_le_bytes(), record.body])?;
            if ring.len() < 2048 {
                writer.push(record.tag, record.body)?;
                let length_and_tag = record.body.len() as u64 | u64::from(record.tag.0) << 32;
                ring.extend([record.number * 2, length_and_tag].map(u64::to_le_bytes).concat());
                ring.extend(record.body);
                ring.resize(ring.len().next_multiple_of(16), 0);
            }
        }
        writer.finish(Ending::Unknown)?;
        let chunks = forge::chunks(&fs::read(scratch_path())?);
        let [(_, count, raw), _index, (.., summary)] = &chunks[..] else { continue };
        let sizes = [*count as u16, summary.len() as u16].map(u16::to_le_bytes);
        add("chunks", &[sizes.as_flattened(), summary, raw])?;
        fs::remove_file(scratch_path())?;
        add("journal", &[&[0; 16], &ring.len().to_le_bytes(), &[0; 16], &ring])?;
    }
    Ok(())
}
