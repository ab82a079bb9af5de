//! Tables that `cargo xtask generate` makes from `vk.xml`.
#![allow(non_upper_case_globals, missing_docs)]

/// Defines a function that calls a Vulkan command of one C signature with an array of arguments.
macro_rules! invoker {
    ($name:ident($($argument:ident: $class:ty),*) -> $returns:ty) => {
        unsafe fn $name(function: *const (), arguments: &crate::schema::Arguments) -> u64 {
            use crate::schema::Word;
            let &[$($argument,)* ..] = arguments;
            // SAFETY: the caller passes a function of this signature, and valid arguments for it.
            unsafe {
                let function: unsafe extern "system" fn($($class),*) -> $returns =
                    std::mem::transmute(function);
                function($(Word::from_word($argument)),*).to_word()
            }
        }
    };
}

#[rustfmt::skip]
pub mod command_ids;
#[rustfmt::skip]
pub mod commands;
#[rustfmt::skip]
pub mod enums;
#[rustfmt::skip]
pub mod extensions;
#[rustfmt::skip]
pub mod structures;
#[rustfmt::skip]
pub mod texel_blocks;
#[rustfmt::skip]
pub mod unrolled;
