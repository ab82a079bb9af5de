use super::*;
use std::ptr;

type Flags<'a> = vk::MemoryAllocateFlagsInfo<'a>;
type Opaque<'a> = vk::MemoryOpaqueCaptureAddressAllocateInfo<'a>;
type Priority<'a> = vk::MemoryPriorityAllocateInfoEXT<'a>;

const FUTURE: vk::StructureType = vk::StructureType::from_raw(1_999_999_000);
const PAGE: usize = 1 << 16;

#[repr(C)]
struct Future {
    s_type: vk::StructureType,
    p_next: *const c_void,
    payload: [u64; 40],
}

fn types(chain: &Chain) -> Vec<vk::StructureType> {
    chain.iter().map(Node::s_type).collect()
}

/// A read-only structure of unknown type at `offset` in two pages, which an unreadable one follows.
fn read_only_future(offset: usize, next: *const c_void) -> *const c_void {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
    // SAFETY: everything stays within a new mapping.
    unsafe {
        let pages = libc::mmap(ptr::null_mut(), 3 * PAGE, libc::PROT_NONE, flags, -1, 0);
        assert_eq!(libc::mprotect(pages, 2 * PAGE, libc::PROT_READ | libc::PROT_WRITE), 0);
        let future = Future { s_type: FUTURE, p_next: next, payload: [7; 40] };
        pages.add(offset).cast::<Future>().write(future);
        assert_eq!(libc::mprotect(pages, 2 * PAGE, libc::PROT_READ), 0);
        pages.add(offset)
    }
}

#[test]
fn an_unknown_read_only_structure_survives_an_edit_behind_it() {
    for offset in [0, PAGE - 24, 2 * PAGE - size_of::<Future>()] {
        let flags = Flags::default().device_mask(1);
        // SAFETY: both structures outlive the chain.
        let mut chain = unsafe { Chain::new(read_only_future(offset, (&raw const flags).cast())) };
        // SAFETY: no pointer depends on the mask.
        unsafe { chain.find_mut::<Flags>().unwrap().unguarded() }.device_mask = 2;
        assert_eq!(types(&chain), [FUTURE, Flags::STRUCTURE_TYPE]);
        assert_eq!((flags.device_mask, chain.find::<Flags>().unwrap().device_mask), (1, 2));
        // SAFETY: the first structure is a `Future`.
        assert_eq!(unsafe { (*chain.head().cast::<Future>()).payload }, [7; 40]);
    }
}

#[test]
fn edits_copy_only_what_they_must() {
    let mut opaque = Opaque::default().opaque_capture_address(9);
    let flags = Flags { p_next: (&raw mut opaque).cast(), ..Default::default() };
    let mut priority = Priority::default();
    // SAFETY: the structures outlive the chain.
    let mut chain = unsafe { Chain::new((&raw const flags).cast()) };

    chain.push(&mut priority);
    // SAFETY: no pointer depends on the priority.
    unsafe { chain.find_mut::<Priority>().unwrap().unguarded() }.priority = 1.0;
    assert_eq!(chain.copies.capacity(), 0);

    assert_eq!(chain.remove::<Opaque>().unwrap().opaque_capture_address, 9);
    assert!(chain.remove::<Opaque>().is_none());
    assert_eq!(types(&chain), [Priority::STRUCTURE_TYPE, Flags::STRUCTURE_TYPE]);
    assert!(!flags.p_next.is_null());

    assert!(chain.remove::<Priority>().is_some());
    // SAFETY: no pointer depends on the mask.
    unsafe { chain.find_mut::<Flags>().unwrap().unguarded() }.device_mask = 3;
    assert_eq!((chain.copies.len(), flags.device_mask), (1, 0));
}
