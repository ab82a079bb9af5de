//! Writing to standard error from inside somebody else's process.

use std::os::fd::AsFd;
use std::time::Duration;

use rustix::io::{Errno, retry_on_intr};

use crate::signal::{SIGPIPE, SignalSet};

/// Writes `bytes` in one system call, unless the kernel takes only a part. A closed or full stream is
/// ignored. No lock is taken, so this also works in a forked child.
pub fn write(bytes: &[u8]) {
    write_quietly(std::io::stderr(), bytes);
}

fn write_quietly(stream: impl AsFd, mut bytes: &[u8]) {
    // A pipe that has lost its reader raises this signal, which kills most C programs.
    let broken_pipe = SignalSet::of([SIGPIPE]);
    let mask = broken_pipe.block();
    while !bytes.is_empty() {
        match retry_on_intr(|| rustix::io::write(&stream, bytes)) {
            Ok(written @ 1..) => bytes = &bytes[written..],
            Err(Errno::PIPE) => {
                broken_pipe.take(Some(Duration::ZERO));
                break;
            }
            _ => break,
        }
    }
    mask.become_mask();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pipe_without_a_reader_leaves_no_signal_behind() {
        let ((reader, writer), broken_pipe) = (std::io::pipe().unwrap(), SignalSet::of([SIGPIPE]));
        drop(reader);
        // A blocked signal stays pending, although Rust programs ignore this one.
        broken_pipe.block();
        assert_eq!(rustix::io::write(&writer, b"x"), Err(Errno::PIPE));
        assert_eq!(broken_pipe.take(Some(Duration::ZERO)), Some(SIGPIPE));
        write_quietly(&writer, b"x");
        assert_eq!(broken_pipe.take(Some(Duration::ZERO)), None);
    }
}
