//! Vulkan's counted arrays.

use ash::prelude::VkResult;
use ash::vk;
use std::ffi::{CStr, c_char};
use std::ptr;

/// Borrows a counted array, whose pointer may be anything when the count is zero.
///
/// # Safety
/// Unless it is null or `count` is zero, `items` points to `count` values that outlive `'a`.
#[inline]
pub unsafe fn slice<'a, T>(items: *const T, count: u32) -> &'a [T] {
    if count == 0 || items.is_null() {
        return &[];
    }
    // SAFETY: the caller's promise.
    unsafe { std::slice::from_raw_parts(items, count as usize) }
}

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

/// An editable copy of the `ppEnabledExtensionNames` of a create-info.
#[derive(Clone, Default)]
pub struct ExtensionNames<'a> {
    names: Vec<&'a CStr>,
}

impl<'a> ExtensionNames<'a> {
    /// # Safety
    /// `names` points to `count` C strings that outlive `'a`.
    pub unsafe fn new(names: *const *const c_char, count: u32) -> Self {
        // SAFETY: the caller's promise.
        let names = unsafe { slice(names, count).iter().map(|&name| CStr::from_ptr(name)) };
        Self { names: names.collect() }
    }

    pub fn contains(&self, name: &CStr) -> bool {
        self.names.contains(&name)
    }

    /// Adds `name` unless it is there already.
    pub fn add(&mut self, name: &'a CStr) {
        if !self.contains(name) {
            self.names.push(name);
        }
    }

    /// Returns whether `name` was there.
    pub fn remove(&mut self, name: &CStr) -> bool {
        let before = self.names.len();
        self.names.retain(|&other| other != name);
        self.names.len() != before
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a CStr> {
        self.names.iter().copied()
    }

    /// The array for a create-info's `enabled_extension_names`.
    pub fn pointers(&self) -> Vec<*const c_char> {
        self.iter().map(CStr::as_ptr).collect()
    }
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

    #[test]
    fn an_extension_is_named_once() {
        let mut names = ExtensionNames::default();
        [c"a", c"b", c"a"].into_iter().for_each(|name| names.add(name));
        assert!(names.remove(c"b") && !names.remove(c"b"));
        assert_eq!(names.iter().collect::<Vec<_>>(), [c"a"]);
    }
}
