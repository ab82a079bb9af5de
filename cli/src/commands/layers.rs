//! `vkpin layers`.

use std::fs;
use std::io::{self, Write};
use std::path::Path;

use vkpin_replay::{Failure, FailureKind};
use vkpin_session::OUTPUT_VARIABLE;

use crate::error::{Exit, Result, SUCCESS};
use crate::layers::{
    BOTH, CAPTURE, EMULATE, manifest, manifest_path, replace_file, user_data_folder,
};
use crate::output::print;

/// Install the layers for launchers that vkpin cannot wrap
///
/// They go under $XDG_DATA_HOME (~/.local/share), where the Vulkan loader finds them. They do nothing
/// until VK_INSTANCE_LAYERS names them. VKPIN_OUTPUT is the trace to write, VKPIN_FULL=1 stands for
/// --full, VKPIN_PROCESS for --process, and VKPIN_WRITE_TRACKING for --write-tracking.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin layers install
  VK_INSTANCE_LAYERS=VK_LAYER_VKPIN_capture:VK_LAYER_VKPIN_emulate VKPIN_OUTPUT=$PWD/game.vkpin ./launcher
  vkpin layers uninstall")]
pub struct Layers {
    action: Action,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Action {
    /// Install this vkpin's layers, or update them
    Install,
    /// Remove them
    Uninstall,
}

impl Layers {
    pub fn run(self) -> Result<Exit> {
        let unfit = |problem: String| {
            let message = format!("{problem}; set XDG_DATA_HOME to a writable folder");
            Failure::new(FailureKind::Machine, message)
        };
        let data = user_data_folder().ok_or_else(|| unfit("there is no home folder".into()))?;
        let done = match self.action {
            Action::Install => install(&data),
            Action::Uninstall => uninstall(&data),
        };
        let words =
            done.map_err(|error| unfit(format!("cannot change {}: {error}", data.display())))?;
        print(|out| Ok(writeln!(out, "{words}")?))?;
        Ok(SUCCESS)
    }
}

fn install(data: &Path) -> io::Result<String> {
    let write = |path: &Path, contents: &[u8]| {
        path.parent().map_or(Ok(()), fs::create_dir_all)?;
        replace_file(path, contents, 0o644)
    };
    BOTH.iter().try_for_each(|layer| write(&layer.library_path(data), layer.library))?;
    let path = manifest_path(data);
    write(&path, manifest(&BOTH, Some(data)).as_bytes())?;
    let (capture, emulate) = (CAPTURE.name, EMULATE.name);
    Ok(format!(
        "installed {}\n\nTo capture, start the application with:\n  \
         VK_INSTANCE_LAYERS={capture}:{emulate} {OUTPUT_VARIABLE}=/full/path/of/trace.vkpin\n\
         For emulation alone:\n  VK_INSTANCE_LAYERS={emulate}",
        path.display()
    ))
}

fn uninstall(data: &Path) -> io::Result<String> {
    let libraries = BOTH.map(|layer| layer.library_path(data));
    let mut removed = Vec::new();
    for path in [&manifest_path(data)].into_iter().chain(&libraries) {
        match fs::remove_file(path) {
            Ok(()) => removed.push(format!("removed {}", path.display())),
            Err(error) if error.kind() == io::ErrorKind::NotFound => {}
            Err(error) => return Err(error),
        }
    }
    // This fails, rightly, if the user keeps something else there.
    _ = libraries[0].parent().map(fs::remove_dir);
    Ok(if removed.is_empty() { "the layers were not installed".into() } else { removed.join("\n") })
}
