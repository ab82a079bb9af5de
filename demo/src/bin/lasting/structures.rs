//! Acceleration structures that outlive all that they were built from.

use anyhow::{Context as _, Result};
use ash::vk::AccelerationStructureTypeKHR as Kind;
use vkpin_demo::{Arguments, Buffer, Context, Structure};

use crate::common::{announce_late, setup};
use crate::geometry::{Built, Geometry, INPUT_USAGE, instance_at, transform};
use crate::probe::{Probe, triangle_at, with_ray_queries};
use crate::structure_copies::{cloned, compacted};

/// The two triangles of a bottom level, one above the other.
struct Triangles<'a> {
    vertices: Buffer<'a>,
    indices: Buffer<'a>,
    raised: Buffer<'a>,
}

impl<'a> Triangles<'a> {
    fn at(context: &'a Context, name: &str, z: f32) -> Result<Self> {
        let name = |role| format!("{name}.{role}");
        let raised = transform(1.0, [0.0, 1.0, 0.0]);
        Ok(Self {
            vertices: context.buffer_with(&name("vertices"), INPUT_USAGE, &triangle_at(z))?,
            indices: context.buffer_with(&name("indices"), INPUT_USAGE, &[2u16, 0, 1, 0])?,
            raised: context.buffer_with(&name("raised"), INPUT_USAGE, &raised)?,
        })
    }

    fn geometries(&self) -> [Geometry; 2] {
        [
            Geometry::triangle(&self.vertices, None, None),
            Geometry::triangle(&self.vertices, Some(&self.indices), Some(&self.raised)),
        ]
    }
}

/// Instances in the columns that a probe looks at, of the bottom levels with these addresses.
fn instances<'a>(context: &'a Context, name: &str, bottoms: [u64; 4]) -> Result<Buffer<'a>> {
    let placed = (0..).zip(bottoms).flat_map(|(n, bottom)| {
        instance_at(transform(1.0, [n as f32, 0.0, 10.0 * n as f32]), n, bottom)
    });
    context.buffer_with(name, INPUT_USAGE, &Vec::from_iter(placed))
}

/// Overwrites what a build has read or used, so that building again from it cannot work.
fn spoil(context: &Context, buffers: &[&Buffer]) -> Result<()> {
    context.run(|commands| {
        buffers.iter().for_each(|buffer| commands.fill(buffer, 0, buffer.size & !3, 0xdead_beef))
    })
}

/// Builds a bottom level at depth `z`. Only what `keep` makes of it, and the structure itself, survive.
fn bottom<'a, T>(
    context: &'a Context,
    name: &str,
    z: f32,
    keep: impl FnOnce(&Built, &Triangles) -> Result<T>,
) -> Result<(Structure<'a>, T)> {
    let triangles = Triangles::at(context, name, z)?;
    let built = Built::new(context, name, &triangles.geometries())?;
    let kept = keep(&built, &triangles)?;
    spoil(context, &[&triangles.vertices, &triangles.indices, &triangles.raised, &built.scratch])?;
    Ok((built.structure, kept))
}

/// With `--orphan`, the first bottom level has only its buffer left by the time that rays hit it.
pub fn run(mut arguments: Arguments) -> Result<()> {
    let has_orphan = arguments.flag("--orphan");
    let context = &with_ray_queries(setup(arguments)?).build()?;
    let probe = Probe::new(context)?;

    let (plain, ()) = bottom(context, "plain", 2.0, |_, _| Ok(()))?;
    let (_, compact) = bottom(context, "loose", 3.0, |built, _| {
        compacted(context, "compact", Kind::BOTTOM_LEVEL, built)
    })?;
    let (_, clone) = bottom(context, "original", 4.0, |built, _| {
        cloned(context, "clone", Kind::BOTTOM_LEVEL, built)
    })?;
    let (updated, ()) = bottom(context, "updated", 1.0, |built, triangles| {
        triangles.vertices.write(0, &triangle_at(5.0));
        built.update()
    })?;
    let [first, second, third, fourth] = [&plain, &compact, &clone, &updated].map(|it| it.address);
    let top = {
        let instances = instances(context, "top.instances", [first, second, third, fourth])?;
        let built = Built::new(context, "top", &[Geometry::instances(&instances, false)])?;
        spoil(context, &[&instances, &built.scratch])?;
        built.structure
    };
    let _storage = match has_orphan {
        true => Some(plain.into_storage().context("the structure has no buffer of its own")?),
        false => None,
    };

    announce_late(context);
    probe.check("early", &top, [2, 3, 4, 5])?;
    let moved = Triangles::at(context, "moved", 7.0)?;
    let updated = Built::around(context, "moved", &moved.geometries(), |_, _| Ok(updated))?;
    updated.update()?;
    let swapped = instances(context, "swapped.instances", [third, fourth, first, second])?;
    let geometries = [Geometry::instances(&swapped, false)];
    let top = Built::around(context, "swapped", &geometries, |_, _| Ok(top))?;
    top.update()?;
    probe.check("late", &top.structure, [4, 7, 2, 3])
}
