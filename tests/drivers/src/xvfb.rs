//! A private X server.

use std::io::{self, BufRead, BufReader};
use std::process::{Child, Command, Stdio};

const ATTEMPTS: usize = 6;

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

/// Runs a program again, a few times at most, if what it `printed` shows that it lost a race of its own.
///
/// glmark2 on Zink destroys its window while lavapipe 25 may still be presenting to it on another
/// thread, with or without a layer. Xlib then ends the process with exit code 1.
pub fn repeat_if_window_closed_early<T>(
    mut run: impl FnMut() -> T,
    printed: impl Fn(&T) -> String,
) -> T {
    let lost = |text: String| text.contains("BadDrawable") && text.contains("X_PutImage");
    (1..ATTEMPTS).map(|_| run()).find(|outcome| !lost(printed(outcome))).unwrap_or_else(run)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_race_is_repeated_and_not_for_ever() {
        const RACE: &str = "X Error: BadDrawable\nMajor opcode: 72 (X_PutImage)";
        let outcome = |outputs: &[&'static str]| {
            let mut outputs = outputs.iter();
            repeat_if_window_closed_early(|| *outputs.next().unwrap(), ToString::to_string)
        };
        assert_eq!(outcome(&[RACE, RACE, "done"]), "done");
        assert_eq!(outcome(&["X Error: BadMatch", "done"]), "X Error: BadMatch");
        assert_eq!(outcome(&[RACE; ATTEMPTS]), RACE);
    }
}
