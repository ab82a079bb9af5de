//! A sparse buffer has an address of its own that can be requested.

use crate::child::{self, MODERN, Notes, round_trip, run_on};
use crate::pinned::{self, is_refusal};
use crate::sparse::{SIZE, bind, context};
use anyhow::Result;
use ash::vk;
use std::thread;
use vkpin_demo::{Buffer, Context, Descriptor, POINTER_USAGE, STRUCTURE_USAGE, bytes, feature};
use vkpin_tests::{Driver, Test};

fn info<'a>(size: u64) -> vk::BufferCreateInfo<'a> {
    let info = pinned::buffer_info(size);
    info.flags(info.flags | vk::BufferCreateFlags::SPARSE_BINDING)
}

/// A `request` of zero is none.
fn create<'a>(
    context: &'a Context,
    info: vk::BufferCreateInfo,
    request: u64,
) -> Result<Buffer<'a>> {
    let mut request =
        vk::BufferOpaqueCaptureAddressCreateInfo::default().opaque_capture_address(request);
    context.buffer_from("sparse", &info.push_next(&mut request))
}

fn opaque(context: &Context, buffer: &Buffer) -> u64 {
    let info = vk::BufferDeviceAddressInfo::default().buffer(**buffer);
    // SAFETY: the buffer is alive and flagged.
    unsafe { context.device.get_buffer_opaque_capture_address(&info) }
}

/// A buffer whose opaque address is recorded, and requested in a replay.
fn noted<'a>(
    context: &'a Context,
    notes: &mut Notes,
    name: &str,
    info: vk::BufferCreateInfo,
) -> Result<Buffer<'a>> {
    let name = format!("{name}.opaque");
    let buffer = create(context, info, notes.request(&name).unwrap_or(0))?;
    notes.keep(&name, opaque(context, &buffer));
    Ok(buffer)
}

fn buffers(notes: &mut Notes) -> Result<()> {
    let context = context()?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    let mut alive = Vec::new();
    for index in notes.order(4) {
        let (name, size) = (format!("buffer {index}"), SIZE << (4 * index));
        let buffer = noted(&context, notes, &name, info(size))?;
        notes.same(&name, buffer.address())?;
        assert_eq!(pinned::reason(&context, *buffer), "");

        let memory = pinned::allocate(&context, SIZE, 0)?;
        memory.write(0, &[1_u32, 2]);
        bind(&context, &buffer, size - SIZE, *memory)?;
        let constants = bytes![buffer.address() + size - SIZE, 7_u32];
        context.run(|commands| commands.dispatch(&scale, &constants, 2))?;
        assert_eq!(memory.read::<u32>(0, 2), [7, 14]);
        alive.push((buffer, memory));
    }
    Ok(())
}

#[test]
fn they_get_their_addresses_back_and_shaders_reach_them() {
    round_trip(&MODERN, "buffer 3", buffers);
}

#[test]
fn validation_above_the_layer_finds_nothing() {
    child::be_child(buffers);
    for test in MODERN.map(Test::on) {
        for role in ["record", "replay"] {
            child::finishes_validly(child::below_validation(&test, role), &[]);
        }
    }
}

#[test]
fn a_structure_in_one_gets_its_address_back() {
    type Features<'a> = vk::PhysicalDeviceAccelerationStructureFeaturesKHR<'a>;
    round_trip(&MODERN, "structure 1", |notes| {
        let context = (pinned::setup()?.structures().feature(feature!(sparse_binding)))
            .feature(feature!(Features, acceleration_structure_capture_replay))
            .build()?;
        let mut alive = Vec::new();
        for index in notes.order(2) {
            let name = format!("structure {index}");
            let storage = noted(&context, notes, &name, info(SIZE).usage(STRUCTURE_USAGE))?;
            let memory = pinned::allocate(&context, SIZE, 0)?;
            bind(&context, &storage, 0, *memory)?;
            let kind = vk::AccelerationStructureTypeKHR::GENERIC;
            let structure = context.structure_in(&name, kind, &storage, 768, 4096)?;
            notes.same(&name, structure.address)?;
            assert_eq!(structure.address, storage.address() + 768);
            assert_eq!(pinned::reason(&context, *structure), "");
            alive.push((structure, storage, memory));
        }
        Ok(())
    });
}

#[test]
fn exportable_memory_can_be_bound_to_one() {
    child::be_child(|_| {
        let setup = pinned::setup()?.extension(ash::khr::external_memory_fd::NAME);
        let context = setup.feature(feature!(sparse_binding)).build()?;
        let types = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;
        let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(types);
        let memory = pinned::allocate_with(&context, SIZE, &mut export)?;
        let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(types);
        let buffer = create(&context, info(SIZE).push_next(&mut external), 0)?;
        bind(&context, &buffer, 0, *memory)?;
        memory.write(0, &[1_u32, 2]);
        let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
        context.run(|commands| commands.dispatch(&scale, &bytes![buffer.address(), 7_u32], 2))?;
        assert_eq!(memory.read::<u32>(0, 2), [7, 14]);
        Ok(())
    });
    child::finishes(child::command(&Test::on(Driver::Lavapipe26), "record"));
}

#[test]
fn taken_and_senseless_requests_are_refused() {
    run_on(&MODERN, || {
        let context = context()?;
        let (freed, held) = (create(&context, info(SIZE), 0)?, create(&context, info(SIZE), 0)?);
        let (free, taken) = (opaque(&context, &freed), opaque(&context, &held));
        let of_memory = pinned::opaque(&context, &pinned::allocate(&context, SIZE, 0)?);
        drop(freed);
        for request in [taken, free + 1, free - SIZE, free + (8 << 40), of_memory, 1, u64::MAX] {
            assert!(is_refusal(create(&context, info(SIZE), request)), "{request:#x}");
        }
        assert!(is_refusal(create(&context, info(SIZE + 1), free)));
        assert!(is_refusal(create(&context, pinned::buffer_info(SIZE), free)));
        assert!(is_refusal(pinned::allocate(&context, SIZE, free)));
        assert_eq!(opaque(&context, &create(&context, info(SIZE), free)?), free);
        Ok(())
    });
}

#[test]
fn one_without_the_flag_is_left_to_the_driver() {
    run_on(&MODERN, || {
        let context = context()?;
        let unflagged = info(SIZE).flags(vk::BufferCreateFlags::SPARSE_BINDING);
        let (plain, flagged) = (create(&context, unflagged, 0)?, create(&context, info(SIZE), 0)?);
        assert!(pinned::reason(&context, *plain).contains("sparse"));
        assert!(plain.address().abs_diff(flagged.address()) > 1 << 44);
        Ok(())
    });
}

/// Each buffer's successor has its address. A view keeps the driver from unmapping the old one until then.
#[test]
fn destroying_one_harms_neither_its_memory_nor_its_successor() {
    run_on(&MODERN, || {
        let context = context()?;
        let (mut used, mut view) = (Vec::new(), None);
        for _ in 0..3 {
            let usage = POINTER_USAGE | vk::BufferUsageFlags::UNIFORM_TEXEL_BUFFER;
            let buffer = create(&context, info(SIZE).usage(usage), 0)?;
            let texels = vk::BufferViewCreateInfo::default().buffer(*buffer).range(SIZE);
            let texels = texels.format(vk::Format::R32_UINT);
            // SAFETY: the buffer has the usage, and a sparse one need not be bound.
            let texels = unsafe { context.device.create_buffer_view(&texels, None) }?;
            drop(view.replace(context.own("view", texels)?));
            // SAFETY: a device address is a host pointer here, and the arena is always readable.
            assert_eq!(unsafe { (buffer.address() as *const u32).read() }, 0);
            let memory = pinned::allocate(&context, SIZE, 0)?;
            bind(&context, &buffer, 0, *memory)?;
            let set = context.descriptor_set("set", &[Descriptor::storage(&buffer)])?;
            let add = context.compute_pipeline("add", shader!("stride.comp"), &[*set.layout])?;
            context.run(|commands| {
                commands.bind_set(&add, *set);
                commands.dispatch(&add, &bytes![1_u32, 9_u32], 1);
            })?;
            used.push((buffer.address(), memory));
        }
        for (address, memory) in &used {
            assert_eq!((*address, memory.read::<u32>(0, 1)[0]), (used[0].0, 9));
        }
        Ok(())
    });
}

#[test]
fn threads_reuse_each_others_addresses_and_leave_no_mapping_behind() {
    child::be_child(|_| {
        let context = context()?;
        let churn = |number: u32| {
            (0..500).try_for_each(|_| {
                let buffer = create(&context, info(SIZE), 0)?;
                let first = buffer.address() as *mut u32;
                // SAFETY: a device address is a host pointer here, and an unbound page is writable.
                unsafe {
                    assert_eq!(first.replace(number), 0);
                    thread::yield_now();
                    assert_eq!(first.read_volatile(), number);
                }
                anyhow::Ok(())
            })
        };
        thread::scope(|scope| {
            let threads = [1, 2, 3, 4].map(|number| scope.spawn(move || churn(number)));
            threads.into_iter().try_for_each(|thread| thread.join().unwrap())
        })?;
        assert!(std::fs::read_to_string("/proc/self/maps")?.lines().count() < 1500);
        Ok(())
    });
    for test in MODERN.map(Test::on) {
        child::finishes(child::command(&test, "record"));
    }
}

#[test]
fn one_that_does_not_fit_in_the_arena_works_but_is_unpinnable() {
    child::be_child(|_| {
        let context = context()?;
        let start = create(&context, info(SIZE), 0)?.address() as usize;
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_FIXED_NOREPLACE;
        // All of the zone but the piece that the layer has mapped.
        let (rest, length) = ((start + (64 << 20)) as *mut libc::c_void, (8 << 40) - (64 << 20));
        // SAFETY: the flag keeps the call from replacing anything.
        assert_eq!(unsafe { libc::mmap(rest, length, libc::PROT_NONE, flags, -1, 0) }, rest);
        let buffer = create(&context, info(128 << 20), 0)?;
        assert!(pinned::reason(&context, *buffer).contains("sparse"));
        assert_eq!(opaque(&context, &buffer), 0);
        assert_ne!(buffer.address(), 0);
        Ok(())
    });
    child::finishes(child::command(&Test::on(Driver::Lavapipe25), "record"));
}
