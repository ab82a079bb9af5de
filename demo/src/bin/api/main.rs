//! `api SCENARIO`: the corners of the API that a generated codec cannot record by itself. In each, what the device
//! computes depends on the corner.

mod common;
mod external_sync;
mod frame_boundaries;
mod host_image_copy;
mod ignored_pointers;
mod multi_draw;
mod pipeline_cache;
mod queries;
mod query_pool;
mod render_pass;
mod secondary;
mod short_lived_semaphores;
mod swapchain;
mod swapchain_images;
mod sync;
mod templates;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

type Plain = fn() -> Result<()>;

const SCENARIOS: &[(&str, Plain)] = &[
    ("ignored-pointers", ignored_pointers::run),
    ("ignored-vertex-input", ignored_pointers::vertex_input),
    ("templates", templates::run),
    ("secondary", secondary::run),
    ("pipeline-cache", pipeline_cache::run),
    ("queries", queries::run),
    ("host-image-copy", host_image_copy::run),
    ("multi-draw", multi_draw::run),
    ("sync", sync::run),
    ("short-lived-semaphores", short_lived_semaphores::run),
    ("opaque-semaphores", external_sync::opaque),
    ("sync-files", external_sync::sync_files),
    ("swapchain", swapchain::run),
    ("swapchain-images", swapchain_images::run),
    ("frame-boundary-corners", frame_boundaries::corners),
];

const WITH_OPTIONS: &[Scenario] = &[("frame-boundaries", frame_boundaries::run)];

#[derive(Clone, Copy)]
enum Chosen {
    Plain(Plain),
    WithOptions(fn(Arguments) -> Result<()>),
}

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    let plain = SCENARIOS.iter().map(|&(name, run)| (name, Chosen::Plain(run)));
    let others = WITH_OPTIONS.iter().map(|&(name, run)| (name, Chosen::WithOptions(run)));
    match arguments.scenario(&Vec::from_iter(plain.chain(others)))? {
        Chosen::Plain(run) => arguments.finish().and_then(|()| run()),
        Chosen::WithOptions(run) => run(arguments),
    }
}
