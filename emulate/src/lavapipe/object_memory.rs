//! Allocation callbacks that show where the driver keeps an object.
//!
//! A handle would show that too, but the validation layer replaces the handles of buffers with numbers.

use ash::vk;
use parking_lot::Mutex;
use std::alloc::{self, Layout};
use std::ffi::c_void;
use std::ptr::null_mut;

/// The host memory of one object. It must outlive the object, and be given to its destruction.
#[derive(Default)]
pub struct ObjectMemory(Box<Pieces>);

/// The address and layout of each live allocation, in order.
#[derive(Default)]
struct Pieces(Mutex<Vec<(usize, Layout)>>);

impl ObjectMemory {
    pub fn callbacks(&self) -> vk::AllocationCallbacks<'_> {
        vk::AllocationCallbacks::default()
            .user_data(std::ptr::from_ref::<Pieces>(&self.0).cast_mut().cast())
            .pfn_allocation(Some(allocate))
            .pfn_reallocation(Some(reallocate))
            .pfn_free(Some(free))
    }

    /// The address and size of each live allocation.
    pub fn pieces(&self) -> Vec<(usize, usize)> {
        self.0.0.lock().iter().map(|&(address, layout)| (address, layout.size())).collect()
    }
}

impl Pieces {
    fn allocate(&self, size: usize, alignment: usize) -> *mut c_void {
        let Ok(layout) = Layout::from_size_align(size.max(1), alignment) else { return null_mut() };
        // SAFETY: the size is not zero.
        let piece = unsafe { alloc::alloc_zeroed(layout) };
        if !piece.is_null() {
            self.0.lock().push((piece as usize, layout));
        }
        piece.cast()
    }

    fn size_of(&self, piece: *mut c_void) -> Option<usize> {
        self.0.lock().iter().find(|it| it.0 == piece as usize).map(|it| it.1.size())
    }

    fn free(&self, piece: *mut c_void) {
        let mut pieces = self.0.lock();
        if let Some(index) = pieces.iter().position(|it| it.0 == piece as usize) {
            // SAFETY: it was allocated with this layout, and is no longer listed.
            unsafe { alloc::dealloc(piece.cast(), pieces.remove(index).1) };
        }
    }
}

/// What an object still has when its device is destroyed.
impl Drop for Pieces {
    fn drop(&mut self) {
        for (piece, layout) in self.0.get_mut().drain(..) {
            // SAFETY: it was allocated with this layout, and the object is gone.
            unsafe { alloc::dealloc(piece as *mut u8, layout) };
        }
    }
}

unsafe extern "system" fn allocate(
    pieces: *mut c_void,
    size: usize,
    alignment: usize,
    _: vk::SystemAllocationScope,
) -> *mut c_void {
    // SAFETY: the user data is the list, which the callbacks borrow.
    unsafe { &*pieces.cast::<Pieces>() }.allocate(size, alignment)
}

unsafe extern "system" fn reallocate(
    pieces: *mut c_void,
    old: *mut c_void,
    size: usize,
    alignment: usize,
    _: vk::SystemAllocationScope,
) -> *mut c_void {
    // SAFETY: the user data is the list, which the callbacks borrow.
    let pieces = unsafe { &*pieces.cast::<Pieces>() };
    let new = if size == 0 { null_mut() } else { pieces.allocate(size, alignment) };
    if let Some(old_size) = pieces.size_of(old).filter(|_| !new.is_null()) {
        // SAFETY: both are live allocations of at least this size.
        unsafe { new.copy_from_nonoverlapping(old, old_size.min(size)) };
    }
    if size == 0 || !new.is_null() {
        pieces.free(old);
    }
    new
}

unsafe extern "system" fn free(pieces: *mut c_void, piece: *mut c_void) {
    // SAFETY: the user data is the list, which the callbacks borrow.
    unsafe { &*pieces.cast::<Pieces>() }.free(piece);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_lists_what_is_allocated_and_keeps_contents_when_it_grows() {
        const SCOPE: vk::SystemAllocationScope = vk::SystemAllocationScope::OBJECT;
        let memory = ObjectMemory::default();
        let data = memory.callbacks().p_user_data;
        // SAFETY: the user data is the callbacks', and each piece is used within its size and life.
        unsafe {
            let small = allocate(data, 8, 8, SCOPE);
            small.cast::<u64>().write(7);
            let large = reallocate(data, small, 4096, 8, SCOPE);
            assert_eq!(large.cast::<u64>().read(), 7);
            assert!(reallocate(data, large, usize::MAX, 8, SCOPE).is_null());
            free(data, null_mut());
            assert_eq!(memory.pieces(), [(large as usize, 4096)]);
            free(data, large);
        }
        assert_eq!(memory.pieces(), []);
    }
}
