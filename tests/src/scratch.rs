//! One test's scratch folder and environment.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::{env, fs, thread};

use serde_json::Value;
use tempfile::TempDir;
use vkpin_test_drivers::Tree;

use crate::artifacts::profile_folder;
use crate::{Cmd, Driver, Json};

/// The trace that [`Test::capture`] writes and [`Test::replay`] reads.
pub const TRACE: &str = "t.vkpin";

/// The trace that [`Test::trim`] writes.
pub const CUT: &str = "cut.vkpin";

/// How much a capture records.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// What decides an address.
    Default,
    /// Everything: `--full`.
    Full,
}

impl Depth {
    /// Both depths.
    pub const BOTH: [Self; 2] = [Self::Default, Self::Full];
}

/// A scratch folder and a driver. The folder is kept if the test fails.
pub struct Test {
    driver: Driver,
    tree: Option<Tree>,
    root: TempDir,
}

impl Test {
    /// Starts a test whose commands see `driver` alone.
    pub fn on(driver: Driver) -> Self {
        let root = tempfile::Builder::new()
            .prefix("vkpin-test-")
            .tempdir()
            .expect("create a scratch folder");
        for folder in ["work", "home", "tmp", "harness"] {
            fs::create_dir(root.path().join(folder)).expect("fill the scratch folder");
        }
        Self { driver, tree: None, root }
    }

    /// Starts a test whose commands also see the engines. `driver` is one of Mesa 26.
    pub fn with_engines(driver: Driver) -> Self {
        let mut test = Self::on(driver);
        test.tree = Some(Tree::engines());
        test
    }

    /// The driver that commands run on.
    pub fn driver(&self) -> Driver {
        self.driver
    }

    /// A path in the commands' working folder, which starts empty.
    pub fn path(&self, name: impl AsRef<Path>) -> PathBuf {
        self.root.path().join("work").join(name)
    }

    /// The commands' home, which holds `XDG_CACHE_HOME` (`.cache`) and `XDG_DATA_HOME` (`.local/share`).
    pub fn home(&self) -> PathBuf {
        self.root.path().join("home")
    }

    /// The contents of a file in the working folder.
    #[track_caller]
    pub fn read(&self, name: impl AsRef<Path>) -> Vec<u8> {
        let path = self.path(name);
        fs::read(&path).unwrap_or_else(|error| panic!("cannot read {}: {error}", path.display()))
    }

    /// Writes a file in the working folder.
    #[track_caller]
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::write(&path, contents)
            .unwrap_or_else(|error| panic!("cannot write {}: {error}", path.display()));
    }

    /// Any command line, split at white space. Nothing is inherited from the caller's environment but `PATH`.
    pub fn cmd(&self, line: &str) -> Cmd {
        let mut words = line.split_whitespace();
        self.program(words.next().expect("a command line names a program")).args(words)
    }

    /// A command without arguments, for a program whose path may hold white space.
    pub fn program(&self, program: impl AsRef<Path>) -> Cmd {
        let inherited = env::var_os("PATH").unwrap_or_default();
        let path =
            env::join_paths([profile_folder()].into_iter().chain(env::split_paths(&inherited)));
        let home = self.home();
        Cmd::new(program.as_ref(), &self.path(""), self.root.path().join("harness"), self.driver)
            .within(self.tree.clone())
            .env("PATH", path.expect("the target folder's path has no colon"))
            .env("TMPDIR", self.root.path().join("tmp"))
            .env("XDG_RUNTIME_DIR", self.root.path().join("tmp"))
            .env("XDG_CACHE_HOME", home.join(".cache"))
            .env("XDG_DATA_HOME", home.join(".local/share"))
            // The loader looks for the system's layers in these two.
            .env("XDG_DATA_DIRS", home.join("none"))
            .env("XDG_CONFIG_DIRS", home.join("none"))
            .env("HOME", home)
            // Backtraces for panics, but not for ordinary errors.
            .env("RUST_BACKTRACE", "1")
            .env("RUST_LIB_BACKTRACE", "0")
    }

    /// `vkpin capture -o t.vkpin [--full] -- APPLICATION`.
    pub fn capture(&self, depth: Depth, application: &str) -> Cmd {
        let full = if depth == Depth::Full { "--full" } else { "" };
        self.cmd(&format!("vkpin capture -o {TRACE} {full} -- {application}"))
    }

    /// `vkpin replay t.vkpin --json OPTIONS`.
    pub fn replay(&self, options: &str) -> Cmd {
        self.cmd(&format!("vkpin replay {TRACE} --json {options}"))
    }

    /// `vkpin trim t.vkpin -o cut.vkpin OPTIONS`.
    pub fn trim(&self, options: &str) -> Cmd {
        self.cmd(&format!("vkpin trim {TRACE} -o {CUT} {options}"))
    }

    /// `vkpin replay cut.vkpin --json OPTIONS`.
    pub fn replay_cut(&self, options: &str) -> Cmd {
        self.cmd(&format!("vkpin replay {CUT} --json {options}"))
    }

    /// Asserts that the cut of `range` is identical, as valid as the whole trace, and different with `fault`.
    /// Returns its report.
    #[track_caller]
    pub fn assert_cut_holds(&self, range: &str, fault: &str) -> Value {
        self.trim(range).ok();
        let report = self.replay_cut("").identical();
        assert!(report.number("results.checked") > 0, "nothing was compared in {report}");
        let errors = self.replay_cut("").validated().ok();
        if !errors.vuids().is_empty() {
            errors.no_vuids_beyond(&self.replay("").validated().run());
        }
        self.replay_cut("").faults(fault).different();
        report
    }

    /// What `vkpin info t.vkpin --json` prints.
    #[track_caller]
    pub fn info(&self) -> Value {
        self.cmd(&format!("vkpin info {TRACE} --json")).ok().json()
    }

    /// The rows of `vkpin addresses t.vkpin --json`.
    #[track_caller]
    pub fn addresses(&self) -> Vec<Value> {
        self.cmd(&format!("vkpin addresses {TRACE} --json")).ok().json_lines()
    }

    /// Asserts that the trace holds each of the addresses that a program printed.
    #[track_caller]
    pub fn assert_recorded(&self, printed: &[(String, u64)]) {
        assert!(!printed.is_empty(), "the program printed no address");
        let rows = self.addresses();
        let recorded: BTreeSet<u64> = rows
            .iter()
            .filter(|row| !row["address"].is_null())
            .map(|row| row.address("address"))
            .collect();
        let absent: Vec<_> =
            printed.iter().filter(|(_, address)| !recorded.contains(address)).collect();
        assert!(absent.is_empty(), "the trace made on {:?} lacks {absent:x?}", self.driver);
    }
}

impl Drop for Test {
    fn drop(&mut self) {
        if thread::panicking() {
            self.root.disable_cleanup(true);
            eprintln!(
                "the files of this test on {:?} are kept in {}",
                self.driver,
                self.path("").display()
            );
        }
    }
}
