//! What the handles of a call hold.

use ash::vk;

/// What the handles of a call hold: the driver's own values, or something that stands for them.
pub trait Stage: Copy + 'static {
    /// How a handle parameter of type `H` is shown.
    type Handle<H: vk::Handle>;

    fn handle<H: vk::Handle>(handle: H) -> Self::Handle<H>;

    fn raw<H: vk::Handle>(handle: Self::Handle<H>) -> u64;
}

/// Each handle is null or the driver's own, so the call can go to the driver.
#[derive(Clone, Copy)]
pub enum Linked {}

impl Stage for Linked {
    type Handle<H: vk::Handle> = H;

    #[inline(always)]
    fn handle<H: vk::Handle>(handle: H) -> H {
        handle
    }

    #[inline(always)]
    fn raw<H: vk::Handle>(handle: H) -> u64 {
        handle.as_raw()
    }
}
