//! A sparse buffer and a sparse image that are partly bound, written, rebound and written again.

use anyhow::{Context as _, Result};
use ash::vk::{self, ImageLayout as Layout, ImageUsageFlags as Usage};
use vkpin_demo::{
    Arguments, COLOR_FORMAT, Context, Image, MemoryKind, POINTER_USAGE, check_eq, feature,
};

use crate::bound::flat;
use crate::checksum::{Checksum, Sums};
use crate::common::{Late, corner, finish, noise, private_memory, setup, zeros};

/// Six pages, of which 0, 1, 3 and 4 end up bound. A late binding brings back, as page 5, what page 1 had at first.
fn buffer(context: &Context) -> Result<Late<'_>> {
    let flags = vk::BufferCreateFlags::SPARSE_BINDING | vk::BufferCreateFlags::SPARSE_RESIDENCY;
    let info = vk::BufferCreateInfo::default().flags(flags).usage(POINTER_USAGE);
    let needs = context.buffer_from("measure", &info.size(1))?.requirements();
    let (page, needs) = (needs.alignment, context.prefer(MemoryKind::Private, needs));
    let allocate = |name| {
        context.allocate(name, needs.size(3 * page), vk::MemoryAllocateFlags::DEVICE_ADDRESS)
    };
    let backing = [allocate("backing.0")?, allocate("backing.1")?];
    let [first, second] = backing.each_ref().map(|memory| **memory);
    let buffer = context.buffer_from("sparse", &info.size(6 * page))?;
    let address = buffer.address();
    let map = move |index: u64, memory, at: u64| {
        let bind = vk::SparseMemoryBind::default().resource_offset(index * page).size(page);
        bind.memory(memory).memory_offset(at * page)
    };
    let write = |index: u64, seed| {
        let staging = context.buffer_with(
            "staging",
            vk::BufferUsageFlags::TRANSFER_SRC,
            &noise(seed, page),
        )?;
        let region = [vk::BufferCopy::default().dst_offset(index * page).size(page)];
        // SAFETY: the command buffer is recording, and the page is bound.
        context.run(|commands| unsafe {
            commands.device.cmd_copy_buffer(commands.handle, *staging, *buffer, &region)
        })
    };

    let pair = map(3, first, 0).size(2 * page);
    context.bind_pages(&buffer, &[map(0, second, 2), map(1, first, 2), map(2, second, 1), pair])?;
    (0..5).try_for_each(|index| write(index, index as u32))?;
    context.bind_pages(&buffer, &[map(1, second, 0), map(2, vk::DeviceMemory::null(), 0)])?;
    write(1, 10)?;
    let checksum = Checksum::new(context)?;
    context.run(|commands| checksum.start(commands))?;

    Ok(Box::new(move || {
        let _alive = backing;
        let (copy, mut sums) = (Checksum::copy(context, "sparse.sums")?, Sums::new());
        let mut fold = |pages: &[(u64, u32)]| {
            context.run(|commands| {
                for &(index, seed) in pages {
                    checksum.fold(commands, address + index * page, page, &copy);
                    sums.fold(&noise(seed, page));
                }
            })?;
            sums.check(&copy)
        };
        fold(&[(0, 0), (1, 10), (3, 3), (4, 4)])?;
        context.bind_pages(&buffer, &[map(5, first, 2)])?;
        fold(&[(5, 1)])
    }))
}

/// Two by two tiles of the standard shape, of which three are bound.
fn image(context: &Context) -> Result<Late<'_>> {
    const TILES: [[u32; 2]; 3] = [[0, 0], [1, 0], [1, 1]];
    let extent = vk::Extent2D { width: 256, height: 256 };
    let info = flat(COLOR_FORMAT, extent, Usage::TRANSFER_SRC | Usage::TRANSFER_DST)
        .flags(vk::ImageCreateFlags::SPARSE_BINDING | vk::ImageCreateFlags::SPARSE_RESIDENCY);
    // SAFETY: the create-info points to nothing.
    let image = context.own("tiles", unsafe { context.device.create_image(&info, None) }?)?;
    // SAFETY: the image is alive.
    let (needs, shapes) = unsafe {
        let device = &context.device;
        (
            device.get_image_memory_requirements(*image),
            device.get_image_sparse_memory_requirements(*image),
        )
    };
    let tile =
        shapes.first().context("the image has no tiles")?.format_properties.image_granularity;
    let size = u64::from(4 * tile.width * tile.height);
    let memory = private_memory(context, "tiles", needs.size(4 * needs.alignment), None)?;
    let region = move |index: usize| {
        let [x, y] = TILES[index];
        let offset = vk::Offset3D { x: (x * tile.width) as i32, y: (y * tile.height) as i32, z: 0 };
        corner(extent).image_offset(offset).image_extent(tile)
    };
    let bind = |places: &[(usize, u64)]| {
        let binds = Vec::from_iter(places.iter().map(|&(index, at)| {
            vk::SparseImageMemoryBind::default()
                .subresource(
                    vk::ImageSubresource::default().aspect_mask(vk::ImageAspectFlags::COLOR),
                )
                .offset(region(index).image_offset)
                .extent(tile)
                .memory(*memory)
                .memory_offset(at * needs.alignment)
        }));
        let binds = [vk::SparseImageMemoryBindInfo::default().image(*image).binds(&binds)];
        context.bind_sparse(vk::BindSparseInfo::default().image_binds(&binds))
    };
    let resting = Layout::TRANSFER_DST_OPTIMAL;
    let write = |index: usize, seed| {
        let staging = context.buffer_with(
            "staging",
            vk::BufferUsageFlags::TRANSFER_SRC,
            &noise(seed, size),
        )?;
        context.run(|commands| commands.copy_to_image(&staging, *image, &[region(index)]))
    };

    bind(&[(0, 2), (1, 0), (2, 3)])?;
    context.run(|commands| {
        commands.transition(*image, Image::COLOR_RANGE, [Layout::UNDEFINED, resting])
    })?;
    (0..TILES.len()).try_for_each(|index| write(index, 20 + index as u32))?;
    bind(&[(1, 1)])?;
    write(1, 30)?;

    Ok(Box::new(move || {
        let (_alive, texels) = (memory, zeros(context, "tiles.texels", 3 * size)?);
        let regions = [0, 1, 2].map(|index| region(index).buffer_offset(index as u64 * size));
        context.run(|commands| {
            commands.transition(
                *image,
                Image::COLOR_RANGE,
                [resting, Layout::TRANSFER_SRC_OPTIMAL],
            );
            commands.copy_from_image(*image, &texels, &regions);
        })?;
        check_eq(&texels.name, &texels.read(), &[20, 30, 22].map(|seed| noise(seed, size)).concat())
    }))
}

pub fn run(arguments: Arguments) -> Result<()> {
    let setup = setup(arguments)?
        .feature(feature!(sparse_binding))
        .feature(feature!(sparse_residency_buffer))
        .queues_with(vk::QueueFlags::SPARSE_BINDING);
    let tiles = feature!(sparse_residency_image2_d);
    let has_images = setup.supports(tiles)
        && setup.properties.sparse_properties.residency_standard2_d_block_shape == vk::TRUE;
    let context = if has_images { setup.feature(tiles) } else { setup }.build()?;
    let mut parts = vec![buffer(&context)?];
    match has_images {
        true => parts.push(image(&context)?),
        false => eprintln!("note: leaving out the sparse image"),
    }
    finish(&context, parts)
}
