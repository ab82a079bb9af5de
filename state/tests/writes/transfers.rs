//! The commands that name what they write.

use vkpin_bindings::vk::{self, ImageTiling, QueryResultFlags as Flags, QueryType};
use vkpin_state::writes::Signal;
use vkpin_state::writes::WriteKind::*;

use crate::device::*;

#[test]
fn writes_are_joined_and_sorted() {
    let mut device = Device::default();
    let (first, second) = (device.buffer(), device.buffer());
    let set = device.run(|log| {
        fill(log, second, 1000, vk::WHOLE_SIZE);
        copy(log, (second, 0), (first, 16), 16);
        log.record(args!(CmdUpdateBuffer(first, 8u64, 8u64, at(&0u64))));
        log.record(args!(CmdWriteBufferMarkerAMD(0u32, first, 32u64, 0u32)));
    });
    assert!(set.writes.is_sorted_by_key(|it| it.memory));
    assert_eq!(writes_to(&set, first), [(8..36, Whole)]);
    assert_eq!(writes_to(&set, second), [(1000..SIZE, Whole)]);
    assert!(!set.through_pointers && !set.through_sparse && !device.table.has_taint());
}

#[test]
fn a_possible_write_leaves_a_whole_one() {
    let mut device = Device::default();
    let buffer = device.buffer();
    let set = device.run(|log| {
        fill(log, buffer, 8, 8);
        log.record(args!(CmdBindTransformFeedbackBuffersEXT(
            0u32,
            1u32,
            at(&buffer),
            at(&4u64),
            at(&60u64)
        )));
        log.record(args!(CmdEndTransformFeedbackEXT(0u32, 1u32, at(&buffer), at(&100u64))));
    });
    let expected = [(4..8, Possible), (8..16, Whole), (16..64, Possible), (100..104, Possible)];
    assert_eq!(writes_to(&set, buffer), expected);
}

#[test]
fn what_is_not_followed_is_flagged() {
    let mut device = Device::default();
    let (buffer, sparse) = (device.buffer(), device.unbound_buffer());
    assert!(device.run(|log| fill(log, sparse, 0, 4)).through_sparse);
    let fill_at = |device: &mut Device, address| {
        let range = vk::DeviceAddressRangeKHR { address, size: 8 };
        device.run(|log| log.record(args!(CmdFillMemoryKHR(at(&range), 0u32, 0u32))))
    };
    let set = fill_at(&mut device, address_of(buffer) + 8);
    assert_eq!((writes_to(&set, buffer), set.through_pointers), (vec![(8..16, Whole)], false));
    assert!(fill_at(&mut device, address_of(buffer) + SIZE - 4).through_pointers);
    device.call(args!(DestroyBuffer(buffer, NULL)));
    assert!(fill_at(&mut device, address_of(buffer)).through_pointers);
}

#[test]
fn a_buffer_does_not_reach_new_memory_with_the_handle_of_its_own() {
    let mut device = Device::default();
    let (old, new) = (device.buffer(), device.unbound_buffer());
    device.call(args!(FreeMemory(memory_of(old), NULL)));
    device.call(args!(BindBufferMemory(new, memory_of(old), BASE)));
    assert_eq!(device.run(|log| fill(log, old, 0, 4)).writes, []);
}

#[test]
fn attachments_are_written() {
    let mut device = Device::default();
    let (tiled, tiled_view) = device.image(ImageTiling::OPTIMAL);
    let (linear, linear_view) = device.image(ImageTiling::LINEAR);
    let (framebuffer, views) = (device.handle(), [tiled_view]);
    let info = vk::FramebufferCreateInfo::default().attachments(&views);
    device.call(args!(CreateFramebuffer(at(&info), NULL, at(&framebuffer))));

    let views = [linear_view];
    let mut imageless = vk::RenderPassAttachmentBeginInfo::default().attachments(&views);
    let pass =
        vk::RenderPassBeginInfo::default().framebuffer(framebuffer).push_next(&mut imageless);
    let resolved =
        vk::RenderingAttachmentInfo::default().resolve_mode(vk::ResolveModeFlags::AVERAGE);
    let colors = [resolved.image_view(tiled_view).resolve_image_view(linear_view)];
    let rendering = vk::RenderingInfo::default().color_attachments(&colors);
    for set in [
        device.run(|log| log.record(args!(CmdBeginRenderPass(at(&pass), 0u32)))),
        device.run(|log| log.record(args!(CmdBeginRendering(at(&rendering))))),
    ] {
        assert_eq!(writes_to(&set, tiled), [(0..SIZE, Tiled)]);
        assert_eq!(writes_to(&set, linear), [(0..SIZE, Possible)]);
    }
    assert_eq!(writes_to(&device.table.of_image(linear), linear), [(0..SIZE, Possible)]);
}

#[test]
fn a_copy_of_an_image_is_whole_unless_it_has_gaps() {
    let mut device = Device::default();
    let (buffer, (image, _)) = (device.buffer(), device.image(ImageTiling::OPTIMAL));
    for (row_length, layers, expected) in [
        (0, 1, (0..32, Whole)),
        (4, vk::REMAINING_ARRAY_LAYERS, (0..64, Whole)),
        (8, 1, (0..48, Possible)),
    ] {
        let color = vk::ImageSubresourceLayers::default().aspect_mask(vk::ImageAspectFlags::COLOR);
        let region = (vk::BufferImageCopy::default().buffer_row_length(row_length))
            .image_subresource(color.layer_count(layers))
            .image_extent(vk::Extent3D { width: 4, height: 2, depth: 1 });
        let set = device.run(|log| {
            log.record(args!(CmdCopyImageToBuffer(image, 0u32, buffer, 1u32, at(&region))))
        });
        assert_eq!(writes_to(&set, buffer), [expected]);
    }
}

#[test]
fn copies_of_queries_have_exact_extents() {
    let wide = Flags::WAIT | Flags::TYPE_64;
    for (kind, stride, flags, expected) in [
        (QueryType::OCCLUSION, 4u64, Flags::WAIT, vec![(0..8, Whole)]),
        (QueryType::OCCLUSION, 16, wide, vec![(0..24, Possible)]),
        (QueryType::OCCLUSION, 8, Flags::WITH_AVAILABILITY, vec![(0..16, Volatile)]),
        (QueryType::TRANSFORM_FEEDBACK_STREAM_EXT, 16, wide, vec![(0..32, Whole)]),
        (QueryType::TIMESTAMP, 16, wide, vec![(0..8, Volatile), (16..24, Volatile)]),
        (QueryType::PIPELINE_STATISTICS, 24, wide, vec![(0..48, Volatile)]),
    ] {
        let mut device = Device::default();
        let (buffer, pool) = (device.buffer(), device.query_pool(kind));
        let set = device.run(|log| {
            log.record(args!(CmdCopyQueryPoolResults(
                pool, 0u32, 2u32, buffer, 0u64, stride, flags
            )))
        });
        assert_eq!(writes_to(&set, buffer), expected, "{kind:?}");
    }
}

#[test]
fn events_and_queries_are_signals() {
    use vk::PipelineStageFlags as Stage;
    let mut device = Device::default();
    let (event, pool) = (device.handle::<vk::Event>(), device.query_pool(QueryType::TIMESTAMP));
    let signal = device.record(|log| {
        log.record(args!(CmdSetEvent(event, Stage::TRANSFER)));
        (2..4u32).for_each(|query| log.record(args!(CmdWriteTimestamp(0u32, pool, query))));
    });
    let [on_device, on_host] = [Stage::TRANSFER, Stage::HOST].map(|stage| {
        device.record(|log| {
            log.record(args!(CmdWaitEvents(
                1u32,
                at(&event),
                stage,
                0u32,
                0u32,
                NULL,
                0u32,
                NULL,
                0u32,
                NULL
            )))
        })
    });
    let set = device.submit(&[signal, on_device]);
    assert_eq!(set.signals, [Signal::Event(event), Signal::Queries(pool, 2..4)]);
    assert!(!set.waits_for_host);
    assert!(device.submit(&[on_device, signal]).waits_for_host);
    assert!(device.submit(&[signal, on_host]).waits_for_host);
}
