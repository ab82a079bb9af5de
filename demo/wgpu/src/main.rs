//! A deterministic program on wgpu, whose Vulkan calls are not of our making.
//!
//! `wgpu-demo ray-query` traces rays and reads the hits back; `wgpu-demo window` presents frames on X11.

mod common;
mod ray_query;
mod window;

use std::env;
use std::process::ExitCode;

fn main() -> ExitCode {
    let outcome = match env::args().nth(1).as_deref() {
        Some("ray-query") => ray_query::run(),
        Some("window") => window::run(),
        _ => Err("usage: wgpu-demo ray-query|window".into()),
    };
    if let Err(error) = outcome {
        eprintln!("error: {error}");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}
