//! Chains that the driver fills in.

use std::ffi::c_void;

use ash::vk;

use super::{Header, iter};
use crate::generated::structure_sizes::structure_size;

/// Runs `query` with the structs that are newer than the registry left out, and then puts them back.
/// Their size is unknown, so nothing that the driver wrote to them could be undone.
///
/// # Safety
/// `owner` is a struct with a valid chain, all of it writable and not borrowed.
pub unsafe fn without_unknown<T>(owner: *mut c_void, query: impl FnOnce() -> T) -> T {
    // SAFETY: the caller's promise.
    unsafe { without(owner, |s_type| structure_size(s_type.as_raw()).is_none(), query) }
}

/// Runs `query` without each struct whose type `is_left_out`, and then puts them back.
///
/// # Safety
/// As for [`without_unknown`].
pub unsafe fn without<T>(
    owner: *mut c_void,
    is_left_out: impl Fn(vk::StructureType) -> bool,
    query: impl FnOnce() -> T,
) -> T {
    struct Restore(Vec<(*mut Header, *mut Header)>);
    impl Drop for Restore {
        fn drop(&mut self) {
            // SAFETY: the caller's promise.
            self.0.iter().for_each(|&(node, next)| unsafe { (*node).p_next = next });
        }
    }

    // SAFETY: the caller's promise.
    let nodes: Vec<_> = unsafe { iter(owner) }.collect();
    let _restore = Restore(nodes.iter().map(|node| (node.0.as_ptr(), node.next())).collect());
    let mut next = std::ptr::null_mut();
    for node in nodes.iter().rev().filter(|it| !is_left_out(it.s_type())) {
        // SAFETY: the caller's promise.
        unsafe { (*node.0.as_ptr()).p_next = next };
        next = node.0.as_ptr();
    }
    query()
}

/// Zeroes all but the header of each struct whose type `is_chosen`.
///
/// # Safety
/// `head` is null or a valid chain, all of it writable and not borrowed.
pub unsafe fn clear(head: *mut c_void, mut is_chosen: impl FnMut(vk::StructureType) -> bool) {
    // SAFETY: the caller's promise.
    for node in unsafe { iter(head) }.filter(|node| is_chosen(node.s_type())) {
        let size = structure_size(node.s_type().as_raw()).unwrap_or(size_of::<Header>());
        // SAFETY: a struct of this type is so large.
        unsafe { node.0.add(1).cast::<u8>().write_bytes(0, size - size_of::<Header>()) };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_unknown_struct_is_left_out_only_during_the_query() {
        let mut known = vk::PhysicalDeviceMultiviewFeatures::default();
        let s_type = vk::StructureType::from_raw(1_999_999_000);
        let mut unknown = Header { s_type, p_next: (&raw mut known).cast(), ..Header::default() };
        let mut all =
            vk::PhysicalDeviceFeatures2 { p_next: (&raw mut unknown).cast(), ..Default::default() };
        let owner = (&raw mut all).cast::<c_void>();
        // SAFETY: the chain is made of the three structs above.
        let (during, after) = unsafe {
            let types = || iter(owner).skip(1).map(|node| node.s_type()).collect::<Vec<_>>();
            (without_unknown(owner, types), types())
        };
        assert_eq!((during, after), (vec![known.s_type], vec![s_type, known.s_type]));
    }
}
