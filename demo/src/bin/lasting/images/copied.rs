//! Images that one submission fills by copies, that the next puts to rest, and that a late one copies out.

use std::iter::zip;

use anyhow::Result;
use ash::vk::{self, ImageLayout as Layout};
use vkpin_demo::{Buffer, Commands, Context, check_eq};

use super::kinds::{self, Contents, Kind};
use crate::bound::{Bound, is_supported};
use crate::common::{Late, zeros};

struct Copied<'a> {
    kind: Kind,
    image: Bound<'a>,
    contents: Contents,
}

impl Copied<'_> {
    /// Moves each level of each layer between the layouts that `layouts` makes of its resting one.
    fn transition(&self, commands: &Commands, layouts: impl Fn(Layout) -> [Layout; 2]) {
        let Kind { info, layouts: resting, .. } = &self.kind;
        let single = self.image.range.level_count(1).layer_count(1);
        for level in 0..info.mip_levels {
            for layer in 0..info.array_layers {
                let range = single.base_mip_level(level).base_array_layer(layer);
                let resting = resting[(level + layer) as usize % resting.len()];
                commands.transition(*self.image.handle, range, layouts(resting));
            }
        }
    }

    fn check(&self, texels: &Buffer) -> Result<()> {
        let defined =
            zip(texels.read::<u8>(), &self.contents.defined).map(|(byte, bits)| byte & bits);
        check_eq(&texels.name, &Vec::from_iter(defined), &self.contents.bytes)
    }
}

pub fn early(context: &Context) -> Result<Late<'_>> {
    let (mut images, mut staging) = (Vec::new(), Vec::new());
    let kinds = kinds::all().into_iter().filter(|it| is_supported(context, it.name, &it.info));
    for (seed, kind) in (1..).zip(kinds) {
        let image = Bound::new(context, kind.name, &kind.info, kind.is_dedicated)?;
        let contents = Contents::new(&kind.info, seed);
        let usage = vk::BufferUsageFlags::TRANSFER_SRC;
        staging.push(context.buffer_with("staging", usage, &contents.bytes)?);
        images.push(Copied { kind, image, contents });
    }
    let filled = Layout::TRANSFER_DST_OPTIMAL;
    context.run(|commands| {
        for (Copied { image, contents, .. }, staging) in zip(&images, &staging) {
            commands.transition(*image.handle, image.range, [Layout::UNDEFINED, filled]);
            commands.copy_to_image(staging, *image.handle, &contents.regions);
        }
    })?;
    context.run(|commands| {
        images.iter().for_each(|image| image.transition(commands, |resting| [filled, resting]))
    })?;

    Ok(Box::new(move || {
        let texels = images.iter().map(|image| {
            zeros(
                context,
                &format!("{}.texels", image.kind.name),
                image.contents.bytes.len() as u64,
            )
        });
        let texels = texels.collect::<Result<Vec<_>>>()?;
        context.run(|commands| {
            for (copied, texels) in zip(&images, &texels) {
                copied.transition(commands, |resting| [resting, Layout::TRANSFER_SRC_OPTIMAL]);
                commands.copy_from_image(*copied.image.handle, texels, &copied.contents.regions);
            }
        })?;
        zip(&images, &texels).try_for_each(|(image, texels)| image.check(texels))
    }))
}
