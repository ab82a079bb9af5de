//! Compiles two addresses into a pipeline as specialisation constants.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Numbers, bytes, feature, shader};

use crate::common::setup;

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.feature(feature!(shader_int64)).build()?;
    let source = Numbers::new(&context, "source", 1000)?;
    let target = Numbers::new(&context, "target", 0)?;

    let data = bytes![source.buffer.address(), target.buffer.address()];
    let entries = [(0, 0, 8), (1, 8, 4), (2, 12, 4)].map(|(constant_id, offset, size)| {
        vk::SpecializationMapEntry { constant_id, offset, size }
    });
    let constants = vk::SpecializationInfo::default().map_entries(&entries).data(&data);
    let pipeline =
        context.compute_pipeline_with("specialised", shader!("specialised.comp"), &[], |info| {
            context.create_compute(
                vk::PipelineCache::null(),
                info.stage(info.stage.specialization_info(&constants)),
            )
        })?;
    context.run(|commands| commands.dispatch(&pipeline, &[], Numbers::COUNT))?;
    target.check(|number| number + 3 * (1000 + number))
}
