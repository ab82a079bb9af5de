//! Changes to a decoded call, before it is made.

use std::ffi::c_void;

use ash::vk;
use vkpin_format::{Call, chain_of};

use crate::stop::{Step, required};

/// Takes each structure of type `T` out of a decoded chain.
pub fn unchain<T: vk::TaggedStructure>(next: &mut *const c_void) {
    let mut head = vk::BaseOutStructure { p_next: next.cast_mut().cast(), ..Default::default() };
    // SAFETY: a decoded chain is valid, and is ours to change.
    unsafe {
        let mut previous = &raw mut head;
        for link in chain_of(*next) {
            match (*link).s_type == T::STRUCTURE_TYPE {
                true => (*previous).p_next = (*link).p_next,
                false => previous = link,
            }
        }
    }
    *next = head.p_next.cast();
}

/// Puts `structure` first in a decoded chain.
pub fn enchain<T: vk::TaggedStructure + Copy>(call: &Call, next: &mut *const c_void, structure: T) {
    let link = call.keep(structure).cast::<vk::BaseInStructure>();
    // SAFETY: a tagged structure begins like a base one, and lives as long as the call.
    unsafe { (*link).p_next = next.cast() };
    *next = link.cast();
}

/// The create-info of a call, to be edited before the call is made.
pub fn edit<'a, T: vk::TaggedStructure>(call: &mut Call) -> Step<&'a mut T> {
    // SAFETY: each caller keeps pointers and counts in agreement, and is done before the call is.
    required(unsafe { call.structures_mut() }.first_mut())
}
