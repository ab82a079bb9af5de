//! Getting Debian packages: installed, or unpacked in a private folder.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;

use crate::process::{Run, is_installed};

const KEYRING: &str = "/usr/share/keyrings/debian-archive-keyring.gpg";

pub fn is_debian() -> bool {
    os_release("ID").as_deref() == Some("debian")
}

/// Installs packages on the system.
pub fn install(packages: &[&str]) -> Result<()> {
    // SAFETY: `geteuid` takes nothing and cannot fail.
    let is_root = unsafe { libc::geteuid() } == 0;
    let list = packages.join(" ");
    ensure!(
        is_root || is_installed("sudo"),
        "there is no sudo; as root, run `apt-get install {list}`"
    );
    eprintln!("Installing with {}apt-get: {list}", if is_root { "" } else { "sudo " });
    let apt_get = || {
        let mut command = Command::new(if is_root { "env" } else { "sudo" });
        command.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]);
        command
    };
    // One unreachable source fails the update, though the packages may well come from another.
    if let Err(error) = apt_get().arg("update").run() {
        eprintln!("warning: {error:#}");
    }
    apt_get().args(["install", "--yes", "--no-install-recommends"]).args(packages).run()
}

/// Unpacks packages of another Debian suite as `destination`. The system's apt state stays as it is.
pub fn unpack(suite: &str, packages: &[&str], destination: &Path) -> Result<()> {
    let download = Download::start(suite, packages, destination)?;
    download.apt_get().arg("download").args(packages).read()?;
    replace(destination, &download.extract()?)
}

/// Like [`unpack`], with every package that these depend on. No package's script runs: `finish` gets the
/// unpacked folder to do what is needed of them, and nothing is replaced if it fails.
pub fn unpack_with_dependencies(
    suite: &str,
    packages: &[&str],
    destination: &Path,
    finish: impl FnOnce(&Path) -> Result<()>,
) -> Result<()> {
    let download = Download::start(suite, packages, destination)?;
    let install = ["install", "--yes", "--download-only", "--no-install-recommends"];
    download.apt_get().args(install).args(packages).read()?;
    let tree = download.extract()?;
    finish(&tree)?;
    replace(destination, &tree)
}

/// An apt state of its own, in which nothing is installed.
struct Download {
    state: TempDir,
}

impl Download {
    const PACKAGES: &str = "cache/archives";

    fn start(suite: &str, packages: &[&str], destination: &Path) -> Result<Self> {
        let what =
            format!("{} from Debian {suite} into {}", packages.join(", "), destination.display());
        ensure!(
            is_debian(),
            "this is not Debian; unpack {what} by hand (`dpkg -x`), then try again"
        );
        eprintln!("Unpacking {what}");

        let parent = destination.parent().context("the destination lies in a folder")?;
        fs::create_dir_all(parent)?;
        let download = Self { state: tempfile::tempdir_in(parent)? };
        let state = download.state.path();
        for folder in ["lists/partial", "cache/archives/partial", "empty"] {
            fs::create_dir_all(state.join(folder))?;
        }
        fs::write(state.join("status"), "")?;
        fs::write(
            state.join("sources.list"),
            format!("deb [signed-by={KEYRING} target=Packages] {} {suite} main\n", mirror()?),
        )?;
        download.apt_get().args(["update", "--error-on=any"]).read()?;
        Ok(download)
    }

    fn apt_get(&self) -> Command {
        let state = self.state.path();
        let mut command = Command::new("apt-get");
        command.current_dir(state.join(Self::PACKAGES)).arg("-qq");
        for (option, name) in [
            ("Dir::Etc::SourceList", "sources.list"),
            ("Dir::Etc::SourceParts", "empty"),
            ("Dir::State::Lists", "lists"),
            ("Dir::State::Status", "status"),
            ("Dir::Cache", "cache"),
        ] {
            command.arg("-o").arg(format!("{option}={}", state.join(name).display()));
        }
        // sid's index expires within a week, sooner than some mirrors renew it. Its signature is still checked.
        command.args(["-o", "Acquire::Check-Valid-Until=false"]);
        command
    }

    /// Unpacks all that was downloaded into one folder, which lasts as long as `self`.
    fn extract(&self) -> Result<PathBuf> {
        let tree = self.state.path().join("tree");
        for entry in fs::read_dir(self.state.path().join(Self::PACKAGES))? {
            let package = entry?.path();
            if package.extension().is_some_and(|extension| extension == "deb") {
                Command::new("dpkg").arg("-x").arg(package).arg(&tree).read()?;
            }
        }
        Ok(tree)
    }
}

/// The folder appears whole or not at all, so an interrupted run is not taken for a finished one.
fn replace(destination: &Path, tree: &Path) -> Result<()> {
    if destination.exists() {
        fs::remove_dir_all(destination)?;
    }
    fs::rename(tree, destination)
        .with_context(|| format!("cannot create {}", destination.display()))
}

/// The address of the mirror that the system takes its own release from.
fn mirror() -> Result<String> {
    let codename = os_release("VERSION_CODENAME").unwrap_or_default();
    let sources = Command::new("apt-get")
        .args(["indextargets", "--no-release-info", "--format", "$(RELEASE) $(REPO_URI)"])
        .read()?;
    // Other vendors name their suites after Debian's too, but have no `-updates` suite.
    let address = [
        format!("{codename}-updates "),
        format!("{codename} "),
        "stable ".into(),
        "oldstable ".into(),
    ]
    .iter()
    .find_map(|suite| sources.lines().find_map(|line| line.strip_prefix(suite)));
    address
        .map(str::to_owned)
        .with_context(|| format!("apt has no source for Debian {codename}; add one"))
}

fn os_release(key: &str) -> Option<String> {
    let text = fs::read_to_string("/etc/os-release").ok()?;
    text.lines().find_map(|line| {
        Some(line.strip_prefix(key)?.strip_prefix('=')?.trim_matches('"').to_owned())
    })
}
