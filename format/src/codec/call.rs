//! A decoded call.

use std::marker::PhantomData;

use ash::vk;
use bumpalo::Bump;
use vkpin_vulkan::parameters::{DebugMarkerSetObjectNameEXT, SetDebugUtilsObjectNameEXT};
use vkpin_vulkan::schema::{CommandInfo, Returns, Role};
use vkpin_vulkan::{
    AnyArgs, Args, Command, CommandId, Linked, Stage, Valid, Word, Words, chain, command,
};

use super::json;
use crate::{Fact, Ids, ObjectId, Requirements, limits};

/// Where a decoded call holds a handle that is not null.
#[derive(Clone, Copy)]
pub struct HandleSlot {
    pub object_type: vk::ObjectType,
    pub id: ObjectId,
    pub role: Role,
    /// Its exposed address, in the arena.
    pub(super) home: usize,
}

/// The memory of one decoded call. A [`Call`] exists only while this is whole: the words are valid
/// arguments of the command. They lie in the arena, with all that they point to and each slot's home.
pub(super) struct Decoded {
    pub spelling: CommandId,
    pub is_invalid: bool,
    /// It lacks a required pointer or handle. This has a meaning only if it is invalid.
    pub lacks_argument: bool,
    pub returned: u64,
    pub arena: Bump,
    /// The exposed address of the [`Words`].
    pub words: usize,
    pub handles: Vec<HandleSlot>,
    pub facts: Vec<Fact>,
}

impl Default for Decoded {
    /// It is not whole, so its command is arbitrary.
    fn default() -> Self {
        let (spelling, (returned, arena, words, handles, facts)) =
            (command::CREATE_INSTANCE, Default::default());
        Self {
            spelling,
            is_invalid: false,
            lacks_argument: false,
            returned,
            arena,
            words,
            handles,
            facts,
        }
    }
}

/// A Vulkan call, laid out as C has it, with an [`ObjectId`] in place of each handle.
///
/// The second parameter is for vkpin's own replayer, which puts live handles in place of the ids.
pub struct Call<'a, S = Ids> {
    decoded: &'a mut Decoded,
    /// Looked up once, since each stage of a replay asks for it.
    info: &'static CommandInfo,
    stage: PhantomData<S>,
}

impl<'a> Call<'a> {
    /// # Safety
    /// `decoded` is whole, and `info` is that of its command.
    #[inline(always)]
    pub(super) unsafe fn new(decoded: &'a mut Decoded, info: &'static CommandInfo) -> Self {
        Self { decoded, info, stage: PhantomData }
    }

    /// The parameter at `index`, counting from 0, if that is a number or a handle's id.
    #[inline]
    pub fn argument(&self, index: usize) -> u64 {
        self.words().get(index).copied().unwrap_or(0)
    }

    /// The structs of type `T` that its parameters point to; none if it takes no such thing.
    #[inline]
    pub fn structures<T: vk::TaggedStructure>(&self) -> &[T] {
        Valid::plain_slice(self.arguments().structs())
    }

    /// The first of [`structures`](Self::structures).
    #[inline]
    pub fn structure<T: vk::TaggedStructure>(&self) -> Option<&T> {
        self.structures().first()
    }

    /// The first `T` in the `pNext` chain of its [`structure`](Self::structure) of type `Base`.
    pub fn chained<Base: vk::TaggedStructure, T: vk::TaggedStructure>(&self) -> Option<&T> {
        let base: *const Valid<Base, Ids> = self.arguments().structs().first()?;
        // SAFETY: the chain lies in the arena, so it lives as long as this borrow even if `Base` does not.
        unsafe { chain::iter(base.cast()) }.skip(1).find_map(chain::Node::get)
    }

    /// If it gives an object a debug name: the object, and the name, which need not be UTF-8.
    ///
    /// The name is cut to [`limits::TEXT_BYTES`].
    pub fn naming(&self) -> Option<(ObjectId, &[u8])> {
        let (object, name) = match self.command() {
            // The call may be an invalid one, which lacks its struct.
            command::SET_DEBUG_UTILS_OBJECT_NAME_EXT => {
                self.structure::<vk::DebugUtilsObjectNameInfoEXT>()?;
                let info = self.args::<SetDebugUtilsObjectNameEXT>().name_info();
                (info.object_handle, info.object_name())
            }
            command::DEBUG_MARKER_SET_OBJECT_NAME_EXT => {
                self.structure::<vk::DebugMarkerObjectNameInfoEXT>()?;
                let info = self.args::<DebugMarkerSetObjectNameEXT>().name_info();
                (info.object, info.object_name())
            }
            _ => return None,
        };
        let name = name.unwrap_or_default().to_bytes();
        Some((ObjectId(object), &name[..name.len().min(limits::TEXT_BYTES)]))
    }

    /// Its parameters by name, with enums and flags spelled out.
    ///
    /// Once [`limits::JSON_ELEMENTS`] have been shown, an array ends in `"(N more)"`.
    pub fn arguments_to_json(&self) -> serde_json::Value {
        json::arguments(self.arguments().parameters())
    }

    /// What it returned, as JSON: a `VkResult`'s name, a number as `"0x…"`, or null.
    pub fn returned_to_json(&self) -> serde_json::Value {
        json::returned(self.info().returns, self.decoded.returned)
    }
}

impl<S> Call<'_, S> {
    /// The command, by its core name if it has one.
    #[inline(always)]
    pub fn command(&self) -> CommandId {
        self.info().canonical
    }

    /// The command, by the name under which it was called.
    #[inline]
    pub fn spelling(&self) -> CommandId {
        self.decoded.spelling
    }

    /// What it returned, such as an address; 0 if it returns nothing.
    #[inline]
    pub fn returned(&self) -> u64 {
        self.decoded.returned
    }

    /// Its `VkResult`; success if it has none.
    #[inline(always)]
    pub fn result(&self) -> vk::Result {
        match self.info().returns {
            Returns::Result => Word::from_word(self.decoded.returned),
            _ => vk::Result::SUCCESS,
        }
    }

    /// Whether it neither failed nor was [invalid](Fact::Invalid).
    #[inline]
    pub fn took_effect(&self) -> bool {
        self.result().as_raw() >= 0 && !self.is_invalid()
    }

    /// What capture learned about it.
    #[inline]
    pub fn facts(&self) -> &[Fact] {
        &self.decoded.facts
    }

    /// Why the address, handles or descriptor that it returned cannot be asked for again.
    pub fn unpinnable_reason(&self) -> Option<&str> {
        self.facts().iter().find_map(|fact| match fact {
            Fact::Unpinnable(reason) => Some(reason.as_str()),
            _ => None,
        })
    }

    /// Every object that it names, inputs and outputs alike.
    pub fn objects(&self) -> impl Iterator<Item = (vk::ObjectType, ObjectId)> {
        self.decoded.handles.iter().map(|slot| (slot.object_type, slot.id))
    }

    /// The objects of one type that it names.
    pub fn objects_of_type(&self, wanted: vk::ObjectType) -> impl Iterator<Item = ObjectId> {
        self.objects().filter(move |&(object_type, _)| object_type == wanted).map(|(_, id)| id)
    }

    /// What the resources that it bound, or the sparse one that it created, needed in the recording.
    #[inline]
    pub fn requirements(&self) -> impl Iterator<Item = Requirements> {
        self.facts().iter().filter_map(|fact| match fact {
            Fact::Requirements(requirements) => Some(*requirements),
            _ => None,
        })
    }

    /// The first object that it created.
    #[inline]
    pub fn created(&self) -> Option<ObjectId> {
        self.handles().iter().find(|slot| slot.role == Role::Made).map(|slot| slot.id)
    }

    /// The first object that it destroyed.
    #[inline]
    pub fn destroyed(&self) -> Option<ObjectId> {
        self.handles().iter().find(|slot| slot.role == Role::Ended).map(|slot| slot.id)
    }
}

/// For vkpin's own crates.
#[doc(hidden)]
impl<S> Call<'_, S> {
    #[inline(always)]
    pub fn info(&self) -> &'static CommandInfo {
        self.info
    }

    /// Changes a number in one of its structs or arrays.
    ///
    /// # Safety
    /// `home` is the address of a 64-bit number among this call's arguments, on which no pointer depends.
    pub unsafe fn overwrite(&mut self, home: usize, value: u64) {
        // SAFETY: the caller's promise, and see `Decoded`. The call is borrowed uniquely.
        unsafe { std::ptr::with_exposed_provenance_mut::<u64>(home).write_unaligned(value) }
    }

    #[inline(always)]
    fn words(&self) -> &Words {
        // SAFETY: see `Decoded`.
        unsafe { &*std::ptr::with_exposed_provenance(self.decoded.words) }
    }

    /// Only an invalid call can lack a pointer that Vulkan requires.
    #[inline]
    pub fn is_invalid(&self) -> bool {
        self.decoded.is_invalid
    }

    #[inline(always)]
    pub fn arguments(&self) -> AnyArgs<'_, S>
    where
        S: Stage,
    {
        // SAFETY: see `Decoded`.
        unsafe { AnyArgs::new(self.command(), self.words()) }
    }

    /// # Panics
    /// If the command is not `C`.
    #[inline(always)]
    #[track_caller]
    pub fn args<C: Command>(&self) -> Args<'_, C, S>
    where
        S: Stage,
    {
        self.arguments().typed()
    }

    /// In the order in which the trace stores them.
    #[inline]
    pub fn handles(&self) -> &[HandleSlot] {
        &self.decoded.handles
    }

    /// What the slot at `index` of [`handles`](Self::handles) holds now.
    #[inline]
    pub fn handle(&self, index: usize) -> u64 {
        let home = std::ptr::with_exposed_provenance::<u64>(self.decoded.handles[index].home);
        // SAFETY: see `Decoded`.
        unsafe { home.read_unaligned() }
    }
}

#[doc(hidden)]
impl<'a> Call<'a> {
    /// The same call, for code that is compiled for command `C` alone: its [`info`](Self::info) is then
    /// a constant, and each decision that depends on it costs nothing.
    ///
    /// # Panics
    /// If the command is not `C`.
    #[inline(always)]
    pub fn known_as<C: Command>(self) -> Self {
        assert!(self.command() == C::ID);
        Self { info: C::INFO, ..self }
    }

    /// Makes an invalid call a valid one, if each unknown object that it named may as well be null.
    pub fn accept_null_handles(&mut self) {
        self.decoded.is_invalid &= self.decoded.lacks_argument;
    }

    /// Puts another id in the slot at `index` of [`handles`](Self::handles).
    #[inline]
    pub fn set_handle(&mut self, index: usize, value: u64) {
        let home = std::ptr::with_exposed_provenance_mut::<u64>(self.decoded.handles[index].home);
        // SAFETY: see `Decoded`. The call is borrowed uniquely.
        unsafe { home.write_unaligned(value) }
    }

    /// Replaces each id with the handle that `handle_of` gives for it.
    ///
    /// # Safety
    /// Each of those is null, or a handle of the slot's type that lives while the result goes to a driver.
    #[inline(always)]
    pub unsafe fn link<E>(
        self,
        mut handle_of: impl FnMut(&HandleSlot) -> Result<u64, E>,
    ) -> Result<Call<'a, Linked>, E> {
        for slot in self.handles() {
            let home = std::ptr::with_exposed_provenance_mut::<u64>(slot.home);
            let handle = handle_of(slot)?;
            // SAFETY: see `Decoded`. The call is owned.
            unsafe { home.write_unaligned(handle) };
        }
        Ok(Call { decoded: self.decoded, info: self.info, stage: PhantomData })
    }
}
