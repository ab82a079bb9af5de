//! `VK_EXT_multi_draw`, whose arrays have a stride of their own.

use anyhow::Result;
use ash::{ext, vk};
use vkpin_demo::{Stripes, feature};

use crate::common::setup;

/// Stands between the draws. Taken for a part of one, it draws a stripe that must stay blank.
const JUNK: u32 = 42;

pub fn run() -> Result<()> {
    let context = setup()?
        .extension(ext::multi_draw::NAME)
        .feature(feature!(vk::PhysicalDeviceMultiDrawFeaturesEXT, multi_draw))
        .build()?;
    let functions = ext::multi_draw::Device::new(&context.instance, &context.device);
    let (draw, draw_indexed) =
        (functions.fp().cmd_draw_multi_ext, functions.fp().cmd_draw_multi_indexed_ext);
    let stripes = Stripes::new(&context, "stripes")?;
    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let indices = context.buffer_with(
        "indices",
        vk::BufferUsageFlags::INDEX_BUFFER,
        &Vec::from_iter(0..48u16),
    )?;

    // The first vertex or index, the count, and for indexed draws the vertex offset.
    let stripes_0_and_2: [[u32; 5]; 2] = [[0, 6, JUNK, 6, JUNK], [12, 6, JUNK, 6, JUNK]];
    let stripes_1_and_4: [[u32; 4]; 2] = [[0, 6, 6, JUNK], [6, 6, 18, JUNK]];
    let stripes_5_and_6: [[u32; 3]; 2] = [[0, 6, JUNK], [6, 6, JUNK]];
    let shared_offset = 30;
    context.run(|commands| {
        // SAFETY: each array holds two draws at the stride given, and all of them stay within the stripes.
        stripes.render(commands, &pipeline, || unsafe {
            context.device.cmd_bind_index_buffer(
                commands.handle,
                *indices,
                0,
                vk::IndexType::UINT16,
            );
            draw(commands.handle, 2, stripes_0_and_2.as_ptr().cast(), 1, 0, 20);
            draw_indexed(
                commands.handle,
                2,
                stripes_1_and_4.as_ptr().cast(),
                1,
                0,
                16,
                std::ptr::null(),
            );
            draw_indexed(
                commands.handle,
                2,
                stripes_5_and_6.as_ptr().cast(),
                1,
                0,
                12,
                &shared_offset,
            );
        });
    })?;
    stripes.check(0b0111_0111)
}
