//! A copy of the checkout to install from.

use std::env;
use std::fs::{self, File};
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};
use std::process::Command;

use vkpin_test_drivers::{forget_calling_package, target, workspace};

/// A git repository of the working tree, a cargo home and a target folder. Dropping this takes all
/// three away from where the build saw them.
pub struct Sources {
    root: PathBuf,
    kept_target: PathBuf,
    _only_user: File,
}

impl Sources {
    pub fn copy() -> Self {
        // The paths and the files' times are the same in each run, so that cargo rebuilds only what changed.
        let folder = target().join("install-test");
        fs::create_dir_all(&folder).unwrap();
        let lock = File::create(folder.join("lock")).unwrap();
        lock.lock().unwrap();
        let sources = Self {
            root: folder.join("live"),
            kept_target: folder.join("kept-target"),
            _only_user: lock,
        };
        sources.put_away();
        fs::create_dir_all(sources.checkout()).unwrap();
        if sources.kept_target.exists() {
            fs::rename(&sources.kept_target, sources.root.join("target")).unwrap();
        }
        sources.commit_working_tree();
        sources.share_downloads();
        sources
    }

    pub fn url(&self) -> String {
        format!("file://{}", self.checkout().display())
    }

    /// A cargo command in the copy; `arguments` is split at white space.
    pub fn cargo(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO"));
        command
            .args(arguments.split_whitespace())
            .current_dir(self.checkout())
            .env("CARGO_HOME", self.root.join("cargo-home"))
            .env("CARGO_TARGET_DIR", self.root.join("target"))
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
            .env("CARGO_PROFILE_RELEASE_LTO", "off")
            // The test runner put its own target folder here.
            .env_remove("LD_LIBRARY_PATH");
        forget_calling_package(&mut command);
        command
    }

    fn checkout(&self) -> PathBuf {
        self.root.join("checkout")
    }

    fn commit_working_tree(&self) {
        let git = |arguments: &str| {
            let mut command = Command::new("git");
            command.current_dir(self.checkout()).args(arguments.split_whitespace());
            command.env("GIT_CONFIG_GLOBAL", "/dev/null").env("GIT_CONFIG_NOSYSTEM", "1");
            // A git hook that runs the tests has these point at the real repository.
            for name in ["GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE"] {
                command.env_remove(name);
            }
            command
        };
        run(&mut git("init --quiet"));
        // Listed by the new repository, since the original may be an unpacked archive.
        let mut list = git("ls-files -z --others --exclude-standard");
        let files = run(list.current_dir(workspace()).env("GIT_DIR", self.checkout().join(".git")));
        let copy = ["--parents", "--preserve=timestamps", "--target-directory"];
        run(Command::new("cp")
            .current_dir(workspace())
            .args(copy)
            .arg(self.checkout())
            .args(files.split_terminator('\0')));
        run(&mut git("add --all"));
        run(&mut git("-c user.name=test -c user.email= commit --quiet --message=Copy"));
    }

    /// The downloaded crates are shared, but cargo's own clone of the repository must go with the copy.
    fn share_downloads(&self) {
        let real = env::var_os("CARGO_HOME")
            .map_or_else(|| env::home_dir().unwrap().join(".cargo"), PathBuf::from);
        let home = self.root.join("cargo-home");
        fs::create_dir(&home).unwrap();
        for name in ["registry", "config.toml"].into_iter().filter(|name| real.join(name).exists())
        {
            symlink(real.join(name), home.join(name)).unwrap();
        }
    }

    fn put_away(&self) {
        let live_target = self.root.join("target");
        if live_target.exists() {
            remove(&self.kept_target);
            fs::rename(live_target, &self.kept_target).unwrap();
        }
        remove(&self.root);
    }
}

impl Drop for Sources {
    fn drop(&mut self) {
        self.put_away();
    }
}

/// Runs a build tool in the caller's environment, and returns its standard output.
#[track_caller]
pub fn run(command: &mut Command) -> String {
    let output =
        command.output().unwrap_or_else(|error| panic!("cannot start {command:?}: {error}"));
    assert!(
        output.status.success(),
        "{command:?} failed:\n{}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8_lossy(&output.stdout).into_owned()
}

fn remove(folder: &Path) {
    if folder.exists() {
        fs::remove_dir_all(folder).unwrap();
    }
}
