//! A linear image that the host writes, and that no submission touches before the late one.

use anyhow::Result;
use ash::vk::{self, ImageLayout as Layout};
use vkpin_demo::{COLOR_FORMAT, Context, check_eq};

use crate::bound::{Bound, flat, is_supported};
use crate::common::{Late, corner, noise, zeros};

const EXTENT: vk::Extent2D = vk::Extent2D { width: 21, height: 9 };
const SIZE: u64 = 4 * (EXTENT.width * EXTENT.height) as u64;

pub fn early(context: &Context) -> Result<Late<'_>> {
    let info = flat(COLOR_FORMAT, EXTENT, vk::ImageUsageFlags::TRANSFER_SRC)
        .tiling(vk::ImageTiling::LINEAR)
        .initial_layout(Layout::PREINITIALIZED);
    if !is_supported(context, "linear", &info) {
        return Ok(Box::new(|| Ok(())));
    }
    let image = Bound::new(context, "linear", &info, false)?;
    let first = vk::ImageSubresource::default().aspect_mask(vk::ImageAspectFlags::COLOR);
    // SAFETY: the image is linear, and has this subresource.
    let rows = unsafe { context.device.get_image_subresource_layout(*image.handle, first) };
    let words = noise(1, SIZE);
    for (index, row) in (0..).zip(words.chunks(EXTENT.width as usize)) {
        image.memory.write(rows.offset + index * rows.row_pitch, row);
    }

    Ok(Box::new(move || {
        let (image, texels) = (&image, zeros(context, "linear.texels", SIZE)?);
        context.run(|commands| {
            let layouts = [Layout::PREINITIALIZED, Layout::TRANSFER_SRC_OPTIMAL];
            commands.transition(*image.handle, image.range, layouts);
            commands.copy_from_image(*image.handle, &texels, &[corner(EXTENT)]);
        })?;
        check_eq(&texels.name, &texels.read(), &words)
    }))
}
