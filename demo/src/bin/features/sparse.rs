//! Binds a sparse buffer's pages out of order to two allocations, computes through a descriptor, rebinds a page and
//! computes again. The buffer's address is printed but not followed.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Descriptor, POINTER_USAGE, bytes, check_eq, feature, shader};

use crate::common::setup;

const PAGES: u64 = 4;

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?
        .feature(feature!(sparse_binding))
        .queues_with(vk::QueueFlags::SPARSE_BINDING)
        .build()?;
    let info = vk::BufferCreateInfo::default()
        .flags(vk::BufferCreateFlags::SPARSE_BINDING)
        .usage(POINTER_USAGE);
    let needs = context.buffer_from("measure", &info.size(1))?.requirements();
    let page = needs.alignment;
    let allocate = |name| {
        context.allocate(name, needs.size(3 * page), vk::MemoryAllocateFlags::DEVICE_ADDRESS)
    };
    let backing = [allocate("backing.0")?, allocate("backing.1")?];
    let buffer = context.buffer_from("sparse", &info.size(PAGES * page))?;
    buffer.address();

    // Maps a page of the buffer to a page of an allocation, whose first number the host sets.
    let map = |index: u64, allocation: usize, at: u64, first: u32| {
        backing[allocation].write(at * page, &[first]);
        let bind = vk::SparseMemoryBind::default().resource_offset(index * page).size(page);
        bind.memory(*backing[allocation]).memory_offset(at * page)
    };
    let set = context.descriptor_set("sparse.set", &[Descriptor::storage(&buffer)])?;
    let pipeline = context.compute_pipeline("stride", shader!("stride.comp"), &[*set.layout])?;
    let firsts = context.buffer("firsts", POINTER_USAGE, 4 * PAGES)?;
    firsts.address();
    let gather = Vec::from_iter((0..PAGES).map(|index| vk::BufferCopy {
        src_offset: index * page,
        dst_offset: 4 * index,
        size: 4,
    }));
    let add = |term: u32, expected: [u32; PAGES as usize]| {
        context.run(|commands| {
            commands.bind_set(&pipeline, *set);
            commands.dispatch(&pipeline, &bytes![page as u32 / 4, term], PAGES as u32);
            // SAFETY: every page is bound, and the regions lie within both buffers.
            unsafe { context.device.cmd_copy_buffer(commands.handle, *buffer, *firsts, &gather) };
        })?;
        check_eq("the first number of each page", &firsts.read(), &expected)
    };

    context.bind_pages(
        &buffer,
        &[map(0, 1, 2, 10), map(1, 0, 0, 20), map(2, 1, 0, 30), map(3, 0, 2, 40)],
    )?;
    add(1, [11, 21, 31, 41])?;
    context.bind_pages(&buffer, &[map(2, 0, 1, 50)])?;
    add(100, [111, 121, 150, 141])?;
    check_eq("the page that was unbound", &backing[1].read(0, 1), &[31u32])
}
