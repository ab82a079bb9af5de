//! Reads and writes C memory whose layout the schema gives.

use std::ffi::c_void;

use ash::vk;

use crate::schema::{Length, RowLength, When};

/// The offset of `pNext` in every structure that has one.
pub const NEXT: u16 = 8;

/// The address of a value that is laid out as its schema says, and so is all that it points to.
///
/// Only [`Place::new`] is unsafe: the codec reaches other places by the schema's offsets alone.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Place(*mut u8);

impl Place {
    /// # Safety
    /// `pointer` leads to a value that is valid for the schema with which it will be walked, for as
    /// long as it is walked, and is writable if it will be written.
    #[inline(always)]
    pub unsafe fn new<T>(pointer: *const T) -> Self {
        Self(pointer.cast_mut().cast())
    }

    #[inline(always)]
    pub fn as_ptr(self) -> *mut u8 {
        self.0
    }

    #[inline(always)]
    pub fn at(self, offset: impl Into<usize>) -> Self {
        Self(self.0.wrapping_add(offset.into()))
    }

    #[inline(always)]
    pub fn read<T: Copy>(self) -> T {
        // SAFETY: see the type.
        unsafe { self.0.cast::<T>().read_unaligned() }
    }

    #[inline(always)]
    pub fn write<T: Copy>(self, value: T) {
        // SAFETY: see the type.
        unsafe { self.0.cast::<T>().write_unaligned(value) }
    }

    #[inline(always)]
    pub fn bytes<'a>(self, length: usize) -> &'a [u8] {
        // SAFETY: see the type.
        unsafe { std::slice::from_raw_parts(self.0, length) }
    }

    #[inline(always)]
    pub fn write_bytes(self, bytes: &[u8]) {
        // SAFETY: see the type.
        unsafe { self.0.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) }
    }

    /// Where the pointer that is stored here leads.
    #[inline(always)]
    pub fn follow(self) -> Option<Self> {
        let target: *mut u8 = std::ptr::with_exposed_provenance_mut(self.read());
        (!target.is_null()).then_some(Self(target))
    }

    #[inline(always)]
    pub fn point_to(self, target: Self) {
        self.write(target.0.expose_provenance());
    }

    /// The C string that begins here, of at most `most` bytes.
    pub fn text<'a>(self, most: usize) -> &'a [u8] {
        self.bytes((0..most).find(|&index| self.at(index).read::<u8>() == 0).unwrap_or(most))
    }

    /// Whether a field of the structure here is read at all.
    #[inline(always)]
    pub fn meets(self, when: When) -> bool {
        match when {
            When::Always => true,
            When::OneOf(selector, values) => values.contains(&self.at(selector).read()),
            When::Without(flags, bit) => self.at(flags).read::<u32>() & bit == 0,
        }
    }

    /// The length of an array of the structure here.
    #[inline(always)]
    pub fn length(self, length: Length) -> usize {
        let count32 = |place: Self| place.read::<u32>() as usize;
        match length {
            Length::Fixed(count) => count.into(),
            Length::Count32(count) => count32(self.at(count)),
            Length::Count64(count) => self.at(count).read(),
            Length::Behind(pointer, member) => {
                self.at(pointer).follow().map_or(0, |target| count32(target.at(member)))
            }
            Length::WordsOfBytes(bytes) => self.at(bytes).read::<usize>() / 4,
            Length::WordsOfBits(bits) => count32(self.at(bits)).div_ceil(32),
        }
    }

    pub fn row_length(self, length: RowLength, row: usize) -> usize {
        match length {
            RowLength::One => 1,
            RowLength::Parallel { array, stride, member } => (self.at(array).follow())
                .map_or(0, |array| {
                    array.at(row * usize::from(stride)).length(Length::Count32(member))
                }),
        }
    }
}

/// The structures of a `pNext` chain.
///
/// # Safety
/// `next` is null or a valid chain that outlives the iterator.
pub unsafe fn chain_of<'a>(
    next: *const c_void,
) -> impl Iterator<Item = *mut vk::BaseOutStructure<'a>> {
    let first = std::ptr::NonNull::new(next.cast_mut().cast::<vk::BaseOutStructure>());
    // SAFETY: each link is valid, by the caller's word.
    std::iter::successors(first, |link| std::ptr::NonNull::new(unsafe { link.as_ref() }.p_next))
        .map(std::ptr::NonNull::as_ptr)
}

/// The first `T` of a `pNext` chain.
///
/// # Safety
/// `next` is null or a valid chain that lives for `'a`.
pub unsafe fn find_in_chain<'a, T: vk::TaggedStructure>(next: *const c_void) -> Option<&'a T> {
    // SAFETY: the chain is valid, and a structure's tag tells its type.
    unsafe {
        chain_of(next).find(|&link| (*link).s_type == T::STRUCTURE_TYPE).map(|link| &*link.cast())
    }
}

/// A Vulkan array, whose pointer may be anything when its count is zero, as a slice.
///
/// # Safety
/// Unless `pointer` is null, it leads to `count` valid elements that live for `'a`.
pub unsafe fn slice<'a, T>(pointer: *const T, count: u32) -> &'a [T] {
    if pointer.is_null() || count == 0 {
        return &[];
    }
    // SAFETY: by the caller's word.
    unsafe { std::slice::from_raw_parts(pointer, count as usize) }
}
