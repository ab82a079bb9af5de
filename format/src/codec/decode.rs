//! Rebuilds a call's C arguments from untrusted bytes.
//!
//! An array gets its length from the count that the driver will read, so the two cannot disagree.

use std::alloc::Layout;

use ash::vk;
use bumpalo::Bump;

use super::call::{Call, HandleSlot};
use super::encode::TRANSIENT;
use super::place::{NEXT, Place};
use crate::error::{Malformed, over_limit};
use crate::generated::unrolled::unrolled;
use crate::schema::unroll::{Fields, Nth, Parameters, PerCommand, each_field};
use crate::schema::{Arguments, Field, Form, Item, Role, StructureInfo};
use crate::{CommandId, Fact, ObjectId, limits, serial};

/// The memory in which calls are decoded, one after another.
#[derive(Default)]
pub struct Decoder {
    /// The number in a `CommandId`.
    pub(super) spelling: u32,
    pub(super) returned: u64,
    pub(super) arena: Bump,
    pub(super) arguments: Arguments,
    pub(super) handles: Vec<HandleSlot>,
    pub(super) facts: Vec<Fact>,
}

impl Decoder {
    /// A decoder that holds no memory yet.
    pub fn new() -> Self {
        Self::default()
    }

    #[inline]
    pub(crate) fn decode(
        &mut self,
        command: CommandId,
        body: &[u8],
    ) -> Result<Call<'_>, Malformed> {
        self.arena.reset();
        self.arguments = Arguments::default();
        self.handles.clear();
        self.facts.clear();

        let info = command.info();
        let mut returned = 0u64;
        // SAFETY: both are zeroed and writable, and zero is valid for every field.
        let (returned_place, owner) =
            unsafe { (Place::new(&raw mut returned), Place::new(&raw mut self.arguments)) };
        let mut walk = Walk {
            rest: body,
            arena: &self.arena,
            handles: &mut self.handles,
            arguments: owner,
            budget: limits::DECODED_BYTES,
            depth: 0,
            has_failed: false,
            in_output: false,
            missing: None,
        };
        walk.plain(returned_place, info.returns.size())?;
        walk.has_failed = info.returns == crate::schema::Returns::Result && returned as i32 != 0;
        match unrolled::<Walk>(info.canonical.number()) {
            Some(read_parameters) => read_parameters(&mut walk)?,
            None => {
                for field in info.fields {
                    walk.begin_parameter(field);
                    walk.field(field, owner)?;
                }
            }
        }

        let (mut rest, missing) = (walk.rest, walk.missing);
        while !rest.is_empty() {
            if self.facts.len() == limits::FACTS {
                return Err(over_limit("its number of facts"));
            }
            self.facts.push(Fact::take(&mut rest)?);
        }
        match missing {
            Some(name) if !self.facts.contains(&Fact::Invalid) => {
                Err(format!("{name} is required but null").into())
            }
            _ => {
                (self.spelling, self.returned) = (command.0, returned);
                Ok(Call::new(self))
            }
        }
    }
}

struct Walk<'a> {
    rest: &'a [u8],
    arena: &'a Bump,
    handles: &'a mut Vec<HandleSlot>,
    arguments: Place,
    budget: usize,
    depth: usize,
    has_failed: bool,
    in_output: bool,
    /// A required field that is null.
    missing: Option<&'static str>,
}

impl PerCommand for Walk<'_> {
    type Function = fn(&mut Self) -> Result<(), Malformed>;

    fn of<const ID: u16>() -> Self::Function {
        Self::unrolled_parameters::<Parameters<ID>>
    }
}

#[cold]
fn too_short() -> Malformed {
    "it is shorter than its counts say".into()
}

impl<'a> Walk<'a> {
    #[inline(always)]
    fn take(&mut self, length: usize) -> Result<&'a [u8], Malformed> {
        self.rest.split_off(..length).ok_or_else(too_short)
    }

    #[inline(always)]
    fn varint(&mut self) -> Result<u64, Malformed> {
        serial::take_varint(&mut self.rest).ok_or_else(too_short)
    }

    /// Zeroed memory, with a spare word for a terminator or a size that is no multiple of four.
    #[inline(always)]
    fn allocate(&mut self, bytes: usize) -> Result<Place, Malformed> {
        let bytes = bytes.saturating_add(8);
        self.budget =
            self.budget.checked_sub(bytes).ok_or_else(|| over_limit("its decoded size"))?;
        let block = (Layout::from_size_align(bytes, 8).ok())
            .and_then(|layout| self.arena.try_alloc_layout(layout).ok())
            .ok_or("there is not enough memory for it")?;
        // SAFETY: the block is new, `bytes` long and lives until the next call is decoded.
        unsafe {
            block.write_bytes(0, bytes);
            Ok(Place::new(block.as_ptr()))
        }
    }

    /// A failed call's outputs are absent; a successful call's required ones must be there.
    #[inline(always)]
    fn begin_parameter(&mut self, field: &Field) {
        self.in_output = field.is_output && self.has_failed;
    }

    fn unrolled_parameters<F: Fields>(&mut self) -> Result<(), Malformed> {
        let owner = self.arguments;
        each_field!(F, |N, field| {
            self.begin_parameter(field);
            if const { Nth::<F, N>::FIELDS.is_empty() } {
                self.field(field, owner)?;
            } else {
                self.unrolled_structure::<F, N>(field, owner)?;
            }
        });
        Ok(())
    }

    #[inline]
    fn unrolled_structure<F: Fields, const P: usize>(
        &mut self,
        pointer: &'static Field,
        owner: Place,
    ) -> Result<(), Malformed> {
        let (size, structure_type) = Nth::<F, P>::STRUCTURE;
        if let Some(place) = self.array(pointer, owner.at(pointer.offset), 1, size, size)? {
            structure_type.into_iter().for_each(|structure_type| place.write(structure_type));
            self.depth += 1;
            each_field!(Nth<F, P>, |N, field| self.field(field, place)?);
            self.depth -= 1;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&mut self, field: &'static Field, owner: Place) -> Result<(), Malformed> {
        if !owner.meets(field.when) {
            return Ok(());
        }
        let place = owner.at(field.offset);
        match field.form {
            Form::Value => self.item(field, place, owner),
            Form::Pointer(length) => {
                self.pointer(field, place, owner.length(length), field.item.size(), owner)
            }
            Form::Chain if self.rest.first() == Some(&0) => self.take(1).map(drop),
            _ => self.rare_field(field, place, owner),
        }
    }

    fn rare_field(
        &mut self,
        field: &'static Field,
        place: Place,
        owner: Place,
    ) -> Result<(), Malformed> {
        let size = field.item.size();
        match field.form {
            Form::Inline(room, length) => {
                self.items(field, place, owner.length(length).min(room.into()), size, owner)?;
            }
            Form::InlineText(room) => match self.text()? {
                text if text.len() < room.into() => place.write_bytes(text),
                _ => return Err(over_limit(field.name)),
            },
            Form::Strided(length, stride) => {
                let stride = owner.at(stride).read::<u32>() as usize;
                self.pointer(field, place, owner.length(length), stride, owner)?;
            }
            Form::Rows(length, row_length) => {
                let count = owner.length(length);
                let Some(rows) = self.array(field, place, count, 8, 8)? else { return Ok(()) };
                for row in 0..count {
                    self.pointer(
                        field,
                        rows.at(row * 8),
                        owner.row_length(row_length, row),
                        size,
                        owner,
                    )?;
                }
            }
            Form::Space(length) => {
                let count = owner.length(length);
                if self.presence(field, count)? {
                    if count > limits::ARRAY_ELEMENTS {
                        return Err(over_limit(field.name));
                    }
                    place.point_to(self.allocate(count * size)?);
                }
            }
            Form::Chain => self.chain(place)?,
            Form::Value | Form::Pointer(_) => self.field(field, owner)?,
        }
        Ok(())
    }

    #[inline(always)]
    fn presence(&mut self, field: &'static Field, count: usize) -> Result<bool, Malformed> {
        match self.take(1)?[0] {
            0 if count > 0 && !field.is_optional && !self.in_output => {
                self.missing = Some(field.name)
            }
            0 => {}
            1 if count > 0 => return Ok(true),
            _ => return Err(format!("{} has a bad presence mark", field.name).into()),
        }
        Ok(false)
    }

    /// Makes room for an array if it is present, and points `place` to it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn array(
        &mut self,
        field: &'static Field,
        place: Place,
        count: usize,
        stride: usize,
        size: usize,
    ) -> Result<Option<Place>, Malformed> {
        if !self.presence(field, count)? {
            return Ok(None);
        }
        // Each element takes at least a byte, so a wild count is refused before it costs memory.
        if count > self.rest.len() {
            return Err(too_short());
        }
        if count > limits::ARRAY_ELEMENTS && field.item.plain_size().is_none() {
            return Err(over_limit(field.name));
        }
        let first = self.allocate((count - 1) * stride + size)?;
        place.point_to(first);
        Ok(Some(first))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointer(
        &mut self,
        field: &'static Field,
        place: Place,
        count: usize,
        stride: usize,
        owner: Place,
    ) -> Result<(), Malformed> {
        match self.array(field, place, count, stride, field.item.size())? {
            Some(first) => self.items(field, first, count, stride, owner),
            None => Ok(()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(
        &mut self,
        field: &'static Field,
        first: Place,
        count: usize,
        stride: usize,
        owner: Place,
    ) -> Result<(), Malformed> {
        if field.item.plain_size() == Some(stride) {
            first.write_bytes(self.take(count * stride)?);
            return Ok(());
        }
        for index in 0..count {
            self.item(field, first.at(index * stride), owner)?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, field: &'static Field, place: Place, owner: Place) -> Result<(), Malformed> {
        match field.item {
            Item::Handle(object_type, role) => self.handle(field, object_type, role, place),
            Item::AnyHandle(object_type) => {
                self.handle(field, owner.at(object_type).read(), Role::Ignorable, place)
            }
            Item::Structure(structure) => self.structure(structure, place, false),
            Item::Text => {
                if self.presence(field, 1)? {
                    let text = self.text()?;
                    let copy = self.allocate(text.len())?;
                    copy.write_bytes(text);
                    place.point_to(copy);
                }
                Ok(())
            }
            plain => self.plain(place, plain.size()),
        }
    }

    /// Constant sizes compile to single moves.
    #[inline(always)]
    fn plain(&mut self, place: Place, size: usize) -> Result<(), Malformed> {
        match size {
            0 => {}
            4 => place.write_bytes(self.take(4)?),
            8 => place.write_bytes(self.take(8)?),
            _ => place.write_bytes(self.take(size)?),
        }
        Ok(())
    }

    fn text(&mut self) -> Result<&'a [u8], Malformed> {
        let length = self.varint()?;
        self.take(length as usize)
    }

    #[inline(always)]
    fn handle(
        &mut self,
        field: &'static Field,
        object_type: i32,
        role: Role,
        place: Place,
    ) -> Result<(), Malformed> {
        let id = self.varint()?;
        if id == 0 {
            if role == Role::Required {
                self.missing = Some(field.name);
            }
            return Ok(());
        }
        if self.handles.len() == limits::ARRAY_ELEMENTS {
            return Err(over_limit("its number of handles"));
        }
        place.write(id);
        let object_type = vk::ObjectType::from_raw(object_type);
        self.handles.push(HandleSlot::new(object_type, ObjectId(id), role, place, self.arguments));
        Ok(())
    }

    fn structure(
        &mut self,
        structure: &'static StructureInfo,
        place: Place,
        is_chained: bool,
    ) -> Result<(), Malformed> {
        if self.depth == limits::NESTING {
            return Err(over_limit("its nesting"));
        }
        self.depth += 1;
        if let Some(structure_type) = structure.structure_type {
            place.write(structure_type);
        }
        for field in &structure.fields[usize::from(is_chained)..] {
            self.field(field, place)?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn chain(&mut self, mut next: Place) -> Result<(), Malformed> {
        for _ in 0..=limits::CHAIN_LENGTH {
            let Some(structure_type) = self.varint()?.checked_sub(1) else { return Ok(()) };
            let structure = (i32::try_from(structure_type).ok())
                .filter(|&raw| !TRANSIENT.contains(&vk::StructureType::from_raw(raw)))
                .and_then(StructureInfo::of_type)
                .ok_or_else(|| format!("structure type {structure_type} is unknown"))?;
            let link = self.allocate(structure.size)?;
            next.point_to(link);
            self.structure(structure, link, true)?;
            next = link.at(NEXT);
        }
        Err(over_limit("a pNext chain"))
    }
}
