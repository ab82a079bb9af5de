//! `features SCENARIO`: the places, other than plain buffers, in which an address or an opaque handle hides.

mod address_commands;
mod binding_table;
mod common;
mod descriptor_buffers;
mod descriptor_heaps;
mod generated_commands;
mod geometry;
mod heap_samplers;
mod mesh_shader;
mod offer;
mod pointers;
mod probe;
mod ray_tracing;
mod ray_tracing_threads;
mod shader_objects;
mod sparse;
mod specialisation;
mod structure_copies;
mod structures;

use anyhow::Result;
use vkpin_demo::{Arguments, Scenario};

const SCENARIOS: &[Scenario] = &[
    ("structures", structures::run),
    ("ray-tracing", ray_tracing::run),
    ("ray-tracing-threads", ray_tracing_threads::run),
    ("descriptor-buffers", descriptor_buffers::run),
    ("descriptor-heaps", descriptor_heaps::run),
    ("border-colors", heap_samplers::border_colors),
    ("planes", heap_samplers::planes),
    ("address-commands", address_commands::run),
    ("ask", offer::ask),
    ("demand", offer::demand),
    ("generated-commands", generated_commands::run),
    ("mesh-shader", mesh_shader::run),
    ("shader-objects", shader_objects::run),
    ("specialisation", specialisation::run),
    ("sparse", sparse::run),
    ("sparse-pointers", pointers::in_sparse_buffers),
    ("exportable-pointers", pointers::in_exportable_memory),
];

fn main() -> Result<()> {
    let mut arguments = Arguments::from_env();
    arguments.scenario(SCENARIOS)?(arguments)
}
