//! Vulkan structs whose pointers can be followed.

use std::ffi::{CStr, c_char};
use std::marker::PhantomData;
use std::ops::Deref;

use ash::vk::TaggedStructure;

use crate::stage::{Linked, Stage};

/// Borrows a counted array, whose pointer may be anything when the count is zero.
///
/// # Safety
/// Unless it is null or `count` is zero, `items` points to `count` values that outlive `'a`.
#[inline(always)]
pub unsafe fn slice<'a, T>(items: *const T, count: impl TryInto<usize>) -> &'a [T] {
    match count.try_into() {
        // SAFETY: the caller's promise.
        Ok(count @ 1..) if !items.is_null() => unsafe { std::slice::from_raw_parts(items, count) },
        _ => &[],
    }
}

/// A struct in which each pointer is null or leads to as many valid elements as its count says, and
/// so on through all that it points to and through its `pNext` chain.
///
/// A member that `vk.xml` or the generator's policy marks as ignored may hold anything, and its method
/// then gives nothing. This is about memory alone: the values may still break Vulkan's rules.
///
/// An application's own structs have two exceptions, where Vulkan ignores a pointer for reasons that lie
/// outside its struct: a primary command buffer's `pInheritanceInfo`, and the states that a graphics
/// pipeline does not use. Their capture hooks clear these pointers before anything follows them.
#[repr(transparent)]
pub struct Valid<T, S = Linked>(T, PhantomData<S>);

impl<T, S: Stage> Valid<T, S> {
    /// # Safety
    /// `value` is as this type describes for as long as it is borrowed, and its handles are of stage `S`.
    #[inline(always)]
    pub unsafe fn new(value: &T) -> &Self {
        // SAFETY: the type is transparent.
        unsafe { &*std::ptr::from_ref(value).cast() }
    }

    /// # Safety
    /// As for [`slice()`], and as for [`new`](Self::new) of each element.
    #[inline(always)]
    pub unsafe fn slice<'a>(first: *const T, count: impl TryInto<usize>) -> &'a [Self] {
        // SAFETY: the caller's promise, and the type is transparent.
        unsafe { slice(first.cast(), count) }
    }

    /// The same structs, without the promise.
    #[inline]
    pub fn plain_slice(all: &[Self]) -> &[T] {
        // SAFETY: the type is transparent.
        unsafe { slice(all.as_ptr().cast(), all.len()) }
    }

    #[inline(always)]
    pub(crate) fn raw(&self) -> &T {
        &self.0
    }
}

impl<T, S> Deref for Valid<T, S> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// # Safety
/// `text` is null or a C string that outlives `'a`.
#[inline]
pub(crate) unsafe fn text<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { CStr::from_ptr(text) })
}

/// A struct that is [`Valid`] whatever its members hold, because it has no handle and no pointer but `pNext`.
///
/// # Safety
/// That is so. The generator implements this.
pub unsafe trait Flat: TaggedStructure {}

/// Lets those members of a struct be changed on which no pointer depends: `*members.flags_mut() |= …`.
pub struct Members<'a, T>(pub(crate) &'a mut T);

impl<'a, T> Members<'a, T> {
    /// The whole struct.
    ///
    /// # Safety
    /// Its `s_type` and `p_next` are left alone, and it stays [`Valid`].
    pub unsafe fn unguarded(self) -> &'a mut T {
        self.0
    }
}

impl<T> Deref for Members<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.0
    }
}
