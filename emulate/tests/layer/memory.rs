//! The arena as an application sees it.

use crate::child::{self, CPU, MODERN, run_on};
use crate::pinned::{self, allocate, is_refusal, opaque};
use anyhow::Result;
use ash::{ext, vk};
use std::{fs, thread};
use vkpin_tests::{Driver, Test};

const PAGE: u64 = 4096;

#[test]
fn taken_and_senseless_requests_are_refused() {
    run_on(&CPU, || {
        let context = pinned::setup()?.build()?;
        let (freed, held) = (allocate(&context, PAGE, 0)?, allocate(&context, 2 * PAGE, 0)?);
        let (free, taken) = (opaque(&context, &freed), opaque(&context, &held));
        let address = freed.pointer() as u64;
        drop(freed);
        for request in
            [taken, taken + PAGE, free + 1, free - PAGE, free + (1 << 40), address, 1, u64::MAX]
        {
            assert!(is_refusal(allocate(&context, PAGE, request)), "{request:#x}");
        }
        assert!(is_refusal(allocate(&context, PAGE + 1, free)));
        assert_eq!(opaque(&context, &allocate(&context, PAGE, free)?), free);

        let mut request =
            vk::BufferOpaqueCaptureAddressCreateInfo::default().opaque_capture_address(1);
        assert!(is_refusal(
            context.buffer_from("b", &pinned::buffer_info(4).push_next(&mut request))
        ));
        Ok(())
    });
}

#[test]
fn a_mapping_of_the_application_is_never_replaced() {
    run_on(&MODERN, || {
        const DISTANCE: u64 = 200 << 20;
        let context = pinned::setup()?.build()?;
        let first = allocate(&context, PAGE, 0)?;
        let own = first.pointer().wrapping_add(DISTANCE as usize);
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_FIXED_NOREPLACE;
        // SAFETY: the flag keeps the call from replacing anything, and the page is checked to be there.
        let own = unsafe {
            let access = libc::PROT_READ | libc::PROT_WRITE;
            assert_eq!(libc::mmap(own.cast(), 1, access, flags, -1, 0), own.cast());
            own.write(42);
            own
        };
        assert!(is_refusal(allocate(&context, PAGE, opaque(&context, &first) + DISTANCE)));
        assert!(allocate(&context, 2 * DISTANCE, 0)?.pointer() > own);
        // SAFETY: the page is still mapped.
        assert_eq!(unsafe { own.read() }, 42);
        Ok(())
    });
}

/// Whether the page at this address takes memory.
pub fn is_resident(page: *mut u8) -> bool {
    let mut state = 0;
    // SAFETY: there is room for the state of one page.
    assert_eq!(unsafe { libc::mincore(page.cast(), 1, &mut state) }, 0);
    state & 1 != 0
}

#[test]
fn freed_memory_is_given_back_and_its_range_reused_as_zeroes() {
    run_on(&CPU, || {
        let context = pinned::setup()?.build()?;
        let memory = allocate(&context, 1 << 20, 0)?;
        memory.write(0, &[0xff_u8; 1 << 20]);
        let pointer = memory.pointer();
        assert!(is_resident(pointer));
        drop(memory);
        assert!(!is_resident(pointer));
        let again = allocate(&context, 1 << 20, 0)?;
        assert_eq!(again.pointer(), pointer);
        assert!(again.read::<u64>(0, 1 << 17).iter().all(|&word| word == 0));
        Ok(())
    });
}

#[test]
fn destroying_a_device_frees_the_ranges_that_it_leaked() {
    child::be_child(|_| {
        let first = pinned::setup()?.build()?;
        let memory = allocate(&first, PAGE, 0)?;
        let request = opaque(&first, &memory);
        std::mem::forget(memory);
        let second = pinned::setup()?.build()?;
        assert!(is_refusal(allocate(&second, PAGE, request)));
        drop(first);
        allocate(&second, PAGE, request).map(drop)
    });
    child::finishes(child::command(&Test::on(Driver::Lavapipe25), "record"));
}

#[test]
fn eight_threads_hold_more_allocations_than_a_process_may_have_mappings() {
    child::be_child(|_| {
        let contexts = [pinned::setup()?.build()?, pinned::setup()?.build()?];
        let memories = thread::scope(|scope| {
            let threads = contexts.iter().cycle().take(8).map(|context| {
                // Each kept allocation follows a freed one, so that ranges are split and joined.
                let one = move |_| {
                    allocate(context, 2 * PAGE, 0).and_then(|_| allocate(context, PAGE, 0))
                };
                scope.spawn(move || (0..12_500).map(one).collect::<Result<Vec<_>>>())
            });
            threads
                .collect::<Vec<_>>()
                .into_iter()
                .map(|it| it.join().unwrap())
                .collect::<Result<Vec<_>>>()
        })?;
        let places = memories.iter().flatten().map(|memory| memory.pointer());
        assert_eq!(places.collect::<std::collections::HashSet<_>>().len(), 100_000);
        assert!(fs::read_to_string("/proc/self/maps")?.lines().count() < 2000);
        Ok(())
    });
    child::finishes(child::command(&Test::on(Driver::Lavapipe25), "record"));
}

#[test]
fn dedicated_memory_is_pinned_and_unflagged_memory_is_left_to_the_driver() {
    run_on(&CPU, || {
        let context = pinned::setup()?.build()?;
        let buffer = context.buffer_from("dedicated", &pinned::buffer_info(100))?;
        let mut dedicated = vk::MemoryDedicatedAllocateInfo::default().buffer(*buffer);
        let memory = pinned::allocate_with(&context, buffer.requirements().size, &mut dedicated)?;
        buffer.bind(&memory, 0)?;
        assert_ne!(opaque(&context, &memory), 0);
        let plain = context.buffer("plain", vkpin_demo::POINTER_USAGE, 100)?;
        assert!(plain.address().abs_diff(buffer.address()) > 1 << 40);
        Ok(())
    });
}

#[test]
fn imported_host_memory_works_and_says_why_it_is_unpinnable() {
    type Types = vk::ExternalMemoryHandleTypeFlags;
    #[repr(align(4096))]
    struct Page([u32; 1024]);
    run_on(&CPU, || {
        let mut page = Box::new(Page([5; 1024]));
        let context = pinned::setup()?.extension(ext::external_memory_host::NAME).build()?;
        let import =
            vk::ImportMemoryHostPointerInfoEXT::default().handle_type(Types::HOST_ALLOCATION_EXT);
        let imported = pinned::allocate_with(
            &context,
            PAGE,
            &mut import.host_pointer(page.0.as_mut_ptr().cast()),
        )?;
        assert_eq!(imported.read::<u32>(0, 1), [5]);
        let mut external =
            vk::ExternalMemoryBufferCreateInfo::default().handle_types(Types::HOST_ALLOCATION_EXT);
        let info = pinned::buffer_info(256).push_next(&mut external);
        let buffer = pinned::bound(&context, &info, &imported, 0)?;
        assert_eq!(opaque(&context, &imported), 0);
        assert!(pinned::reason(&context, *imported).contains("imported"));
        assert!(pinned::reason(&context, *buffer).contains("imported"));
        Ok(())
    });
}
