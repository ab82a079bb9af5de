//! Volatile and opaque bytes, from one submission to the next.

use vkpin_bindings::vk;
use vkpin_state::writes::WriteKind::{self, *};

use crate::device::*;
use crate::modules::storing_through_a_pointer;

fn timestamp(device: &mut Device, buffer: vk::Buffer) -> vk::CommandBuffer {
    let pool = device.query_pool(vk::QueryType::TIMESTAMP);
    let flags = vk::QueryResultFlags::WAIT | vk::QueryResultFlags::TYPE_64;
    device.record(|log| {
        log.record(args!(CmdCopyQueryPoolResults(pool, 0u32, 1u32, buffer, 8u64, 0u64, flags)))
    })
}

/// What a copy of bytes 8 to 16 gives.
fn kind_in(device: &mut Device, buffer: vk::Buffer) -> WriteKind {
    let probe = device.buffer();
    let set = device.run(|log| copy(log, (buffer, 8), (probe, 0), 8));
    device.call(args!(DestroyBuffer(probe, NULL)));
    set.writes[0].kind
}

#[test]
fn a_copy_is_judged_when_it_is_submitted() {
    let mut device = Device::default();
    let (first, second) = (device.buffer(), device.buffer());
    let pass_on = device.record(|log| copy(log, (first, 4), (second, 100), 20));
    let stamp = timestamp(&mut device, first);
    assert_eq!(writes_to(&device.submit(&[pass_on, stamp]), second), [(100..120, Whole)]);
    let expected = [(100..104, Whole), (104..112, Volatile), (112..120, Whole)];
    assert_eq!(writes_to(&device.submit(&[pass_on]), second), expected);
}

#[test]
fn taint_ends_with_a_whole_write_a_host_write_or_its_holder() {
    let endings: [fn(&mut Device, vk::Buffer); 4] = [
        |device, buffer| _ = device.run(|log| fill(log, buffer, 8, 8)),
        |device, buffer| device.table.note_host_write(memory_of(buffer), BASE + 8..BASE + 16),
        |device, buffer| device.call(args!(DestroyBuffer(buffer, NULL))),
        |device, buffer| device.call(args!(FreeMemory(memory_of(buffer), NULL))),
    ];
    for end in endings {
        let mut device = Device::default();
        let buffer = device.buffer();
        let stamp = timestamp(&mut device, buffer);
        device.submit(&[stamp]);
        assert!(device.table.has_taint());
        end(&mut device, buffer);
        assert!(!device.table.has_taint());
    }
}

#[test]
fn a_later_shader_ends_only_the_taint_of_scratch_and_of_destroyed_structures() {
    let mut device = Device::default();
    let [storage, scratch, serialized, stamped] = [(); 4].map(|()| device.buffer());
    let pipeline = device.pipeline(&storing_through_a_pointer(), Default::default());
    let info = vk::AccelerationStructureCreateInfoKHR::default().buffer(storage).size(256);
    let structure = device.handle();
    device.call(args!(CreateAccelerationStructureKHR(at(&info), NULL, at(&structure))));
    let build = device.record(|log| {
        let info = vk::AccelerationStructureBuildGeometryInfoKHR::default()
            .dst_acceleration_structure(structure);
        log.record(args!(CmdBuildAccelerationStructuresKHR(1u32, at(&info), at(&NULL))));
        log.add_scratch(address_of(scratch), 64);
        let to = vk::DeviceOrHostAddressKHR { device_address: address_of(serialized) + 8 };
        let info = vk::CopyAccelerationStructureToMemoryInfoKHR::default().dst(to);
        log.record(args!(CmdCopyAccelerationStructureToMemoryKHR(at(&info))));
    });
    let (stamp, store) =
        (timestamp(&mut device, stamped), device.record(|log| dispatch(log, pipeline)));

    let set = device.submit(&[build, stamp, store]);
    assert_eq!(writes_to(&set, storage), [(0..256, Opaque)]);
    assert_eq!(writes_to(&set, scratch), [(0..64, Opaque)]);
    assert_eq!(writes_to(&set, serialized), [(8..SIZE, Opaque)]);
    let kinds =
        |device: &mut Device| [storage, scratch, serialized, stamped].map(|it| kind_in(device, it));
    assert_eq!(kinds(&mut device), [Opaque, Opaque, Opaque, Volatile]);
    device.submit(&[store]);
    assert_eq!(kinds(&mut device), [Opaque, Whole, Opaque, Volatile]);
    device.call(args!(DestroyAccelerationStructureKHR(structure, NULL)));
    assert_eq!(kinds(&mut device), [Opaque, Whole, Opaque, Volatile]);
    device.run(|log| {
        for buffer in [storage, serialized, stamped] {
            log.record(args!(CmdBindTransformFeedbackBuffersEXT(
                0u32,
                1u32,
                at(&buffer),
                at(&0u64),
                NULL
            )));
        }
    });
    assert_eq!(kinds(&mut device), [Whole, Whole, Opaque, Volatile]);
}
