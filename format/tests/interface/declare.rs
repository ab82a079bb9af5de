//! Macros that state a part of an interface, and fail to compile if it is otherwise.

/// Each function, constant or variant has this type.
macro_rules! items {
    ($($item:expr => $type:ty;)*) => { $(let _: $type = $item;)* };
}

/// The structure has these public fields. Without `..` it has no others, so a client can build one.
macro_rules! fields {
    ($name:ident { $($field:tt: $type:ty),* $(,)? } ..) => {
        // Pointers, since a reference would be coerced to what it dereferences to.
        let _ = |value: &mut $name| { $(let _: *mut $type = &raw mut value.$field;)* };
    };
    ($name:ident { $($field:tt: $type:ty),* $(,)? }) => {
        fields!($name { $($field: $type),* } ..);
        let _ = |value: $name| _ = $name { $($field: value.$field),* };
    };
}

/// Each of the types has all of the traits.
macro_rules! implement {
    ($($type:ty),+ => $($bounds:tt)+) => {{
        fn has_traits<T: $($bounds)+>() {}
        $(has_traits::<$type>();)+
    }};
}

pub(crate) use {fields, implement, items};
