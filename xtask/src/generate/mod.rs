//! `cargo xtask generate`: writes the code that comes from the Vulkan registry.

use std::path::Path;

pub fn run(_registry: &Path, _root: &Path, _check: bool) -> anyhow::Result<()> {
    anyhow::bail!("the generator is not written yet")
}
