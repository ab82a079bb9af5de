//! The calls that the current thread is in.

use std::ffi::{CString, c_void};

use crate::library::Place;

/// A frame of the stack, as the dynamic linker sees it.
pub struct Caller {
    /// Where its program or shared library is loaded. Zero if it belongs to none.
    pub module: usize,
    /// Only an exported function has a name.
    pub function: Option<CString>,
}

/// The innermost `most` frames, from this function's own outwards. They end early at code that has no unwind tables.
#[inline(never)]
pub fn callers(most: u16) -> impl Iterator<Item = Caller> {
    let mut frames = vec![std::ptr::null_mut::<c_void>(); most.into()];
    // SAFETY: there is room for so many.
    let count = unsafe { libc::backtrace(frames.as_mut_ptr(), most.into()) };
    frames.into_iter().take(count as usize).map(|address| {
        // SAFETY: a library stays loaded while it has a frame on the stack.
        let place = unsafe { Place::of(address.addr()) };
        Caller { module: place.base, function: place.function.map(CString::from) }
    })
}
