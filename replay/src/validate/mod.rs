//! The second stage: refuses a record that makes no sense, before the driver can see it.
//!
//! A trace is untrusted. The decoder has made sure that each pointer leads to what its count says. This
//! stage checks the rest that vkpin can know: [`arrays`] that a driver indexes by another count, the
//! [`links`] from ids to live objects, and [`ranges`] within objects. It is no validation layer: a call
//! that passes may still break Vulkan's rules.

mod arrays;
mod checked;
mod links;
mod ranges;
mod restores;
#[cfg(test)]
mod tests;
mod validator;

pub use checked::{
    Checked, CheckedLook, CheckedRestore, CheckedResults, CheckedSharedWrite, CheckedWrite,
    Context, Link,
};
pub use links::MOST_SWAPCHAIN_IMAGES;
pub use validator::Validator;
