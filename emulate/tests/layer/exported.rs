//! Exportable memory is pinned, and is still shared through its file descriptors.

use crate::child::{self, CPU, Notes};
use crate::pinned::{self, is_refusal, opaque};
use crate::validity::image_info;
use anyhow::Result;
use ash::{khr, vk};
use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd};
use std::process::Command;
use std::{env, io};
use vkpin_demo::{Buffer, Context, Memory, bytes};
use vkpin_tests::{Driver, Test};

const FD: vk::ExternalMemoryHandleTypeFlags = vk::ExternalMemoryHandleTypeFlags::OPAQUE_FD;
/// It ends within a page.
const SIZE: u64 = 5120;
/// Of the last numbers in the memory.
const END: u64 = SIZE - 8;

fn context() -> Result<Context> {
    pinned::setup()?.extension(khr::external_memory_fd::NAME).build()
}

/// Flagged memory, dedicated to the buffer unless that is null. A `request` of zero is none.
fn exportable_for(context: &Context, buffer: vk::Buffer, request: u64) -> Result<Memory<'_>> {
    let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(pinned::FLAGS);
    let mut export = vk::ExportMemoryAllocateInfo::default().handle_types(FD);
    let mut dedicated = vk::MemoryDedicatedAllocateInfo::default().buffer(buffer);
    let mut request =
        vk::MemoryOpaqueCaptureAddressAllocateInfo::default().opaque_capture_address(request);
    let info = vk::MemoryAllocateInfo::default().allocation_size(SIZE).push_next(&mut flags);
    let info = info.push_next(&mut export).push_next(&mut dedicated).push_next(&mut request);
    context.allocate_from("exportable", &info)
}

fn exportable(context: &Context, request: u64) -> Result<Memory<'_>> {
    exportable_for(context, vk::Buffer::null(), request)
}

fn export(context: &Context, memory: &Memory) -> Result<OwnedFd> {
    let query = vk::MemoryGetFdInfoKHR::default().memory(**memory).handle_type(FD);
    let functions = khr::external_memory_fd::Device::new(&context.instance, &context.device);
    // SAFETY: the memory was allocated for this export, which gives us a descriptor of our own.
    Ok(unsafe { OwnedFd::from_raw_fd(functions.get_memory_fd(&query)?) })
}

fn import_raw(context: &Context, fd: i32, flags: vk::MemoryAllocateFlags) -> Result<Memory<'_>> {
    let mut flags = vk::MemoryAllocateFlagsInfo::default().flags(flags);
    let mut import = vk::ImportMemoryFdInfoKHR::default().handle_type(FD).fd(fd);
    let info = vk::MemoryAllocateInfo::default().allocation_size(SIZE).push_next(&mut flags);
    context.allocate_from("imported", &info.push_next(&mut import))
}

fn import(context: &Context, fd: OwnedFd) -> Result<Memory<'_>> {
    import_raw(context, fd.into_raw_fd(), vk::MemoryAllocateFlags::DEVICE_ADDRESS)
}

fn unbound(context: &Context) -> Result<Buffer<'_>> {
    let mut external = vk::ExternalMemoryBufferCreateInfo::default().handle_types(FD);
    let info = pinned::buffer_info(SIZE).push_next(&mut external);
    context.buffer_from("buffer", &info)
}

fn bound<'a>(context: &'a Context, memory: &Memory) -> Result<Buffer<'a>> {
    let buffer = unbound(context)?;
    buffer.bind(memory, 0)?;
    Ok(buffer)
}

/// Multiplies the two numbers at [`END`].
fn scale(context: &Context, buffer: &Buffer, factor: u32) -> Result<()> {
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    context.run(|commands| commands.dispatch(&scale, &bytes![buffer.address() + END, factor], 2))
}

fn open_descriptors() -> io::Result<usize> {
    Ok(std::fs::read_dir("/proc/self/fd")?.count())
}

fn on_each_driver(body: impl FnOnce() -> Result<()>) {
    child::be_child(|_| body());
    for test in CPU.map(Test::on) {
        child::finishes(child::command(&test, "record"));
    }
}

fn buffers(notes: &mut Notes) -> Result<()> {
    let context = context()?;
    let mut alive = Vec::new();
    for index in notes.order(4) {
        let (name, opaque_name) = (format!("buffer {index}"), format!("opaque {index}"));
        let buffer = unbound(&context)?;
        let owner = if index % 2 == 0 { *buffer } else { vk::Buffer::null() };
        let memory = exportable_for(&context, owner, notes.request(&opaque_name).unwrap_or(0))?;
        buffer.bind(&memory, 0)?;
        notes.keep(&opaque_name, opaque(&context, &memory));
        notes.same(&name, buffer.address())?;
        assert_eq!(pinned::reason(&context, *buffer), "");

        memory.write(END, &[1_u32, 2]);
        scale(&context, &buffer, 7)?;
        assert_eq!(memory.read::<u32>(END, 2), [7, 14]);
        export(&context, &memory)?;
        alive.push((buffer, memory));
    }
    Ok(())
}

#[test]
fn buffers_get_their_addresses_back_and_validation_objects_only_below_the_layer() {
    child::be_child(buffers);
    for test in CPU.map(Test::on) {
        child::finishes(child::command(&test, "record"));
        child::finishes_validly(child::below_validation(&test, "replay"), &[]);
        let mut known = child::known_below(test.driver()).to_vec();
        if test.driver() != Driver::SwiftShader {
            known.push("VUID-vkBindBufferMemory-memory-02985");
        }
        child::finishes_validly(child::command(&test, "replay"), &known);
        child::command(&test, "withhold").exits(101).says("buffer 3 differs");
    }
}

#[test]
fn an_image_that_is_declared_exportable_can_be_bound() {
    on_each_driver(|| {
        let context = context()?;
        let memory = exportable(&context, 0)?;
        assert_ne!(opaque(&context, &memory), 0);
        let mut external = vk::ExternalMemoryImageCreateInfo::default().handle_types(FD);
        let info = image_info(vk::Format::R8_UNORM, vk::ImageUsageFlags::SAMPLED);
        // SAFETY: the create-info is valid, and the memory is large enough.
        unsafe {
            let image = context.device.create_image(&info.push_next(&mut external), None)?;
            let image = context.own("image", image)?;
            Ok(context.device.bind_image_memory(*image, *memory, 0)?)
        }
    });
}

#[test]
fn another_process_shares_the_bytes() {
    const IS_IMPORTER: &str = "VKPIN_TEST_IMPORTER";
    on_each_driver(|| {
        let context = context()?;
        if env::var_os(IS_IMPORTER).is_some() {
            let memory = import_raw(&context, io::stdin().as_raw_fd(), pinned::FLAGS)?;
            assert!(pinned::reason(&context, *memory).contains("imported"));
            return scale(&context, &bound(&context, &memory)?, 5);
        }
        let memory = exportable(&context, 0)?;
        assert_ne!(opaque(&context, &memory), 0);
        memory.write(END, &[1_u32, 2]);
        let mut importer = Command::new(env::current_exe()?);
        importer.args(env::args_os().skip(1)).env(IS_IMPORTER, "1");
        assert!(importer.stdin(export(&context, &memory)?).status()?.success());
        assert_eq!(memory.read::<u32>(END, 2), [5, 10]);
        Ok(())
    });
}

#[test]
fn an_import_in_the_process_has_the_exporters_addresses_until_both_are_freed() {
    on_each_driver(|| {
        let second = context()?;
        for flags in [vk::MemoryAllocateFlags::DEVICE_ADDRESS, pinned::FLAGS] {
            let first = context()?;
            let exported = exportable(&first, 0)?;
            let (request, address) =
                (opaque(&first, &exported), bound(&first, &exported)?.address());
            let imported = import_raw(&second, export(&first, &exported)?.into_raw_fd(), flags)?;
            let buffer = bound(&second, &imported)?;
            assert_eq!(buffer.address(), address);
            assert_eq!(pinned::reason(&second, *buffer), "");
            assert_eq!(opaque(&second, &imported), 0);
            exported.write(END, &[1_u32, 2]);
            scale(&second, &buffer, 3)?;
            assert_eq!(exported.read::<u32>(END, 2), [3, 6]);

            drop(exported);
            drop(first);
            scale(&second, &buffer, 5)?;
            assert_eq!(imported.read::<u32>(END, 2), [15, 30]);
            assert!(is_refusal(exportable(&second, request)));
            drop((buffer, imported));
            assert_eq!(exportable(&second, request)?.read::<u32>(END, 2), [0, 0]);
        }
        Ok(())
    });
}

#[test]
fn a_descriptor_keeps_the_bytes_of_freed_memory_but_not_its_address() {
    on_each_driver(|| {
        let context = context()?;
        let freed = exportable(&context, 0)?;
        freed.write(END, &[1_u32, 2]);
        let (fd, pointer) = (export(&context, &freed)?, freed.pointer());
        drop(freed);
        let successor = exportable(&context, 0)?;
        assert_eq!(successor.pointer(), pointer);
        export(&context, &successor)?;
        let imported = import(&context, fd)?;
        assert!(pinned::reason(&context, *imported).contains("imported"));
        assert!((imported.pointer() as u64).abs_diff(pointer as u64) > 1 << 44);
        assert_eq!(imported.read::<u32>(END, 2), [1, 2]);
        assert_eq!(successor.read::<u32>(END, 2), [0, 0]);
        Ok(())
    });
}

#[test]
fn no_descriptor_is_left_open() {
    on_each_driver(|| {
        let context = context()?;
        let before = open_descriptors()?;
        let exported = exportable(&context, 0)?;
        assert!(is_refusal(exportable(&context, opaque(&context, &exported))));
        drop((import(&context, export(&context, &exported)?)?, exported));
        assert_eq!(open_descriptors()?, before);
        Ok(())
    });
}

/// The probe makes the first allocation. Then each one here is two: the twin, and the import of the block.
#[test]
fn a_failure_of_the_driver_costs_only_what_it_must() {
    const FAILING: &str = "VKPIN_TEST_FAILING";
    child::be_child(|_| {
        let (context, failing) = (context()?, env::var(FAILING)?);
        let exported = exportable(&context, 0)?;
        let reason = pinned::reason(&context, *exported);
        assert_eq!(reason.contains("exported"), failing == "the exporter's block");
        exported.write(END, &[1_u32, 2]);
        let fd = export(&context, &exported)?.into_raw_fd();
        let import = || import_raw(&context, fd, pinned::FLAGS);
        if failing == "the import" {
            // The descriptor is still ours, so the second attempt can use it.
            assert!(import().is_err());
        }
        let imported = import()?;
        assert_eq!(imported.read::<u32>(END, 2), [1, 2]);
        assert_eq!(imported.pointer() == exported.pointer(), failing == "the import");
        assert_eq!(pinned::reason(&context, *imported).is_empty(), failing == "the import");
        Ok(())
    });
    let test = Test::on(Driver::Lavapipe25);
    for (call, what) in
        [(3, "the exporter's block"), (4, "the import"), (5, "the importer's block")]
    {
        let command = child::command(&test, "record").env(FAILING, what);
        child::finishes(command.faults(&format!("fail=vkAllocateMemory@{call}")));
    }
}

#[test]
fn it_takes_nothing_that_ordinary_memory_may_request() {
    child::round_trip(&CPU, "second", |notes| {
        let context = context()?;
        // As in a recording that has no opaque address for exportable memory.
        let exported = notes.replaying().then(|| exportable(&context, 0)).transpose()?;
        let mut alive = Vec::new();
        for index in notes.order(2) {
            let name = ["first", "second"][index];
            let memory = pinned::noted(&context, notes, name, SIZE)?;
            notes.same(
                name,
                pinned::bound(&context, &pinned::buffer_info(4), &memory, 0)?.address(),
            )?;
            alive.push(memory);
        }
        let ordinary = opaque(&context, &alive.remove(0));
        assert!(is_refusal(exportable(&context, ordinary)));
        if let Some(request) = exported.map(|memory| opaque(&context, &memory)) {
            assert!(is_refusal(pinned::allocate(&context, SIZE, request)));
        }
        Ok(())
    });
}
