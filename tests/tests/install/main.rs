//! Each way of installing vkpin gives one that works after its sources and its build are gone.
//!
//! The four share one unoptimised build, which is kept in `target/install-test` between runs.

mod sources;

use std::fs;
use std::path::{Path, PathBuf};

use sources::{Sources, run};
use vkpin_tests::{Driver, Json, Test};

/// What the packages hold beside the binary, and a text that is in each.
const EXTRAS: [(&str, &str); 6] = [
    ("share/man/man1/vkpin.1.gz", ".TH"),
    ("share/bash-completion/completions/vkpin", "replay"),
    ("share/zsh/vendor-completions/_vkpin", "#compdef vkpin"),
    ("share/fish/vendor_completions.d/vkpin.fish", "complete -c vkpin"),
    ("share/doc/vkpin/LICENSE-MIT", "The vkpin authors"),
    ("share/doc/vkpin/LICENSE-APACHE", "Apache License"),
];

#[test]
#[ignore = "`cargo xtask installs` runs this"]
fn every_install_outlives_its_checkout() {
    let test = Test::on(Driver::Lavapipe25);
    let prefixes =
        ["from-path", "from-git", "from-tarball", "from-deb/usr"].map(|name| test.path(name));
    let [from_path, from_git, from_tarball, from_deb] = &prefixes;

    let sources = Sources::copy();
    run(sources.cargo("install --locked --path cli --root").arg(from_path));
    // This is `cargo xtask package`, but in the profile whose dependencies are built already.
    let packages = run(&mut sources.cargo("run --release --package xtask -- package"));
    let package =
        |extension| packages.lines().find(|line| line.ends_with(extension)).expect(extension);
    fs::create_dir(from_tarball).unwrap();
    test.cmd("tar --extract --strip-components=1 --directory from-tarball --file")
        .arg(package(".tar.gz"))
        .ok();
    test.cmd("dpkg-deb --extract").args([package(".deb"), "from-deb"]).ok();
    test.cmd("dpkg-deb --field").args([package(".deb"), "Depends"]).ok().says("libvulkan1");
    run(sources
        .cargo("install --locked vkpin --git")
        .arg(sources.url())
        .arg("--root")
        .arg(from_git));
    drop(sources);

    for prefix in &prefixes {
        captures_and_replays(prefix.join("bin/vkpin"));
    }
    for prefix in [from_tarball, from_deb] {
        has_extras(&test, prefix);
    }
}

/// On a CPU driver this needs both layers, and a new test has an empty layer cache.
fn captures_and_replays(vkpin: PathBuf) {
    let test = Test::on(Driver::Lavapipe25);
    test.program(&vkpin).args(["capture", "--full", "-o", "t.vkpin", "--", "linked-list"]).ok();
    let report = test.program(&vkpin).args(["replay", "t.vkpin", "--json"]).identical();
    assert!(
        report.number("addresses.checked") > 0 && report.number("results.checked") > 0,
        "{report}"
    );
}

fn has_extras(test: &Test, prefix: &Path) {
    for (file, text) in EXTRAS {
        test.cmd("gzip --decompress --force --stdout").arg(prefix.join(file)).ok().says(text);
    }
}
