//! The arguments of a call, with and without its command's types.

use std::marker::PhantomData;

use ash::vk::TaggedStructure;

use crate::read::{Struct, Value};
use crate::schema::{CommandId, CommandInfo, Form, Item};
use crate::stage::{Linked, Stage};
use crate::valid::Valid;

/// Room for the arguments of any command. `vkCmdWaitEvents` has the most: eleven.
pub type Words = [u64; 12];

/// A command, as the struct of its C parameters.
///
/// # Safety
/// The types are those of the command [`ID`](Self::ID). The generator implements this.
pub unsafe trait Command: Copy + 'static {
    /// By its core name.
    const ID: CommandId;
    /// A copy of its row. The compiler can look into this, but not into another crate's table.
    const INFO: &'static CommandInfo = &{ *Self::ID.info() };
    /// An array with a word for each parameter.
    type Words: Copy + AsRef<[u64]> + for<'a> TryFrom<&'a [u64]>;
    /// The type of a pointer to its function.
    type Function: Copy;

    fn from_words(words: Self::Words) -> Self;

    fn to_words(self) -> Self::Words;
}

mod sealed {
    pub trait Sealed {}

    impl<C: super::Command, S> Sealed for super::Args<'_, C, S> {}
    impl<S> Sealed for super::AnyArgs<'_, S> {}
}

/// Either view of a call's arguments.
pub trait Arguments: Copy + sealed::Sealed {
    type Stage: Stage;

    fn untyped(&self) -> AnyArgs<'_, Self::Stage>;

    #[inline(always)]
    fn command_info(&self) -> &'static CommandInfo {
        self.untyped().command.info()
    }
}

/// Arguments that can go to a driver.
pub trait LinkedArguments: Arguments<Stage = Linked> {}

impl<A: Arguments<Stage = Linked>> LinkedArguments for A {}

/// The arguments of a call of command `C`, with a method for each.
///
/// A pointer to a struct is given as [`Valid`], an array as a slice, and an output as a copy of what it
/// holds now. `with_…` gives the same arguments with another struct in one place.
pub struct Args<'a, C: Command, S = Linked> {
    words: C::Words,
    borrows: PhantomData<(&'a (), S)>,
}

impl<C: Command, S> Clone for Args<'_, C, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Command, S> Copy for Args<'_, C, S> {}

impl<C: Command, S: Stage> Args<'_, C, S> {
    /// # Safety
    /// For as long as the result is used, the parameters are [`Valid`] as a struct's members would be,
    /// outputs are writable, and the handles are of stage `S`.
    #[inline(always)]
    pub unsafe fn new(parameters: C) -> Self {
        Self { words: parameters.to_words(), borrows: PhantomData }
    }

    /// The parameters as C has them.
    #[inline(always)]
    pub fn raw(&self) -> C {
        C::from_words(self.words)
    }
}

impl<C: Command, S: Stage> Arguments for Args<'_, C, S> {
    type Stage = S;

    #[inline(always)]
    fn untyped(&self) -> AnyArgs<'_, S> {
        AnyArgs { command: C::ID, words: self.words.as_ref(), stage: PhantomData }
    }

    #[inline(always)]
    fn command_info(&self) -> &'static CommandInfo {
        C::INFO
    }
}

/// The arguments of a call of any command.
#[derive(Clone, Copy)]
pub struct AnyArgs<'a, S = Linked> {
    command: CommandId,
    words: &'a [u64],
    stage: PhantomData<S>,
}

impl<'a, S: Stage> AnyArgs<'a, S> {
    /// `command` is given by its core name.
    ///
    /// # Safety
    /// There is a word for each parameter of `command`, and they are as [`Args::new`] asks.
    #[inline(always)]
    pub unsafe fn new(command: CommandId, words: &'a [u64]) -> Self {
        Self { command, words, stage: PhantomData }
    }

    /// By its core name.
    #[inline(always)]
    pub fn command(self) -> CommandId {
        self.command
    }

    /// The instance, physical device, device, queue or command buffer on which it is called.
    #[inline(always)]
    pub fn dispatchable(self) -> u64 {
        self.words[0]
    }

    #[inline(always)]
    pub fn words(self) -> &'a [u64] {
        self.words
    }

    /// # Panics
    /// If the command is not `C`.
    #[inline(always)]
    #[track_caller]
    pub fn typed<C: Command>(self) -> Args<'a, C, S> {
        let words = self.words.get(..size_of::<C::Words>() / size_of::<u64>());
        match words.and_then(|words| words.try_into().ok()) {
            Some(words) if self.command == C::ID => Args { words, borrows: PhantomData },
            _ => mistaken(self.command, C::ID),
        }
    }

    /// The parameters, to be walked by their table.
    #[inline(always)]
    pub fn parameters(self) -> Struct<'a> {
        // SAFETY: the table describes the words as the members of a struct, and they are valid.
        unsafe { Struct::new(self.words.as_ptr().cast(), self.command.info().fields) }
    }

    /// The structs of type `T` that a parameter points to; none if no parameter has that type.
    pub fn structs<T: TaggedStructure>(self) -> &'a [Valid<T, S>] {
        let found = self.parameters().members().find_map(|member| {
            let (Item::Structure(info), Form::Pointer(_)) =
                (member.field().item, member.field().form)
            else {
                return None;
            };
            let is_wanted = info.structure_type == Some(T::STRUCTURE_TYPE.as_raw());
            match member.value() {
                Value::Pointer(pointer) if is_wanted => pointer.elements,
                _ => None,
            }
        });
        // SAFETY: the structure type says that the elements are `T`s, and the arguments are valid.
        found.map_or(&[], |all| unsafe { Valid::slice(all.as_ptr().cast(), all.count()) })
    }
}

#[cold]
#[track_caller]
fn mistaken(command: CommandId, expected: CommandId) -> ! {
    panic!("the arguments of {command:?} were taken for those of {expected:?}")
}

impl<S: Stage> Arguments for AnyArgs<'_, S> {
    type Stage = S;

    #[inline(always)]
    fn untyped(&self) -> AnyArgs<'_, S> {
        *self
    }
}
