//! `vkpin run`.

use std::os::unix::process::CommandExt;

use crate::error::{Exit, Result};
use crate::launch::{Application, cannot_start, not_launched};
use crate::layers::Cache;

/// Run an application with the emulation layer alone
///
/// The layer gives lavapipe and SwiftShader address capture-replay, and passes everything through on
/// other drivers. It lies below the layers of VK_INSTANCE_LAYERS and below implicit ones, so other
/// capture tools can use it.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  vkpin run -- vulkaninfo
  VK_INSTANCE_LAYERS=VK_LAYER_LUNARG_gfxreconstruct vkpin run -- ./app
  vkpin run -- gfxrecon-replay capture.gfxr")]
pub struct Run {
    #[command(flatten)]
    application: Application,
}

impl Run {
    pub fn run(self) -> Result<Exit> {
        let mut command = self.application.command();
        Cache::prepare().map_err(not_launched)?.enable_emulation(&mut command);
        log::debug!("launching {command:?}");
        let error = command.exec();
        Err(cannot_start(&command, &error))
    }
}
