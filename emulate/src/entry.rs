//! Runs the body of a command so that no panic reaches the application.

use ash::prelude::VkResult;
use ash::vk;
use std::ffi::c_char;
use vkpin_layer::barrier;

/// Turns a method's result into what its command returns.
pub trait CommandResult {
    type Raw;
    /// For a panic, or a device that the layer does not know.
    const ON_FAILURE: Self::Raw;
    fn into_raw(self) -> Self::Raw;
}

impl CommandResult for VkResult<()> {
    type Raw = vk::Result;
    const ON_FAILURE: vk::Result = vk::Result::ERROR_UNKNOWN;
    fn into_raw(self) -> vk::Result {
        self.err().unwrap_or(vk::Result::SUCCESS)
    }
}

macro_rules! plain_results {
    ($($result:ty = $on_failure:expr),+) => {$(
        impl CommandResult for $result {
            type Raw = Self;
            const ON_FAILURE: Self = $on_failure;
            fn into_raw(self) -> Self {
                self
            }
        }
    )+};
}
plain_results!(() = (), u64 = 0, *const c_char = std::ptr::null());

/// Runs the body of a command behind the panic barrier.
#[inline]
pub fn entry<A: CommandResult>(body: impl FnOnce() -> A) -> A::Raw {
    barrier(A::ON_FAILURE, || body().into_raw())
}
