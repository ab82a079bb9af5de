//! Images that lack one or both of the transfer usages, and that a late shader reads.

use std::iter::zip;

use anyhow::Result;
use ash::vk::{self, DescriptorType as Kind, ImageLayout as Layout, ImageUsageFlags as Usage};
use vkpin_demo::{
    COLOR_FORMAT, Context, Descriptor, Image, POINTER_USAGE, Stripes, bytes, check_eq, shader,
};

use crate::common::{Late, noise, zeros};

const TEXELS: u32 = Stripes::EXTENT.width * Stripes::EXTENT.height;
const SIZE: u64 = 4 * TEXELS as u64;

/// An image in the general layout, with its name and its texels.
struct Written<'a>(&'static str, Image<'a>, Vec<u32>);

fn image<'a>(context: &'a Context, name: &str, usage: Usage) -> Result<Image<'a>> {
    context.image(name, COLOR_FORMAT, Stripes::EXTENT, usage | Usage::SAMPLED)
}

fn uploaded(context: &Context) -> Result<Written<'_>> {
    let (image, words) = (image(context, "uploaded", Usage::TRANSFER_DST)?, noise(2, SIZE));
    let staging = context.buffer_with("staging", POINTER_USAGE, &words)?;
    context.run(|commands| commands.upload(&staging, &image))?;
    Ok(Written("uploaded", image, words))
}

fn stored<'a>(
    context: &'a Context,
    name: &'static str,
    usage: Usage,
    seed: u32,
) -> Result<Written<'a>> {
    let (image, words) = (image(context, name, usage | Usage::STORAGE)?, noise(seed, SIZE));
    let staging = context.buffer_with(&format!("{name}.staging"), POINTER_USAGE, &words)?;
    let descriptor = Descriptor::Image(Kind::STORAGE_IMAGE, image.info(vk::Sampler::null()));
    let set = context.descriptor_set("store.set", &[descriptor])?;
    let store = context.compute_pipeline("store", shader!("texels_store.comp"), &[*set.layout])?;
    context.run(|commands| {
        commands.discard(&image);
        commands.bind_set(&store, *set);
        commands.dispatch(&store, &bytes![staging.address()], TEXELS);
    })?;
    Ok(Written(name, image, words))
}

fn drawn(context: &Context) -> Result<Written<'_>> {
    let image = image(context, "drawn", Usage::COLOR_ATTACHMENT)?;
    let palette = noise(5, 4 * u64::from(Stripes::COUNT));
    let colors = context.buffer_with("drawn.colors", POINTER_USAGE, &palette)?;
    let draw = context.graphics_pipeline("stripes", Stripes::GRAPHICS)?;
    let attachments = [vk::RenderingAttachmentInfo::default()
        .image_view(*image.view)
        .image_layout(Layout::GENERAL)
        .load_op(vk::AttachmentLoadOp::DONT_CARE)];
    let info = vk::RenderingInfo::default().color_attachments(&attachments);
    context.run(|commands| {
        commands.discard(&image);
        commands.render_to(info, Stripes::EXTENT, || {
            commands.bind(&draw, &bytes![colors.address()]);
            commands.draw(6 * Stripes::COUNT, 1);
        });
    })?;
    let width = Stripes::EXTENT.width;
    let words = (0..TEXELS).map(|at| palette[(at % width * Stripes::COUNT / width) as usize]);
    Ok(Written("drawn", image, words.collect()))
}

pub fn early(context: &Context) -> Result<Late<'_>> {
    let resting = Layout::SHADER_READ_ONLY_OPTIMAL;
    let images = [
        (uploaded(context)?, resting),
        (stored(context, "stored", Usage::empty(), 3)?, Layout::GENERAL),
        (stored(context, "stored.source", Usage::TRANSFER_SRC, 4)?, resting),
        (drawn(context)?, resting),
    ];
    context.run(|commands| {
        for (Written(_, image, _), layout) in &images {
            commands.transition(**image, image.range, [Layout::GENERAL, *layout]);
        }
    })?;

    // No late barrier names these images, so they must already have the layouts that the descriptors state.
    Ok(Box::new(move || {
        let sampler = context.sampler("nearest", vk::SamplerAddressMode::REPEAT)?;
        let (mut sets, mut texels) = (Vec::new(), Vec::new());
        for (Written(name, image, _), layout) in &images {
            let info = image.info(*sampler).image_layout(*layout);
            let descriptor = Descriptor::Image(Kind::COMBINED_IMAGE_SAMPLER, info);
            sets.push(context.descriptor_set(&format!("{name}.set"), &[descriptor])?);
            texels.push(zeros(context, &format!("{name}.texels"), SIZE)?);
        }
        let layouts = [*sets[0].layout];
        let fetch = context.compute_pipeline("fetch", shader!("texels_fetch.comp"), &layouts)?;
        context.run(|commands| {
            for (set, texels) in zip(&sets, &texels) {
                commands.bind_set(&fetch, **set);
                commands.dispatch(&fetch, &bytes![texels.address()], TEXELS);
            }
        })?;
        zip(&images, &texels).try_for_each(|((Written(_, _, words), _), texels)| {
            check_eq(&texels.name, &texels.read(), words)
        })
    }))
}
