//! Commands that take a range of addresses in place of a buffer: a fill, an update, copies, an indirect dispatch,
//! and timestamps that reach the host through a second buffer.

use anyhow::Result;
use vkpin_bindings::vk;
use vkpin_demo::{Arguments, Buffer, Numbers, POINTER_USAGE, check, check_eq, function, shader};

use crate::common::setup;

const FLAGS: vk::AddressCommandFlagsKHR = vk::ADDRESS_COMMAND_STORAGE_BUFFER_USAGE_BIT_KHR;

fn range(buffer: &Buffer) -> vk::DeviceAddressRangeKHR {
    vk::DeviceAddressRangeKHR { address: buffer.address(), size: buffer.size }
}

pub fn run(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.address_commands().build()?;
    let fill = function!(context, vkCmdFillMemoryKHR: vk::PFN_vkCmdFillMemoryKHR)?;
    let update = function!(context, vkCmdUpdateMemoryKHR: vk::PFN_vkCmdUpdateMemoryKHR)?;
    let copy = function!(context, vkCmdCopyMemoryKHR: vk::PFN_vkCmdCopyMemoryKHR)?;
    let dispatch =
        function!(context, vkCmdDispatchIndirect2KHR: vk::PFN_vkCmdDispatchIndirect2KHR)?;
    let copy_queries = function!(context, vkCmdCopyQueryPoolResultsToMemoryKHR: vk::PFN_vkCmdCopyQueryPoolResultsToMemoryKHR)?;

    let pipeline = context.compute_pipeline("offset", shader!("offset.comp"), &[])?;
    let numbers = Numbers::new(&context, "numbers", 1)?;
    let zeroed = |name, size: usize| {
        context.buffer_with(
            name,
            POINTER_USAGE | vk::BufferUsageFlags::INDIRECT_BUFFER,
            &vec![0u8; size],
        )
    };
    let (filled, groups) = (zeroed("filled", 16)?, zeroed("groups", 12)?);
    let copied = zeroed("copied", numbers.buffer.size as usize)?;
    let (resolved, clock) = (zeroed("resolved", 8)?, zeroed("clock", 8)?);
    let info =
        vk::QueryPoolCreateInfo::default().query_type(vk::QueryType::TIMESTAMP).query_count(1);
    // SAFETY: the create-info points to nothing.
    let pool =
        context.own("timestamps", unsafe { context.device.create_query_pool(&info, None) }?)?;

    let regions = [(&numbers.buffer, &copied), (&resolved, &clock)].map(|(from, to)| {
        vk::DeviceMemoryCopyKHR {
            src_range: range(from),
            src_flags: FLAGS,
            dst_range: range(to),
            dst_flags: FLAGS,
            ..Default::default()
        }
    });
    let copies = vk::CopyDeviceMemoryInfoKHR {
        region_count: 2,
        p_regions: regions.as_ptr(),
        ..Default::default()
    };
    let indirect = vk::DispatchIndirect2InfoKHR {
        address_range: range(&groups),
        address_flags: FLAGS,
        ..Default::default()
    };
    let stamp =
        vk::StridedDeviceAddressRangeKHR { address: resolved.address(), size: 8, stride: 8 };
    let (counts, waiting) =
        ([Numbers::COUNT, 1, 1], vk::QueryResultFlags::WAIT | vk::QueryResultFlags::TYPE_64);
    // SAFETY: each range is a whole buffer that has the usage, and the pool has the query.
    context.run(|commands| unsafe {
        context.device.cmd_reset_query_pool(commands.handle, *pool, 0, 1);
        fill(commands.handle, &range(&filled), FLAGS, 7);
        update(commands.handle, &range(&groups), FLAGS, 12, counts.as_ptr().cast());
        commands.barrier();
        commands.bind(&pipeline, &numbers.constants(5));
        dispatch(commands.handle, &indirect);
        context.device.cmd_write_timestamp(
            commands.handle,
            vk::PipelineStageFlags::BOTTOM_OF_PIPE,
            *pool,
            0,
        );
        copy_queries(commands.handle, *pool, 0, 1, &stamp, FLAGS, waiting);
        commands.barrier();
        copy(commands.handle, &copies);
    })?;
    numbers.check(|number| number + 5)?;
    check_eq("filled", &filled.read::<u32>(), &[7; 4])?;
    check_eq("copied", &copied.read::<u32>(), &numbers.buffer.read())?;
    check("the timestamp arrives", clock.read::<u64>()[0] != 0)
}
