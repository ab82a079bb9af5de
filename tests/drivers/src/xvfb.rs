//! A private X server.

use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command, Stdio};

/// An X server without a screen, which ends when this is dropped.
pub struct Xvfb {
    server: Child,
    display: String,
}

impl Xvfb {
    /// Starts a server on a free display, and waits until it accepts clients.
    pub fn start() -> io::Result<Self> {
        let server = Command::new("Xvfb")
            // Without -noreset, a client that connects just as the last one leaves is turned away.
            .args([
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1024x768x24",
                "-nolisten",
                "tcp",
                "-noreset",
            ])
            .stdout(Stdio::piped())
            .stderr(Stdio::null())
            .spawn()
            .map_err(|error| {
                io::Error::other(format!("cannot start Xvfb ({error}): run `cargo xtask setup`"))
            })?;
        let mut xvfb = Self { server, display: String::new() };
        let mut number = String::new();
        if BufReader::new(xvfb.server.stdout.as_mut().expect("stdout is piped"))
            .read_line(&mut number)?
            == 0
        {
            return Err(io::Error::other("Xvfb ended before it had opened a display"));
        }
        xvfb.display = format!(":{}", number.trim());
        Ok(xvfb)
    }

    /// The value for `DISPLAY`.
    pub fn display(&self) -> &str {
        &self.display
    }
}

impl Drop for Xvfb {
    fn drop(&mut self) {
        // SAFETY: `kill` takes no pointer. SIGTERM lets the server remove its socket.
        unsafe { libc::kill(self.server.id().cast_signed(), libc::SIGTERM) };
        let _ = self.server.wait();
    }
}
