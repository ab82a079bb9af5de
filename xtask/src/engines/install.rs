//! Puts the engines, and what they are to run, in their tree.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use vkpin_test_drivers::{Driver, Engine, Tree, WINE, WINE_SERVER, workspace};

use super::model;
use crate::process::Run;
use crate::setup::sid;

/// All go into one tree, since most of their libraries are the same. It takes 3 GB.
const PACKAGES: &[&str] = &[
    "godot",
    // DXVK under Wine
    "wine",
    "wine64",
    "dxvk-wine64",
    "gcc-mingw-w64-x86-64-win32",
    "vkd3d-compiler",
    // DXVK, native
    "libdxvk-native-dev",
    "libsdl3-dev",
    "gcc",
    "libc6-dev",
    // Zink
    "glmark2-x11",
    "libgl1",
    "libgl1-mesa-dri",
    // llama.cpp
    "llama.cpp-tools",
    "libggml0-backend-vulkan",
];

/// Afterwards, each of `engines` can run.
pub fn run(engines: &[Engine]) -> Result<()> {
    sid::provide(&Tree::engines(), PACKAGES)?;
    let inputs = Engine::inputs();
    fs::create_dir_all(&inputs)?;
    for engine in engines {
        match engine {
            Engine::GodotForward | Engine::GodotMobile | Engine::Zink => {}
            Engine::DxvkWine => {
                build_tiles("x86_64-w64-mingw32-gcc-win32", "-o tiles.exe -ld3d11 -ldxguid")?;
                prepare_wine(&inputs)?;
            }
            Engine::DxvkNative => {
                build_tiles("gcc", "-o tiles -I/usr/include/dxvk -ldxvk_d3d11 -lSDL3")?;
            }
            Engine::Llama => fs::write(inputs.join("noise.gguf"), model::bytes())?,
        }
    }
    Ok(())
}

fn build_tiles(compiler: &str, options: &str) -> Result<()> {
    let sources = workspace().join("tests/engines/d3d11");
    for (entry, profile) in [("paint", "cs_5_0"), ("place", "vs_5_0"), ("shade", "ps_5_0")] {
        tool(&format!(
            "vkd3d-compiler -x hlsl -b dxbc-tpf -e {entry} -p {profile} -o {entry}.dxbc"
        ))
        .arg(sources.join("tiles.hlsl"))
        .read()?;
    }
    tool(&format!("{compiler} -Wall -Werror --embed-dir=."))
        .arg(sources.join("tiles.c"))
        .args(options.split_whitespace())
        .read()
        .map(drop)
}

fn prepare_wine(inputs: &Path) -> Result<()> {
    let root = Tree::engines().root().to_owned();
    add_zlib(&root).context("cannot give Wine its zlib1.dll")?;
    // Windows looks for a library beside the program first.
    for library in ["d3d11.dll", "dxgi.dll"] {
        let dxvk = root.join(format!("usr/lib/dxvk/wine64/{library}.so"));
        fs::copy(&dxvk, inputs.join(library))
            .with_context(|| format!("cannot copy {}", dxvk.display()))?;
    }
    // Wine fills its prefix on the first start, which must not be a part of any capture or timing.
    for line in [format!("{WINE} wineboot"), format!("{WINE_SERVER} --wait")] {
        Engine::DxvkWine
            .set_environment(Driver::Lavapipe26, &mut tool(&line))
            .env_remove("DISPLAY")
            .read()?;
    }
    Ok(())
}

/// Debian's Wine takes MinGW's zlib in a package script. Wine loads only libraries that are marked as its own, by
/// words that follow the DOS header.
fn add_zlib(root: &Path) -> Result<()> {
    const DOS_HEADER: usize = 64;
    const MARK: &[u8] = b"Wine builtin DLL\0";
    let mut library = fs::read(root.join("usr/x86_64-w64-mingw32/lib/zlib1.dll"))?;
    library
        .get_mut(DOS_HEADER..DOS_HEADER + MARK.len())
        .context("it is too short")?
        .copy_from_slice(MARK);
    Ok(fs::write(root.join("usr/lib/x86_64-linux-gnu/wine/x86_64-windows/zlib1.dll"), library)?)
}

/// A program of the tree, at work in the inputs' folder. `line` is split at white space.
fn tool(line: &str) -> Command {
    let mut words = line.split_whitespace();
    let mut command = Command::new(words.next().unwrap_or_default());
    Tree::engines()
        .enter(command.args(words).current_dir(Engine::inputs()).env("PATH", "/usr/bin"));
    command
}
