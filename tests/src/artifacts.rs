//! What cargo built for the tests.

use std::env;
use std::path::PathBuf;

/// A program or library that cargo built beside the tests.
#[track_caller]
pub fn built(name: &str) -> PathBuf {
    let path = profile_folder().join(name);
    assert!(
        path.exists(),
        "{} is not built: run `cargo xtask test`, or `cargo build --workspace`",
        path.display()
    );
    path
}

/// `target/debug`: a test binary lies in its `deps` folder.
pub(crate) fn profile_folder() -> PathBuf {
    let test = env::current_exe().expect("find the test binary");
    test.ancestors().nth(2).expect("the test binary is in a target folder").to_owned()
}
