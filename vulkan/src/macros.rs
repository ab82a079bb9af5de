//! The macros in which the generated views are written.
//!
//! Most define one accessor, on [`Args`](crate::Args) or on [`Valid`](crate::Valid). `$it` is the raw
//! parameters or struct, `$pointer` the member, and `$count` the number of elements that Vulkan reads
//! there. The generator takes both from the same registry entry as the codec's table, and that is the
//! reason for each `unsafe` block here.

/// Defines a function that calls a Vulkan command of one C signature with an array of words.
macro_rules! invoker {
    ($name:ident($($argument:ident: $class:ty),*) -> $returns:ty) => {
        #[inline(always)]
        unsafe fn $name(function: *const (), words: &[u64]) -> u64 {
            use crate::word::Word;
            let &[$($argument,)* ..] = words else { unreachable!("there is a word for each parameter") };
            // SAFETY: the caller passes a function of this signature, and valid arguments for it.
            unsafe {
                let function: unsafe extern "system" fn($($class),*) -> $returns =
                    std::mem::transmute(function);
                function($(Word::from_word($argument)),*).to_word()
            }
        }
    };
}

/// For a handle, an enum or flags.
macro_rules! word {
    ($type:ty) => {
        #[allow(clippy::unnecessary_cast)]
        impl crate::word::Word for $type {
            #[inline(always)]
            fn to_word(self) -> u64 {
                self.as_raw() as u64
            }

            #[inline(always)]
            fn from_word(word: u64) -> Self {
                Self::from_raw(word as _)
            }
        }
    };
}

macro_rules! command {
    ($name:ident = $id:ident, $count:literal, fn($($field:ident: $type:ty),*) -> $returns:ty) => {
        #[derive(Clone, Copy)]
        pub struct $name {
            $(pub $field: $type,)*
        }

        // SAFETY: see the module.
        unsafe impl crate::args::Command for $name {
            const ID: crate::schema::CommandId = super::command_ids::$id;
            type Words = [u64; $count];
            type Function = unsafe extern "system" fn($($type),*) -> $returns;

            #[inline(always)]
            fn from_words([$($field),*]: Self::Words) -> Self {
                Self { $($field: crate::word::Word::from_word($field)),* }
            }

            #[inline(always)]
            fn to_words(self) -> Self::Words {
                [$(crate::word::Word::to_word(self.$field)),*]
            }
        }
    };
}

macro_rules! accessors {
    ($name:ident { $($accessor:tt)* }) => {
        #[allow(unused_unsafe, clippy::extra_unused_lifetimes, clippy::needless_lifetimes)]
        impl<'a, S: crate::stage::Stage> crate::args::Args<'a, $name, S> {
            $($accessor)*
        }
    };
}

macro_rules! members {
    ($type:ty { $($accessor:tt)* }) => {
        #[allow(clippy::extra_unused_lifetimes)]
        impl<'a, S: crate::stage::Stage> crate::valid::Valid<$type, S> {
            $($accessor)*
        }
    };
}

macro_rules! value {
    ($name:ident: $type:ty) => {
        #[inline(always)]
        pub fn $name(&self) -> $type {
            self.raw().$name
        }
    };
}

macro_rules! handle_value {
    ($name:ident: $type:ty) => {
        #[inline(always)]
        pub fn $name(&self) -> S::Handle<$type> {
            S::handle(self.raw().$name)
        }
    };
}

/// An accessor that makes its result from the slice `$elements`.
macro_rules! behind_pointer {
    ($receiver:lifetime, $name:ident -> $result:ty, |$it:ident| $slice:expr, |$elements:ident| $make:expr) => {
        #[inline(always)]
        pub fn $name(&$receiver self) -> $result {
            let $it = self.raw();
            // SAFETY: see the module.
            let $elements = unsafe { $slice };
            $make
        }
    };
}

macro_rules! structs {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> &'a [crate::valid::Valid<$type, S>],
            |$it| crate::valid::Valid::slice($pointer, $count), |all| all);
    };
}

/// A struct that lies inside its owner.
macro_rules! inner {
    ($name:ident: $type:ty) => {
        behind_pointer!('a, $name -> &'a crate::valid::Valid<$type, S>,
            |it| crate::valid::Valid::new(&it.$name), |inner| inner);
    };
}

macro_rules! optional {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> Option<&'a crate::valid::Valid<$type, S>>,
            |$it| crate::valid::Valid::slice($pointer, $count), |all| all.first());
    };
}

/// It panics on null, which the decoder refuses and Vulkan forbids.
macro_rules! required {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> &'a crate::valid::Valid<$type, S>,
            |$it| crate::valid::Valid::slice($pointer, $count),
            |all| all.first().expect("a pointer that Vulkan requires is null"));
    };
}

macro_rules! array {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> &'a [$type],
            |$it| crate::valid::slice($pointer.cast::<$type>(), $count), |all| all);
    };
}

macro_rules! optional_value {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> Option<$type>,
            |$it| crate::valid::slice($pointer, $count), |all| all.first().copied());
    };
}

macro_rules! text {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, 1) => {
        behind_pointer!($receiver, $name -> Option<&'a std::ffi::CStr>,
            |$it| crate::valid::text($pointer as *const $type), |text| text);
    };
}

macro_rules! texts {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> Vec<&'a std::ffi::CStr>,
            |$it| crate::valid::slice($pointer, $count).iter().filter_map(|&one| crate::valid::text(one)),
            |all| all.collect());
    };
}

/// An array of pointers to one struct each. Null ones are left out.
macro_rules! pointers {
    ($receiver:lifetime, $name:ident: $type:ty, |$it:ident| $pointer:expr, $count:expr) => {
        behind_pointer!($receiver, $name -> Vec<&'a crate::valid::Valid<$type, S>>,
            |$it| crate::valid::slice($pointer, $count).iter().flat_map(|&one| crate::valid::Valid::slice(one, 1)),
            |all| all.collect());
    };
}

/// For each build of an acceleration structure, an element for each of its geometries.
macro_rules! geometry_rows {
    ($name:ident: $type:ty = $field:ident) => {
        behind_pointer!('_, $name -> Vec<&'a [$type]>,
            |it| crate::valid::slice(it.$field, it.info_count).iter()
                .zip(crate::valid::slice(it.p_infos, it.info_count))
                .map(|(&row, info)| crate::valid::slice(row, info.geometry_count)),
            |all| all.collect());
    };
}

/// The arm of a union that holds a device address; zero unless it is selected.
macro_rules! address {
    ($name:ident, |$it:ident| $arm:expr, $is_selected:expr) => {
        behind_pointer!('_, $name -> u64, |$it| if $is_selected { $arm } else { 0 }, |address| address);
    };
}

/// Outputs are copied, because the driver writes to them. One that is absent reads as zero.
macro_rules! output {
    ($name:ident: $type:ty = $field:ident) => {
        behind_pointer!('_, $name -> $type, |it| it.$field.as_ref(), |one| one.copied().unwrap_or_default());
    };
}

macro_rules! handle_output {
    ($name:ident: $type:ty = $field:ident) => {
        behind_pointer!('_, $name -> S::Handle<$type>,
            |it| it.$field.as_ref(), |one| S::handle(one.copied().unwrap_or_default()));
    };
}

macro_rules! outputs {
    ($name:ident: $type:ty = $field:ident, |$it:ident| $count:expr) => {
        behind_pointer!('_, $name -> Vec<$type>,
            |$it| crate::valid::slice($it.$field, $count), |all| all.to_vec());
    };
}

/// For a layer that answers in the driver's place.
macro_rules! pointer_output {
    ($name:ident = $field:ident) => {
        #[allow(clippy::not_unsafe_ptr_arg_deref, reason = "the pointer is only stored")]
        pub fn $name(&self, value: *mut std::ffi::c_void) {
            let place = self.raw().$field;
            if !place.is_null() {
                // SAFETY: outputs are writable, and no accessor lends one out.
                unsafe { place.write(value) }
            }
        }
    };
}

macro_rules! replace {
    ($name:ident: $type:ty = $field:ident) => {
        #[inline(always)]
        pub fn $name(self, value: &'a crate::valid::Valid<$type, S>) -> Self {
            let mut parameters = self.raw();
            parameters.$field = std::ptr::from_ref(value).cast();
            // SAFETY: the struct is valid for as long as the result, and no count lies in it.
            unsafe { Self::new(parameters) }
        }
    };
}

/// For a handle that may be null.
macro_rules! without {
    ($name:ident = $field:ident) => {
        #[inline]
        pub fn $name(self) -> Self {
            let mut parameters = self.raw();
            parameters.$field = Default::default();
            // SAFETY: a null handle is valid at each stage.
            unsafe { Self::new(parameters) }
        }
    };
}

/// It panics unless there are as many structs as before.
macro_rules! replace_all {
    ($name:ident: $type:ty = $field:ident, $getter:ident) => {
        #[inline]
        pub fn $name(self, values: &'a [crate::valid::Valid<$type, S>]) -> Self {
            assert_eq!(values.len(), self.$getter().len());
            let mut parameters = self.raw();
            if !values.is_empty() {
                parameters.$field = values.as_ptr().cast();
            }
            // SAFETY: the structs are valid for as long as the result, and are as many as its count says.
            unsafe { Self::new(parameters) }
        }
    };
}

macro_rules! editable {
    ($type:ty { $($name:ident = $field:ident: $member:ty),* }) => {
        impl crate::valid::Members<'_, $type> {
            $(
                #[inline(always)]
                pub fn $name(&mut self) -> &mut $member {
                    &mut self.0.$field
                }
            )*
        }
    };
}

/// For the pointers that may be null, which is always valid.
macro_rules! clearable {
    ($type:ty { $($name:ident = $field:ident),* }) => {
        impl crate::valid::Members<'_, $type> {
            $(
                pub fn $name(&mut self) {
                    self.0.$field = std::ptr::null();
                }
            )*
        }
    };
}

macro_rules! flat {
    ($type:ty) => {
        // SAFETY: the generator has looked at each member.
        unsafe impl crate::valid::Flat for $type {}
    };
}
