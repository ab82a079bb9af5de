//! Reading and editing `pNext` chains.

mod copy;
pub mod output;
#[cfg(test)]
mod tests;

use ash::vk::{self, TaggedStructure};
use copy::StructureCopy;
use std::ffi::c_void;
use std::marker::PhantomData;
use std::ptr::NonNull;

use crate::stage::Stage;
use crate::valid::{Flat, Members, Valid};

type Header = vk::BaseOutStructure<'static>;

/// One structure of a valid chain.
#[derive(Clone, Copy)]
pub struct Node<'a>(NonNull<Header>, PhantomData<&'a Header>);

impl<'a> Node<'a> {
    #[inline]
    pub fn s_type(self) -> vk::StructureType {
        // SAFETY: each structure of a chain starts with the header.
        unsafe { self.0.as_ref().s_type }
    }

    #[inline]
    pub fn as_ptr(self) -> *const c_void {
        self.0.as_ptr().cast()
    }

    /// The structure, if it is a `T`.
    #[inline]
    pub fn get<T: TaggedStructure>(self) -> Option<&'a T> {
        // SAFETY: the type tag vouches for the cast.
        (self.s_type() == T::STRUCTURE_TYPE).then(|| unsafe { self.0.cast().as_ref() })
    }

    #[inline]
    fn next(self) -> *mut Header {
        // SAFETY: each structure of a chain starts with the header.
        unsafe { self.0.as_ref().p_next }
    }
}

/// The structures of a chain, in order.
///
/// # Safety
/// `head` is null or a valid chain that outlives `'a`.
#[inline]
pub unsafe fn iter<'a>(head: *const c_void) -> impl Iterator<Item = Node<'a>> {
    let node = |at: *mut Header| NonNull::new(at).map(|at| Node(at, PhantomData));
    std::iter::successors(node(head.cast_mut().cast()), move |previous| node(previous.next()))
}

/// The first `T` of a chain.
///
/// # Safety
/// As for [`iter`].
#[inline]
pub unsafe fn find<'a, T: TaggedStructure>(head: *const c_void) -> Option<&'a T> {
    // SAFETY: the caller's promise.
    unsafe { iter(head) }.find_map(Node::get)
}

/// The first `T` of an output chain, such as that of `vkGetPhysicalDeviceFeatures2`.
///
/// # Safety
/// As for [`iter`], and the chain is writable and not otherwise borrowed.
pub unsafe fn find_output<'a, T: TaggedStructure>(head: *mut c_void) -> Option<&'a mut T> {
    // SAFETY: the caller's promise; the type tag vouches for the cast.
    unsafe {
        let node = iter(head).find(|node| node.s_type() == T::STRUCTURE_TYPE)?;
        Some(node.0.cast().as_mut())
    }
}

impl<T: TaggedStructure, S: Stage> Valid<T, S> {
    #[inline(always)]
    fn chain_head(&self) -> *const c_void {
        Node(NonNull::from(&**self).cast(), PhantomData).next().cast()
    }

    /// The first `U` of its `pNext` chain.
    #[inline]
    pub fn chained<U: TaggedStructure>(&self) -> Option<&Valid<U, S>> {
        // SAFETY: the chain of a valid struct is valid, and so is each struct in it.
        unsafe { find(self.chain_head()).map(|found| Valid::new(found)) }
    }
}

/// An editable view of an input chain, which never writes to the original.
///
/// Editing a structure copies it and those before it; the rest of the chain stays shared. Reading
/// and prepending allocate nothing. Moving a `Chain` does not move its structures.
pub struct Chain<'a> {
    head: *mut Header,
    /// How many structures at the front may be written: the pushed ones, then the copies.
    writable: usize,
    copies: Vec<StructureCopy>,
    borrows: PhantomData<&'a mut Header>,
}

impl<'a> Chain<'a> {
    /// The chain of `owner`.
    #[inline(always)]
    pub fn of<T: TaggedStructure>(owner: &'a Valid<T>) -> Self {
        // SAFETY: the chain of a valid struct is valid, and so is each struct in it.
        unsafe { Self::new(owner.chain_head()) }
    }

    /// # Safety
    /// `head` is null or a chain of [`Valid`] structs that outlives `'a`.
    #[inline(always)]
    pub unsafe fn new(head: *const c_void) -> Self {
        Self { head: head.cast_mut().cast(), writable: 0, copies: Vec::new(), borrows: PhantomData }
    }

    /// The `pNext` to pass down. It is valid until the chain is edited or dropped.
    #[inline]
    pub fn head(&self) -> *const c_void {
        self.head.cast()
    }

    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = Node<'_>> {
        // SAFETY: `new` was promised a valid chain, and each edit keeps it so.
        unsafe { iter(self.head()) }
    }

    #[inline]
    pub fn find<T: TaggedStructure>(&self) -> Option<&Valid<T>> {
        // SAFETY: `new` was promised valid structs, and each edit keeps them so.
        self.iter().find_map(Node::get).map(|found| unsafe { Valid::new(found) })
    }

    /// A private copy of the first `T`, in its place in the chain.
    pub fn find_mut<T: TaggedStructure>(&mut self) -> Option<Members<'_, T>> {
        let index = self.position(T::STRUCTURE_TYPE)?;
        let link = self.writable_link(index);
        // SAFETY: the link leads to a `T`, which is ours once it has been copied.
        unsafe {
            if self.writable == index {
                self.replace_with_copy(link, Some(size_of::<T>()));
            }
            (*link).cast::<T>().as_mut().map(Members)
        }
    }

    /// Puts `structure` first, overwriting its `s_type` and `p_next`.
    #[inline]
    pub fn push<T: Flat>(&mut self, structure: &'a mut T) {
        // SAFETY: a flat struct is always valid.
        unsafe { self.push_unchecked(structure) }
    }

    /// The same for a struct with pointers or handles.
    ///
    /// # Safety
    /// But for those two members, it is [`Valid`] for `'a`.
    #[inline]
    pub unsafe fn push_unchecked<T: TaggedStructure>(&mut self, structure: &'a mut T) {
        let header = std::ptr::from_mut(structure).cast::<Header>();
        // SAFETY: a tagged structure starts with the header, and this one is borrowed for `'a`.
        unsafe { ((*header).s_type, (*header).p_next) = (T::STRUCTURE_TYPE, self.head) };
        self.head = header;
        self.writable += 1;
    }

    /// Takes the first `T` out and returns its value.
    #[inline]
    pub fn remove<T: TaggedStructure + Copy>(&mut self) -> Option<T> {
        let value = **self.find::<T>()?;
        self.remove_type(T::STRUCTURE_TYPE);
        Some(value)
    }

    /// Takes out each `T`. A trace may have several where Vulkan allows one.
    #[inline]
    pub fn remove_all<T: TaggedStructure>(&mut self) {
        while !self.head.is_null() && self.remove_type(T::STRUCTURE_TYPE) {}
    }

    /// Takes out everything.
    pub fn clear(&mut self) {
        (self.head, self.writable) = (std::ptr::null_mut(), 0);
    }

    /// Takes out the first structure with this tag, and returns whether there was one.
    pub fn remove_type(&mut self, s_type: vk::StructureType) -> bool {
        let Some(index) = self.position(s_type) else { return false };
        let link = self.writable_link(index);
        // SAFETY: the link is ours to write, and leads to the structure that was found.
        unsafe { *link = (**link).p_next };
        if self.writable > index {
            self.writable -= 1;
        }
        true
    }

    fn position(&self, s_type: vk::StructureType) -> Option<usize> {
        self.iter().position(|node| node.s_type() == s_type)
    }

    /// The pointer that leads to structure `index`, after making those before it writable.
    fn writable_link(&mut self, index: usize) -> *mut *mut Header {
        let mut link = &raw mut self.head;
        for position in 0..index {
            // SAFETY: callers found a structure at `index`, so each link before it leads to one.
            unsafe {
                if position == self.writable {
                    self.replace_with_copy(link, None);
                }
                link = &raw mut (**link).p_next;
            }
        }
        link
    }

    /// # Safety
    /// `link` is writable and leads to the first shared structure, of `size` bytes if that is given.
    unsafe fn replace_with_copy(&mut self, link: *mut *mut Header, size: Option<usize>) {
        // SAFETY: the caller's promise.
        unsafe {
            let mut copy = StructureCopy::new(*link, size);
            *link = copy.header();
            self.copies.push(copy);
        }
        self.writable += 1;
    }
}
