//! Vulkan's counted arrays.

use ash::prelude::VkResult;
use ash::vk;
use std::ffi::CStr;
use std::ptr;

/// Collects the answer of a command that is called once for the count and once for the items.
pub fn count_then_fill<T: Default + Clone>(
    mut command: impl FnMut(&mut u32, *mut T) -> vk::Result,
) -> VkResult<Vec<T>> {
    loop {
        let mut count = 0;
        command(&mut count, ptr::null_mut()).result()?;
        let mut items = vec![T::default(); count as usize];
        let result = command(&mut count, items.as_mut_ptr());
        if result != vk::Result::INCOMPLETE {
            items.truncate(count as usize);
            return result.result_with_success(items);
        }
    }
}

/// Answers a count-then-fill command with `items`.
///
/// # Safety
/// `out` is null or has room for `*count` values.
pub unsafe fn fill<T: Copy>(items: &[T], count: &mut u32, out: *mut T) -> vk::Result {
    if out.is_null() {
        *count = items.len() as u32;
        return vk::Result::SUCCESS;
    }
    *count = (*count).min(items.len() as u32);
    // SAFETY: no more is copied than either side holds.
    unsafe { ptr::copy_nonoverlapping(items.as_ptr(), out, *count as usize) };
    if (*count as usize) < items.len() { vk::Result::INCOMPLETE } else { vk::Result::SUCCESS }
}

/// Whether an enumeration of extensions holds `name`.
pub fn offers_extension(offered: &[vk::ExtensionProperties], name: &CStr) -> bool {
    offered.iter().any(|extension| extension.extension_name_as_c_str() == Ok(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_that_grows_between_the_calls_is_asked_for_again() {
        let mut lists = [&[1][..], &[1, 2], &[1, 2], &[1, 2]].into_iter();
        // SAFETY: `count_then_fill` passes room for `count` items.
        let all = count_then_fill(|count, out| unsafe { fill(lists.next().unwrap(), count, out) });
        assert_eq!(all, Ok(vec![1, 2]));
    }
}
