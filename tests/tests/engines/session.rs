//! One engine on one driver.

use vkpin_test_drivers::repeat_if_window_closed_early;
use vkpin_tests::{Cmd, Depth, Driver, Engine, Test, Xvfb};

pub struct Session {
    pub test: Test,
    engine: Engine,
    server: Xvfb,
}

impl Session {
    pub fn new(engine: Engine, driver: Driver) -> Self {
        Self { test: Test::with_engines(driver), engine, server: Xvfb::start().unwrap() }
    }

    /// Runs the engine without vkpin, and gives its answer.
    pub fn bare(&self) -> String {
        self.run(|| self.test.cmd("env"))
    }

    /// Captures the engine, and gives its answer.
    pub fn capture(&self, depth: Depth) -> String {
        self.run(|| self.test.capture(depth, ""))
    }

    fn run(&self, launcher: impl Fn() -> Cmd) -> String {
        let once = || self.prepare(launcher()).args(self.engine.command_line()).run();
        let output =
            repeat_if_window_closed_early(|| self.cleanly(once), |run| run.stderr.clone()).ok();
        match self.engine.answer(&output.stdout) {
            Some(answer) => answer.to_owned(),
            None => output.fail("the engine did not finish its work"),
        }
    }

    fn cleanly<T>(&self, run: impl FnOnce() -> T) -> T {
        let _even_after_a_panic = CleanUp(self);
        run()
    }

    fn prepare(&self, command: Cmd) -> Cmd {
        // An engine may wait for ever on a device that is lost.
        command.env("MESA_VK_ABORT_ON_DEVICE_LOSS", "1").display(&self.server).with(|command| {
            self.engine.set_environment(self.test.driver(), command);
        })
    }
}

struct CleanUp<'a>(&'a Session);

impl Drop for CleanUp<'_> {
    fn drop(&mut self) {
        if let Some(line) = self.0.engine.clean_up() {
            // It fails if nothing was left.
            self.0.prepare(self.0.test.cmd("env")).args(line).run();
        }
    }
}
