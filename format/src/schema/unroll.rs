//! Straight-line codecs for the calls that come by the million: each `vkCmd*`, and those on buffers.
//!
//! The fields of such a command are constants here. What is left once the compiler has folded them into
//! the codec is what one would write for that command by hand, and takes half the instructions.

use std::marker::PhantomData;

use super::{CommandId, Field, Form, Item, Length, When};

/// As many as [`each_field`] counts.
const MOST_FIELDS: usize = 12;

pub trait Fields {
    const FIELDS: &'static [Field];
}

pub struct Parameters<const ID: u16>;

impl<const ID: u16> Fields for Parameters<ID> {
    const FIELDS: &'static [Field] = CommandId::of::<ID>().info().fields;
}

/// The `N`th of `F`. Its own fields are those of the one small structure that it points to, if it does.
pub struct Nth<F, const N: usize>(PhantomData<F>);

impl<F: Fields, const N: usize> Nth<F, N> {
    pub const FIELD: &'static Option<Field> =
        &if N < F::FIELDS.len() { Some(F::FIELDS[N]) } else { None };

    /// The size and the type of its structure.
    pub const STRUCTURE: (usize, Option<i32>) = match Self::FIELD {
        Some(Field { item: Item::Structure(structure), .. }) => {
            (structure.size, structure.structure_type)
        }
        _ => (0, None),
    };
}

impl<F: Fields, const N: usize> Fields for Nth<F, N> {
    const FIELDS: &'static [Field] = match Self::FIELD {
        Some(Field {
            item: Item::Structure(structure),
            form: Form::Pointer(Length::Fixed(1)),
            when: When::Always,
            ..
        }) if structure.fields.len() <= MOST_FIELDS => structure.fields,
        _ => &[],
    };
}

/// A family of functions, one for each command.
pub trait PerCommand {
    type Function;
    fn of<const ID: u16>() -> Self::Function;
}

/// Runs `$body` with the constant `$index` at each index of `$fields`, and `$field` the field there.
macro_rules! each_field {
    ($fields:ty, |$index:ident, $field:ident| $body:expr) => {
        $crate::schema::unroll::each_field!($fields, $index, $field, $body, 0 1 2 3 4 5 6 7 8 9 10 11)
    };
    ($fields:ty, $index:ident, $field:ident, $body:expr, $($value:literal)*) => {$(
        if const { $value < <$fields as Fields>::FIELDS.len() }
            && let Some($field) = Nth::<$fields, $value>::FIELD
        {
            #[allow(dead_code)]
            const $index: usize = $value;
            $body;
        }
    )*};
}
pub(crate) use each_field;
