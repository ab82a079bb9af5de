//! The list of extensions in a create-info.

use std::ffi::{CStr, c_char};

/// An editable `ppEnabledExtensionNames`.
#[derive(Clone, Default)]
pub struct ExtensionNames<'a> {
    names: Vec<&'a CStr>,
    /// The same, as C has them.
    pointers: Vec<*const c_char>,
}

impl<'a> From<Vec<&'a CStr>> for ExtensionNames<'a> {
    fn from(names: Vec<&'a CStr>) -> Self {
        Self { pointers: names.iter().map(|name| name.as_ptr()).collect(), names }
    }
}

impl<'a> ExtensionNames<'a> {
    pub fn contains(&self, name: &CStr) -> bool {
        self.names.contains(&name)
    }

    /// Adds `name` unless it is there already.
    pub fn add(&mut self, name: &'a CStr) {
        if !self.contains(name) {
            self.names.push(name);
            self.pointers.push(name.as_ptr());
        }
    }

    /// Returns whether `name` was there.
    pub fn remove(&mut self, name: &CStr) -> bool {
        let was_there = self.contains(name);
        *self = Self::from(self.iter().filter(|&other| other != name).collect::<Vec<_>>());
        was_there
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a CStr> {
        self.names.iter().copied()
    }

    pub fn pointers(&self) -> &[*const c_char] {
        &self.pointers
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_extension_is_named_once() {
        let mut names = ExtensionNames::default();
        [c"a", c"b", c"a"].into_iter().for_each(|name| names.add(name));
        assert!(names.remove(c"b") && !names.remove(c"b"));
        assert_eq!(names.iter().collect::<Vec<_>>(), [c"a"]);
        assert_eq!(names.pointers(), [names.names[0].as_ptr()]);
    }
}
