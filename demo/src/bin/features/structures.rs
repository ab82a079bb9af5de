//! Builds, updates and copies acceleration structures, and probes each outcome with ray queries.

use anyhow::Result;
use ash::vk::AccelerationStructureTypeKHR as Kind;
use vkpin_demo::{Arguments, POINTER_USAGE, bytes, shader};

use crate::common::setup;
use crate::geometry::{Built, Geometry, INPUT_USAGE, INSTANCE_SIZE, instance, transform};
use crate::probe::{COLUMNS, Probe, triangle_at, with_ray_queries};
use crate::structure_copies::{cloned, compacted, reloaded};

pub fn run(arguments: Arguments) -> Result<()> {
    let context = with_ray_queries(setup(arguments)?).build()?;
    let probe = Probe::new(&context)?;

    let vertices = context.buffer_with("vertices", INPUT_USAGE, &triangle_at(2.0))?;
    let indices = context.buffer_with("indices", INPUT_USAGE, &[2u16, 0, 1])?;
    let raised = context.buffer_with("raised", INPUT_USAGE, &transform(1.0, [0.0, 1.0, 0.0]))?;
    let triangles = [
        Geometry::triangle(&vertices, None, None),
        Geometry::triangle(&vertices, Some(&indices), Some(&raised)),
    ];
    let bottom = Built::new(&context, "bottom", &triangles)?;
    let placed =
        |n| instance(transform(1.0, [n as f32, 0.0, 10.0 * n as f32]), n, &bottom.structure);
    let instances = context.buffer_with(
        "instances",
        INPUT_USAGE,
        &Vec::from_iter((0..COLUMNS).flat_map(placed)),
    )?;
    let top = Built::new(&context, "top", &[Geometry::instances(&instances, false)])?;
    probe.check("built", &top.structure, [2; 4])?;

    // The triangles move after each copy, so that no two copies are alike.
    let move_to = |z| {
        vertices.write(0, &triangle_at(z));
        bottom.update()
    };
    let clone = cloned(&context, "bottom.clone", Kind::BOTTOM_LEVEL, &bottom)?;
    move_to(3.0)?;
    let compact = compacted(&context, "bottom.compact", Kind::BOTTOM_LEVEL, &bottom)?;
    move_to(4.0)?;
    let reload = reloaded(&context, "bottom.reloaded", Kind::BOTTOM_LEVEL, &bottom)?;
    move_to(5.0)?;
    top.update()?;
    probe.check("updated", &top.structure, [5; 4])?;

    let addresses =
        [&clone, &compact, &reload, &bottom.structure].map(|structure| structure.address);
    let table = context.buffer_with("table", POINTER_USAGE, &addresses)?;
    let written = context.buffer("written", INPUT_USAGE, instances.size)?;
    let writer = context.compute_pipeline("instances", shader!("instances.comp"), &[])?;
    context.run(|commands| {
        commands.dispatch(&writer, &bytes![table.address(), written.address()], COLUMNS)
    })?;
    let mixed = Built::new(&context, "mixed", &[Geometry::instances(&written, false)])?;
    probe.check("mixed", &mixed.structure, [2, 3, 4, 5])?;
    probe.check(
        "mixed.clone",
        &cloned(&context, "mixed.clone", Kind::TOP_LEVEL, &mixed)?,
        [2, 3, 4, 5],
    )?;
    probe.check(
        "mixed.compact",
        &compacted(&context, "mixed.compact", Kind::TOP_LEVEL, &mixed)?,
        [2, 3, 4, 5],
    )?;
    probe.check(
        "mixed.reloaded",
        &reloaded(&context, "mixed.reloaded", Kind::TOP_LEVEL, &mixed)?,
        [2, 3, 4, 5],
    )?;

    let picks = [(&instances, 3), (&written, 0), (&written, 2), (&instances, 1)];
    let pointers = picks.map(|(buffer, n)| buffer.address() + n * INSTANCE_SIZE);
    let pointers = context.buffer_with("pointers", INPUT_USAGE, &pointers)?;
    let pointed = Built::new(&context, "pointed", &[Geometry::instances(&pointers, true)])?;
    probe.check("pointed", &pointed.structure, [2, 5, 4, 5])
}
