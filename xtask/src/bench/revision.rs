//! Builds the vkpin of a git revision, and keeps it for the next time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use vkpin_test_drivers::{target, workspace};

use crate::process::{Run, cargo};

/// The path of the revision's binary, which must be there already unless `build` is set.
pub fn binary(revision: &str, build: bool) -> Result<PathBuf> {
    let folder = export(workspace(), revision, &target().join("revisions"))?;
    if build {
        cargo("build --locked --release --package vkpin --bin vkpin --target-dir")
            .arg(folder.join("target"))
            .current_dir(folder.join("source"))
            // A build folder that both trees shared would have each overwrite the other's files.
            .env("CARGO_BUILD_BUILD_DIR", folder.join("target"))
            .run()?;
    }
    let binary = folder.join("target/release/vkpin");
    ensure!(binary.exists(), "{} is not built; leave out --no-build", binary.display());
    Ok(binary)
}

/// Returns a folder in `store` whose `source` holds the revision's files. It is named after the commit,
/// since a branch moves.
fn export(repository: &Path, revision: &str, store: &Path) -> Result<PathBuf> {
    let commit = git(repository, "rev-parse --verify --end-of-options")
        .arg(format!("{revision}^{{commit}}"))
        .read()
        .with_context(|| format!("{revision} is not a revision of this repository"))?;
    let commit = commit.trim();
    let folder = store.join(&commit[..12]);
    if !folder.join("source").exists() {
        fs::create_dir_all(&folder)?;
        // Moved into place once it is whole, so that an interrupted export is never reused.
        let partial = tempfile::tempdir_in(&folder)?;
        let archive = partial.path().join("source.tar");
        git(repository, "archive --prefix=source/ --output").arg(&archive).arg(commit).run()?;
        Command::new("tar").arg("-xf").arg(&archive).current_dir(&partial).run()?;
        fs::rename(partial.path().join("source"), folder.join("source"))?;
    }
    Ok(folder)
}

fn git(repository: &Path, arguments: &str) -> Command {
    let mut command = Command::new("git");
    command.current_dir(repository).args(arguments.split_whitespace());
    command
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_export_has_the_revisions_files_and_is_kept() {
        let [repository, store] = [(); 2].map(|()| tempfile::tempdir().unwrap());
        let run = |arguments| {
            let mut command = git(repository.path(), arguments);
            command.env_clear().env("PATH", std::env::var_os("PATH").unwrap()).read().unwrap()
        };
        run("init");
        for text in ["old", "new"] {
            fs::write(repository.path().join("file"), text).unwrap();
            run("add file");
            run("-c user.name=test -c user.email=test@example.com commit --message=change");
        }
        let file = |revision| {
            export(repository.path(), revision, store.path()).map(|it| it.join("source/file"))
        };
        let read = |revision| fs::read_to_string(file(revision).unwrap()).unwrap();
        assert_eq!([read("HEAD~"), read("HEAD")], ["old", "new"]);
        fs::write(file("HEAD").unwrap(), "kept").unwrap();
        assert_eq!(read("HEAD"), "kept");
        assert!(file("absent").unwrap_err().to_string().contains("not a revision"));
    }
}
