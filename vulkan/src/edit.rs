//! Edited copies of structs.

use std::marker::PhantomData;
use std::ops::Deref;

use ash::vk::{self, TaggedStructure};

use crate::chain::Chain;
use crate::extension_names::ExtensionNames;
use crate::valid::{Members, Valid};

/// A copy of a struct that can be changed in the ways that keep it [`Valid`]. The original is never written.
pub struct Edit<'a, T> {
    value: T,
    /// Its `pNext` chain.
    pub chain: Chain<'a>,
}

impl<'a, T: TaggedStructure + Copy> Edit<'a, T> {
    #[inline(always)]
    pub fn new(original: &'a Valid<T>) -> Self {
        Self { value: **original, chain: Chain::of(original) }
    }

    #[inline(always)]
    pub fn members(&mut self) -> Members<'_, T> {
        Members(&mut self.value)
    }

    /// The struct as it is now. It can be edited further once the result is no longer in use.
    #[inline(always)]
    pub fn finish(&mut self) -> &Valid<T> {
        let header = std::ptr::from_mut(&mut self.value).cast::<vk::BaseInStructure>();
        // SAFETY: a tagged struct starts with the header. The original is borrowed, and each edit has
        // kept the copy and its chain valid.
        unsafe {
            (*header).p_next = self.chain.head().cast();
            Valid::new(&self.value)
        }
    }
}

macro_rules! set_extensions {
    ($($type:ident),*) => {$(
        impl<'a> Edit<'a, vk::$type<'_>> {
            pub fn set_extensions(&mut self, names: &'a ExtensionNames) {
                self.value.enabled_extension_count = names.pointers().len() as u32;
                self.value.pp_enabled_extension_names = names.pointers().as_ptr();
            }
        }
    )*};
}

set_extensions!(InstanceCreateInfo, DeviceCreateInfo);

macro_rules! set_create_info {
    ($($type:ident: $info:ident),*) => {$(
        impl<'a> Edit<'a, vk::$type<'_>> {
            pub fn set_create_info(&mut self, info: &'a Valid<vk::$info>) {
                self.value.p_create_info = std::ptr::from_ref(info).cast();
            }
        }
    )*};
}

set_create_info!(DeviceBufferMemoryRequirements: BufferCreateInfo, DeviceImageMemoryRequirements: ImageCreateInfo);

impl<T> Deref for Edit<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.value
    }
}

/// Edited structs side by side, for a command that takes an array of them.
pub struct Batch<'a, T>(Vec<T>, PhantomData<&'a T>);

impl<'a, T: TaggedStructure + Copy> Batch<'a, T> {
    pub fn of(edits: &'a mut [Edit<T>]) -> Self {
        Self(edits.iter_mut().map(|edit| **edit.finish()).collect(), PhantomData)
    }
}

impl<T> Deref for Batch<'_, T> {
    type Target = [Valid<T>];

    fn deref(&self) -> &[Valid<T>] {
        // SAFETY: each is a copy of a finished edit, and the edits are still borrowed.
        unsafe { Valid::slice(self.0.as_ptr(), self.0.len()) }
    }
}
