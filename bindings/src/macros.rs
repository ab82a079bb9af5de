//! The macros in which the generated types are written.

macro_rules! handle {
    ($name:ident, $object_type:literal) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name(u64);

        impl Handle for $name {
            const TYPE: ObjectType = ObjectType::from_raw($object_type);

            fn as_raw(self) -> u64 {
                self.0
            }

            fn from_raw(raw: u64) -> Self {
                Self(raw)
            }
        }
    };
}

macro_rules! enumeration {
    ($name:ident) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name(i32);

        impl $name {
            pub const fn from_raw(raw: i32) -> Self {
                Self(raw)
            }

            pub const fn as_raw(self) -> i32 {
                self.0
            }
        }
    };
}

macro_rules! flags {
    ($name:ident, $raw:ty) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[repr(transparent)]
        pub struct $name($raw);

        ash::vk_bitflags_wrapped!($name, $raw);
    };
}

/// A struct or a union. `$size` is what the generator has computed for the codec's tables.
macro_rules! composite {
    ($keyword:ident $name:ident $(<$life:lifetime>)? [$size:literal] $(= $tag:literal)? { $($field:ident: $type:ty),* }) => {
        #[derive(Clone, Copy)]
        #[repr(C)]
        pub $keyword $name $(<$life>)? {
            $(pub $field: $type,)*
        }

        const _: () = assert!(size_of::<$name>() == $size);

        impl $(<$life>)? Default for $name $(<$life>)? {
            fn default() -> Self {
                // SAFETY: each member is made of numbers and raw pointers.
                let zeroed: Self = unsafe { std::mem::zeroed() };
                $(let zeroed = Self { s_type: StructureType::from_raw($tag), ..zeroed };)?
                zeroed
            }
        }

        $(
            // SAFETY: the registry gives this struct that `sType`, so it begins with the header.
            unsafe impl TaggedStructure for $name<'_> {
                const STRUCTURE_TYPE: StructureType = StructureType::from_raw($tag);
            }
        )?
    };
}

/// Lets `push_next` of ash's structs take this one.
macro_rules! extends {
    ($name:ident: $($marker:ident),*) => {$(
        // SAFETY: the registry allows it in that struct's chain.
        unsafe impl $marker for $name<'_> {}
    )*};
}
