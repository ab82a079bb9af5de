//! Ray queries that tell what a top-level structure holds.

use anyhow::Result;
use ash::{khr, vk};
use vkpin_demo::{
    Context, Descriptor, DescriptorSet, POINTER_USAGE, Pipeline, Setup, Structure, bytes, check_eq,
    feature, shader,
};

/// Every scene has this many instances. The nth is moved by n along x and by 10 n along z.
pub const COLUMNS: u32 = 4;

pub fn triangle_at(z: f32) -> [[f32; 3]; 3] {
    [[0.0, 0.0, z], [1.0, 0.0, z], [0.0, 1.0, z]]
}

pub struct Probe<'a> {
    context: &'a Context,
    pipeline: Pipeline<'a>,
    set: DescriptorSet<'a>,
}

impl<'a> Probe<'a> {
    pub fn new(context: &'a Context) -> Result<Self> {
        let set = context.empty_set(
            "scene",
            &DescriptorSet::bindings(&[vk::DescriptorType::ACCELERATION_STRUCTURE_KHR]),
        )?;
        Ok(Self {
            context,
            pipeline: context.compute_pipeline("probe", shader!("probe.comp"), &[*set.layout])?,
            set,
        })
    }

    /// Checks that both triangles of each instance are hit, at the depth that they have within it.
    pub fn check(
        &self,
        name: &str,
        scene: &Structure,
        depths: [u32; COLUMNS as usize],
    ) -> Result<()> {
        let hits =
            self.context.buffer(&format!("{name}.hits"), POINTER_USAGE, u64::from(24 * COLUMNS))?;
        self.set.write(0, &Descriptor::Structure(**scene));
        self.context.run(|commands| {
            commands.bind_set(&self.pipeline, *self.set);
            commands.dispatch(&self.pipeline, &bytes![hits.address()], 2 * COLUMNS);
        })?;
        let expected = (0..)
            .zip(depths)
            .flat_map(|(n, depth)| [0, 1].map(|geometry| [10 * n + depth, n, geometry]));
        check_eq(&hits.name, &hits.read(), &Vec::from_iter(expected))
    }
}

pub fn with_ray_queries(setup: Setup) -> Setup {
    setup
        .structures()
        .extension(khr::ray_query::NAME)
        .feature(feature!(vk::PhysicalDeviceRayQueryFeaturesKHR, ray_query))
}
