//! A decoded call.

use std::ffi::CStr;

use ash::vk;

use super::decode::Decoder;
use super::place::Place;
use crate::schema::{Arguments, Field, Form, Item, Returns, Role, Word};
use crate::{CommandId, Fact, ObjectId, command, limits};

/// Where a decoded call holds a handle that is not null.
#[derive(Clone, Copy)]
pub struct HandleSlot {
    pub object_type: vk::ObjectType,
    pub id: ObjectId,
    pub role: Role,
    home: Home,
}

/// An argument is kept by index, since a pointer into the decoder would not survive its borrows.
#[derive(Clone, Copy)]
enum Home {
    Argument(usize),
    Arena(Place),
}

impl HandleSlot {
    #[inline(always)]
    pub(super) fn new(
        object_type: vk::ObjectType,
        id: ObjectId,
        role: Role,
        place: Place,
        arguments: Place,
    ) -> Self {
        let offset = place.as_ptr().addr().wrapping_sub(arguments.as_ptr().addr());
        let home = match offset < size_of::<Arguments>() {
            true => Home::Argument(offset / 8),
            false => Home::Arena(place),
        };
        Self { object_type, id, role, home }
    }
}

/// A Vulkan call, laid out as C has it, with an [`ObjectId`] in place of each handle.
pub struct Call<'a> {
    decoded: &'a mut Decoder,
}

impl<'a> Call<'a> {
    #[inline]
    pub(super) fn new(decoded: &'a mut Decoder) -> Self {
        Self { decoded }
    }

    /// The command, by its core name if it has one.
    #[inline]
    pub fn command(&self) -> CommandId {
        self.spelling().canonical()
    }

    /// The command, by the name under which it was called.
    #[inline]
    pub fn spelling(&self) -> CommandId {
        CommandId(self.decoded.spelling)
    }

    /// What it returned, such as an address; 0 if it returns nothing.
    #[inline]
    pub fn returned(&self) -> u64 {
        self.decoded.returned
    }

    /// Its `VkResult`; success if it has none.
    #[inline]
    pub fn result(&self) -> vk::Result {
        match self.spelling().info().returns {
            Returns::Result => Word::from_word(self.decoded.returned),
            _ => vk::Result::SUCCESS,
        }
    }

    /// Whether it neither failed nor was [invalid](Fact::Invalid).
    #[inline]
    pub fn took_effect(&self) -> bool {
        self.result().as_raw() >= 0 && !self.facts().contains(&Fact::Invalid)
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

    /// The parameter at `index`, counting from 0, if that is a number or a handle's id.
    #[inline]
    pub fn argument(&self, index: usize) -> u64 {
        self.decoded.arguments.get(index).copied().unwrap_or(0)
    }

    /// Every object that it names, inputs and outputs alike.
    pub fn objects(&self) -> impl Iterator<Item = (vk::ObjectType, ObjectId)> {
        self.handles().iter().map(|slot| (slot.object_type, slot.id))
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

    /// The structures of type `T` that its parameters point to; none if it takes no such thing.
    #[inline]
    pub fn structures<T: vk::TaggedStructure>(&self) -> &[T] {
        // SAFETY: `array_of` found an array of `T`, which lives as long as this borrow.
        self.array_of::<T>().map_or(&[], |array| unsafe { &*array })
    }

    /// The first of [`structures`](Self::structures).
    #[inline]
    pub fn structure<T: vk::TaggedStructure>(&self) -> Option<&T> {
        self.structures().first()
    }

    /// The first `T` in the `pNext` chain of its [`structure`](Self::structure) of type `Base`.
    pub fn chained<Base: vk::TaggedStructure, T: vk::TaggedStructure>(&self) -> Option<&T> {
        // SAFETY: a tagged structure begins a valid chain, which lives as long as this borrow.
        unsafe { super::find_in_chain(std::ptr::from_ref(self.structure::<Base>()?).cast()) }
    }

    /// If it gives an object a debug name: the object, and the name, which need not be UTF-8.
    ///
    /// The name is cut to [`limits::TEXT_BYTES`].
    pub fn naming(&self) -> Option<(ObjectId, &[u8])> {
        let (object, name) = match self.command() {
            command::SET_DEBUG_UTILS_OBJECT_NAME_EXT => (self
                .structure::<vk::DebugUtilsObjectNameInfoEXT>())
            .map(|info| (info.object_handle, info.p_object_name))?,
            command::DEBUG_MARKER_SET_OBJECT_NAME_EXT => (self
                .structure::<vk::DebugMarkerObjectNameInfoEXT>())
            .map(|info| (info.object, info.p_object_name))?,
            _ => return None,
        };
        // SAFETY: the decoder terminates each string.
        let name = if name.is_null() { &[] } else { unsafe { CStr::from_ptr(name) }.to_bytes() };
        Some((ObjectId(object), &name[..name.len().min(limits::TEXT_BYTES)]))
    }

    /// Its parameters by name, with enums and flags spelled out.
    ///
    /// Once [`limits::JSON_ELEMENTS`] have been shown, an array ends in `"(N more)"`.
    pub fn arguments_to_json(&self) -> serde_json::Value {
        super::json::arguments(self.spelling().info().fields, self.place())
    }

    /// What it returned, as JSON: a `VkResult`'s name, a number as `"0x…"`, or null.
    pub fn returned_to_json(&self) -> serde_json::Value {
        super::json::returned(self.spelling().info().returns, self.decoded.returned)
    }

    #[inline]
    fn place(&self) -> Place {
        // SAFETY: the decoder built the arguments from the same schema.
        unsafe { Place::new(&self.decoded.arguments) }
    }

    #[inline]
    fn array_of<T: vk::TaggedStructure>(&self) -> Option<*mut [T]> {
        let owner = self.place();
        self.spelling().info().fields.iter().find_map(|field: &Field| {
            match (field.item, field.form) {
                (Item::Structure(structure), Form::Pointer(length))
                    if structure.structure_type == Some(T::STRUCTURE_TYPE.as_raw()) =>
                {
                    let first = owner.at(field.offset).follow()?.as_ptr().cast();
                    Some(std::ptr::slice_from_raw_parts_mut(first, owner.length(length)))
                }
                _ => None,
            }
        })
    }
}

/// What a replayer needs in order to make the call.
#[doc(hidden)]
impl Call<'_> {
    #[inline]
    pub fn handles(&self) -> &[HandleSlot] {
        &self.decoded.handles
    }

    /// What the slot at `index` of [`handles`](Self::handles) holds now.
    #[inline]
    pub fn handle(&self, index: usize) -> u64 {
        match self.decoded.handles[index].home {
            Home::Argument(argument) => self.decoded.arguments[argument],
            Home::Arena(place) => place.read(),
        }
    }

    #[inline]
    pub fn set_handle(&mut self, index: usize, handle: u64) {
        match self.decoded.handles[index].home {
            Home::Argument(argument) => self.decoded.arguments[argument] = handle,
            Home::Arena(place) => place.write(handle),
        }
    }

    #[inline]
    pub fn arguments(&self) -> &Arguments {
        &self.decoded.arguments
    }

    /// # Safety
    /// Pointers and counts stay valid for the command.
    #[inline]
    pub unsafe fn arguments_mut(&mut self) -> &mut Arguments {
        &mut self.decoded.arguments
    }

    /// # Safety
    /// Pointers and counts stay valid, and the slice is dropped before this call is.
    #[inline]
    pub unsafe fn structures_mut<'b, T: vk::TaggedStructure>(&mut self) -> &'b mut [T] {
        // SAFETY: `array_of` found an array of `T` in the arena, which this call borrows uniquely.
        self.array_of::<T>().map_or(&mut [], |array| unsafe { &mut *array })
    }

    /// Keeps `value` for as long as the call's own structures.
    #[inline]
    pub fn keep<T: Copy>(&self, value: T) -> *mut T {
        self.decoded.arena.alloc(value)
    }
}
