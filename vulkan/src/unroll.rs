//! Lets the compiler unroll the walk over a command's table, for the calls that come by the million:
//! those in command buffers, and those that `vulkan/commands.txt` marks `frequent`.
//!
//! The fields of such a command are constants here. What is left once the compiler has folded them into
//! the codec is what one would write for that command by hand, and takes half the instructions.

use std::marker::PhantomData;

use crate::args::{AnyArgs, Command};
use crate::read::{Member, Pointer, Struct, Value};
use crate::schema::{Field, Form, Item, Length, When};
use crate::stage::Stage;

/// As many as [`each_field`](crate::each_field) counts.
const MOST_FIELDS: usize = 12;

/// A table that is known at compile time.
pub trait Fields {
    const FIELDS: &'static [Field];
}

/// The parameters of command `C`.
pub struct Parameters<C>(PhantomData<C>);

impl<C: Command> Fields for Parameters<C> {
    const FIELDS: &'static [Field] = C::ID.info().fields;
}

/// The `N`th field of `F`. Its own fields are those of the one small struct that it points to, if it does.
pub struct Nth<F, const N: usize>(PhantomData<F>);

impl<F: Fields, const N: usize> Nth<F, N> {
    pub const FIELD: &'static Option<Field> =
        &if N < F::FIELDS.len() { Some(F::FIELDS[N]) } else { None };

    /// The size and the type of its struct.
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

/// A [`Struct`] whose table is `F`.
pub struct Known<'a, F>(*const u8, PhantomData<(Struct<'a>, F)>);

impl<'a, C: Command> Known<'a, Parameters<C>> {
    /// # Panics
    /// If the command is not `C`.
    #[inline(always)]
    pub fn of<S: Stage>(args: AnyArgs<'a, S>) -> Self {
        assert!(args.command() == C::ID);
        Self(args.words().as_ptr().cast(), PhantomData)
    }
}

impl<'a, F: Fields> Known<'a, F> {
    /// # Panics
    /// If there is no member `N`.
    #[inline(always)]
    pub fn member<const N: usize>(&self) -> Member<'a> {
        // SAFETY: `of` and `pointee` pair valid memory with its own table.
        unsafe { Member::new(self.0, Nth::<F, N>::FIELD.as_ref().expect("there is such a member")) }
    }

    /// The struct that member `N` points to, unless it is null.
    #[inline(always)]
    pub fn pointee<const N: usize>(&self) -> Option<Known<'a, Nth<F, N>>> {
        match self.member::<N>().value() {
            Value::Pointer(Pointer { elements: Some(one), .. }) => {
                Some(Known(one.as_ptr(), PhantomData))
            }
            _ => None,
        }
    }
}

/// A family of functions, one for each command. See [`unrolled`](crate::unrolled).
pub trait PerCommand {
    type Function;
    fn of<C: Command>() -> Self::Function;
}

/// Runs `$body` with the constant `$index` at each index of `$fields`, and `$field` the field there.
#[macro_export]
macro_rules! each_field {
    ($fields:ty, |$index:ident, $field:pat_param| $body:expr) => {
        $crate::each_field!($fields, $index, $field, $body, 0 1 2 3 4 5 6 7 8 9 10 11)
    };
    ($fields:ty, $index:ident, $field:pat_param, $body:expr, $($value:literal)*) => {$(
        if const { $value < <$fields as $crate::unroll::Fields>::FIELDS.len() }
            && let Some($field) = $crate::unroll::Nth::<$fields, $value>::FIELD
        {
            #[allow(dead_code)]
            const $index: usize = $value;
            $body;
        }
    )*};
}
