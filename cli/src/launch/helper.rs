//! Child processes that run this binary again, to keep a driver out of the parent.

use std::process::{Child, Command, ExitStatus};
use std::time::Duration;
use std::{env, io};

use vkpin_system::child::{self, ExitWatch};

/// Runs a subcommand in a process that dies with this one.
pub fn command(subcommand: &str) -> io::Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    child::kill_with_parent(command.arg(subcommand));
    Ok(command)
}

/// Ends a helper from within, without exit handlers: a driver's could hang on objects that are still alive.
pub fn exit() -> ! {
    vkpin_system::process::exit_without_handlers()
}

/// A running child, which is killed when this is dropped.
pub struct Helper {
    child: Child,
    exit: ExitWatch,
}

impl Helper {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        child::keep_exit_statuses();
        let child = command.spawn()?;
        log::debug!("started process {} for {:?}", child.id(), Vec::from_iter(command.get_args()));
        Ok(Self { exit: ExitWatch::new(&child), child })
    }

    /// How it ended, if it does so within `timeout`, rounded up to a tenth of a second.
    pub fn wait_for(&mut self, timeout: Duration) -> io::Result<Option<ExitStatus>> {
        /// An old kernel does not wake us when the child ends, so each sleep is short.
        const STEP: Duration = Duration::from_millis(100);
        for _ in 0..timeout.as_millis().div_ceil(STEP.as_millis()) {
            self.exit.sleep(STEP);
            if let Some(exit) = self.child.try_wait()? {
                log::debug!("process {} ended: {exit}", self.child.id());
                return Ok(Some(exit));
            }
        }
        Ok(None)
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            log::debug!("killing process {}", self.child.id());
            _ = self.child.kill();
            // Not for ever: a process that is stuck in a kernel driver may never go.
            _ = self.wait_for(Duration::from_secs(5));
        }
    }
}
