//! Addresses recorded in one process come back in another.

use crate::child::{self, CPU, MODERN, Notes, round_trip};
use crate::pinned;
use anyhow::Result;
use vkpin_bindings::vk;
use vkpin_demo::{STRUCTURE_USAGE, bytes, feature, function};
use vkpin_tests::{Driver, Test};

fn buffers(notes: &mut Notes) -> Result<()> {
    let context = pinned::setup()?.build()?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let mut alive = Vec::new();
    for index in notes.order(6) {
        let name = format!("buffer {index}");
        let memory = pinned::noted(&context, notes, &name, 1000 << (3 * index))?;
        let buffer = pinned::bound(&context, &pinned::buffer_info(256), &memory, 512)?;
        notes.same(&name, buffer.address())?;
        assert_ne!(pinned::opaque(&context, &memory), buffer.address() - 512);
        assert_eq!(pinned::reason(&context, *buffer), "");

        memory.write(512, &[1_u32, 2, 3]);
        context.run(|commands| commands.dispatch(&scale, &bytes![buffer.address(), 7_u32], 3))?;
        assert_eq!(memory.read::<u32>(512, 3), [7, 14, 21]);
        alive.push((buffer, memory));
    }
    Ok(())
}

#[test]
fn buffers_get_their_addresses_back_and_shaders_reach_them() {
    round_trip(&CPU, "buffer 5", buffers);
}

#[test]
fn validation_above_the_layer_finds_nothing() {
    child::be_child(buffers);
    for test in CPU.map(Test::on) {
        for role in ["record", "replay"] {
            child::finishes_validly(child::below_validation(&test, role), &[]);
        }
    }
}

#[test]
fn structures_get_their_addresses_back_and_no_others() {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    round_trip(&MODERN, "structure 1", |notes| {
        let capture_replay = feature!(Features, acceleration_structure_capture_replay);
        let context = pinned::setup()?.structures().feature(capture_replay).build()?;
        let functions = context.structure_functions();
        let mut alive = Vec::new();
        for index in notes.order(2) {
            let name = format!("structure {index}");
            let memory = pinned::noted(&context, notes, &name, 8192)?;
            let storage = pinned::buffer_info(8192).usage(STRUCTURE_USAGE);
            let storage = pinned::bound(&context, &storage, &memory, 0)?;
            let create = |address| {
                let info = vk::AccelerationStructureCreateInfoKHR::default()
                    .create_flags(
                        vk::AccelerationStructureCreateFlagsKHR::DEVICE_ADDRESS_CAPTURE_REPLAY,
                    )
                    .buffer(*storage)
                    .offset(768)
                    .size(4096)
                    .device_address(address);
                // SAFETY: the buffer is bound.
                context.own(&name, unsafe { functions.create_acceleration_structure(&info, None) }?)
            };
            let structure = create(notes.request(&name).unwrap_or(0))?;
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default();
            let query = query.acceleration_structure(*structure);
            // SAFETY: the structure is alive.
            let address = unsafe { functions.get_acceleration_structure_device_address(&query) };
            notes.same(&name, address)?;
            assert!(pinned::is_refusal(create(address + 256)));
            alive.push((structure, storage, memory));
        }
        Ok(())
    });
}

#[test]
fn a_structure_at_an_address_range_is_pinned_if_its_memory_is() {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    round_trip(&[Driver::Lavapipe26], "structure 1", |notes| {
        let capture_replay = feature!(Features, acceleration_structure_capture_replay);
        let context =
            pinned::setup()?.structures().address_commands().feature(capture_replay).build()?;
        let create2 = function!(context, vkCreateAccelerationStructure2KHR: vk::PFN_vkCreateAccelerationStructure2KHR)?;
        let create = |address, create_flags| {
            let address_range = vk::DeviceAddressRangeKHR { address, size: 4096 };
            let info = vk::AccelerationStructureCreateInfo2KHR {
                create_flags,
                address_range,
                ..Default::default()
            };
            let mut handle = vk::AccelerationStructureKHR::null();
            // SAFETY: the range lies in a bound buffer.
            unsafe { create2(context.device.handle(), &info, std::ptr::null(), &mut handle) }
                .result()?;
            context.own("structure", handle)
        };
        let plain = context.buffer_with("plain", STRUCTURE_USAGE, &[0_u8; 8192])?;
        let outside = create(plain.address().next_multiple_of(256), Default::default())?;
        assert!(pinned::reason(&context, *outside).contains("not flagged"));
        // The next structure is likely to get the same handle.
        drop(outside);

        let mut alive = Vec::new();
        for index in notes.order(2) {
            let name = format!("structure {index}");
            let memory = pinned::noted(&context, notes, &name, 8192)?;
            let storage = pinned::buffer_info(8192).usage(STRUCTURE_USAGE);
            let storage = pinned::bound(&context, &storage, &memory, 0)?;
            let flags = vk::AccelerationStructureCreateFlagsKHR::DEVICE_ADDRESS_CAPTURE_REPLAY;
            let structure = create(storage.address() + 768, flags)?;
            let query = vk::AccelerationStructureDeviceAddressInfoKHR::default();
            let query = query.acceleration_structure(*structure);
            let functions = context.structure_functions();
            // SAFETY: the structure is alive.
            notes.same(&name, unsafe {
                functions.get_acceleration_structure_device_address(&query)
            })?;
            assert_eq!(pinned::reason(&context, *structure), "");
            alive.push((structure, storage, memory));
        }
        Ok(())
    });
}
