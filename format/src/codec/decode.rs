//! Rebuilds a call's C arguments from untrusted bytes.
//!
//! Each struct and array is a zeroed block of an arena, and is written as a slice of bytes. An array
//! gets its length from the count that the driver will read, so the two cannot disagree.

use std::alloc::Layout;

use ash::vk;
use bumpalo::Bump;
use vkpin_vulkan::read::{Member, NEXT};
use vkpin_vulkan::schema::{Field, Form, Item, Returns, Role, StructureInfo};
use vkpin_vulkan::unroll::{Fields, Nth, Parameters, PerCommand};
use vkpin_vulkan::{Command, CommandId, Words, each_field, unrolled};

use super::call::{Call, Decoded, HandleSlot};
use super::encode::TRANSIENT;
use crate::error::{Malformed, over_limit};
use crate::{Fact, ObjectId, limits, serial};

const POINTER: usize = size_of::<usize>();
const SPARE: usize = 8;
/// Of a copy of plain bytes. Vulkan asks this much for a shader's binary.
const DATA_ALIGNMENT: usize = 16;

/// The memory in which calls are decoded, one after another.
#[derive(Default)]
pub struct Decoder(Decoded);

impl Decoder {
    /// A decoder that holds no memory yet.
    pub fn new() -> Self {
        Self::default()
    }

    #[inline(always)]
    pub(crate) fn decode(
        &mut self,
        command: CommandId,
        body: &[u8],
    ) -> Result<Call<'_>, Malformed> {
        let info = command.info();
        self.0.spelling = command;
        let fill = unrolled::<Decoded>(info.canonical.number()).unwrap_or(Decoded::fill_by_table);
        fill(&mut self.0, body)?;
        // SAFETY: the walk has reached its end.
        Ok(unsafe { Call::new(&mut self.0, info) })
    }
}

impl PerCommand for Decoded {
    type Function = fn(&mut Self, &[u8]) -> Result<(), Malformed>;

    fn of<C: Command>() -> Self::Function {
        Self::fill_unrolled::<C>
    }
}

impl Decoded {
    fn fill_unrolled<C: Command>(&mut self, body: &[u8]) -> Result<(), Malformed> {
        let (mut walk, words) = self.begin(C::INFO.returns, body)?;
        walk.unrolled_parameters::<Parameters<C>>(words)?;
        let Walk { rest, missing, .. } = walk;
        self.finish(rest, missing)
    }

    fn fill_by_table(&mut self, body: &[u8]) -> Result<(), Malformed> {
        let info = self.spelling.info();
        let (mut walk, words) = self.begin(info.returns, body)?;
        for field in info.fields {
            walk.begin_parameter(field);
            walk.field(field, words)?;
        }
        let Walk { rest, missing, .. } = walk;
        self.finish(rest, missing)
    }

    /// Drops the last call's arguments, and reads what this one returned. Gives the words, which are zero.
    #[inline(always)]
    fn begin<'a, 'b>(
        &'a mut self,
        returns: Returns,
        body: &'b [u8],
    ) -> Result<(Walk<'a, 'b>, &'a mut [u8]), Malformed> {
        self.arena.reset();
        self.handles.clear();
        let mut walk = Walk {
            rest: body,
            arena: &self.arena,
            handles: &mut self.handles,
            budget: limits::DECODED_BYTES,
            depth: 0,
            has_failed: false,
            in_output: false,
            missing: None,
        };
        let (words, mut returned) = (walk.block(&[], size_of::<Words>(), POINTER)?, [0; 8]);
        walk.plain(&mut returned, returns.size())?;
        (self.words, self.returned) = (words.as_ptr().addr(), u64::from_le_bytes(returned));
        walk.has_failed = returns == Returns::Result && self.returned != 0;
        Ok((walk, words))
    }

    /// Reads the facts from the `rest` of the body. Most calls have none, and neither had the last.
    #[inline(always)]
    fn finish(&mut self, rest: &[u8], missing: Option<&str>) -> Result<(), Malformed> {
        self.is_invalid = false;
        if rest.is_empty() && missing.is_none() && self.facts.is_empty() {
            return Ok(());
        }
        self.replace_facts(rest, missing)
    }

    #[inline(never)]
    fn replace_facts(&mut self, mut rest: &[u8], missing: Option<&str>) -> Result<(), Malformed> {
        self.facts.clear();
        while !rest.is_empty() {
            if self.facts.len() == limits::FACTS {
                return Err(over_limit("its number of facts"));
            }
            self.facts.push(Fact::take(&mut rest)?);
        }
        self.is_invalid = self.facts.iter().any(|fact| matches!(fact, Fact::Invalid));
        self.lacks_argument = missing.is_some();
        match missing {
            Some(name) if !self.is_invalid => Err(format!("{name} is required but null").into()),
            _ => Ok(()),
        }
    }
}

struct Walk<'a, 'b> {
    rest: &'b [u8],
    arena: &'a Bump,
    handles: &'a mut Vec<HandleSlot>,
    budget: usize,
    depth: usize,
    has_failed: bool,
    in_output: bool,
    /// A required field that is null.
    missing: Option<&'static str>,
}

#[cold]
fn too_short() -> Malformed {
    "it is shorter than its counts say".into()
}

#[inline(always)]
fn point(place: &mut [u8], to: &[u8]) {
    place[..POINTER].copy_from_slice(&to.as_ptr().addr().to_le_bytes());
}

/// What the members that have been decoded so far say about an array.
#[derive(Clone, Copy)]
struct Array {
    field: &'static Field,
    item: Item,
    count: usize,
    stride: usize,
}

impl<'a, 'b> Walk<'a, 'b> {
    #[inline(always)]
    fn take(&mut self, length: usize) -> Result<&'b [u8], Malformed> {
        self.rest.split_off(..length).ok_or_else(too_short)
    }

    #[inline(always)]
    fn varint(&mut self) -> Result<u64, Malformed> {
        serial::take_varint(&mut self.rest).ok_or_else(too_short)
    }

    /// Zeroed memory, with a spare word for a terminator or a size that is no multiple of four.
    #[inline(always)]
    fn allocate(&mut self, bytes: usize) -> Result<&'a mut [u8], Malformed> {
        self.charge(bytes)?;
        self.block(&[], bytes + SPARE, POINTER)
    }

    /// The same for a copy of `bytes`.
    #[inline(always)]
    fn copy(&mut self, bytes: &[u8]) -> Result<&'a mut [u8], Malformed> {
        self.charge(bytes.len())?;
        self.block(bytes, SPARE, DATA_ALIGNMENT)
    }

    #[inline(always)]
    fn charge(&mut self, bytes: usize) -> Result<(), Malformed> {
        self.budget = (self.budget.checked_sub(bytes.saturating_add(SPARE)))
            .ok_or_else(|| over_limit("its decoded size"))?;
        Ok(())
    }

    /// A new block of the arena that holds `front` and then so many `zeros`.
    #[inline(always)]
    fn block(
        &self,
        front: &[u8],
        zeros: usize,
        alignment: usize,
    ) -> Result<&'a mut [u8], Malformed> {
        let bytes = front.len().saturating_add(zeros);
        let block = (Layout::from_size_align(bytes, alignment).ok())
            .and_then(|layout| self.arena.try_alloc_layout(layout).ok())
            .ok_or("there is not enough memory for it")?;
        // Pointers to it are stored as numbers.
        block.expose_provenance();
        // SAFETY: the block is new, `bytes` long, and lives as long as the arena is borrowed.
        unsafe {
            block.as_ptr().copy_from_nonoverlapping(front.as_ptr(), front.len());
            block.add(front.len()).write_bytes(0, zeros);
            Ok(std::slice::from_raw_parts_mut(block.as_ptr(), bytes))
        }
    }

    /// A failed call's outputs are absent; a successful call's required ones must be there.
    #[inline(always)]
    fn begin_parameter(&mut self, field: &Field) {
        self.in_output = field.is_output && self.has_failed;
    }

    #[inline(always)]
    fn unrolled_parameters<F: Fields>(&mut self, owner: &mut [u8]) -> Result<(), Malformed> {
        each_field!(F, |N, field| {
            self.begin_parameter(field);
            if const { Nth::<F, N>::FIELDS.is_empty() } {
                self.field(field, owner)?;
            } else {
                self.unrolled_structure::<F, N>(field, &mut owner[field.offset.into()..])?;
            }
        });
        Ok(())
    }

    #[inline]
    fn unrolled_structure<F: Fields, const P: usize>(
        &mut self,
        pointer: &'static Field,
        place: &mut [u8],
    ) -> Result<(), Malformed> {
        let (size, structure_type) = Nth::<F, P>::STRUCTURE;
        if let Some(block) = self.room(pointer, place, 1, size, size)? {
            if let Some(structure_type) = structure_type {
                block[..4].copy_from_slice(&structure_type.to_le_bytes());
            }
            self.depth += 1;
            each_field!(Nth<F, P>, |N, field| self.field(field, block)?);
            self.depth -= 1;
        }
        Ok(())
    }

    /// `owner` starts with the struct that has this field, in which the earlier fields have been decoded.
    #[inline(always)]
    fn member<'o>(field: &'static Field, owner: &'o [u8]) -> Member<'o> {
        // SAFETY: only the walk writes the block, so each pointer in it is still null or leads to a whole array.
        unsafe { Member::new(owner.as_ptr(), field) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&mut self, field: &'static Field, owner: &mut [u8]) -> Result<(), Malformed> {
        let member = Self::member(field, owner);
        if !member.is_read() {
            return Ok(());
        }
        let (item, at) = (member.item(), usize::from(field.offset));
        match field.form {
            Form::Value => self.item(field, item, &mut owner[at..]),
            Form::Pointer(_) | Form::Strided(..) => {
                let array = Array { field, item, count: member.count(), stride: member.stride() };
                self.pointer(array, &mut owner[at..])
            }
            Form::Chain if self.rest.first() == Some(&0) => self.take(1).map(drop),
            _ => self.rare_field(field, owner),
        }
    }

    fn rare_field(&mut self, field: &'static Field, owner: &mut [u8]) -> Result<(), Malformed> {
        let (member, at) = (Self::member(field, owner), usize::from(field.offset));
        let array @ Array { count, stride, .. } =
            Array { field, item: member.item(), count: member.count(), stride: member.stride() };
        match field.form {
            Form::Inline(..) => self.items(array, &mut owner[at..])?,
            Form::InlineText(room) => match self.text()? {
                text if text.len() < room.into() => owner[at..][..text.len()].copy_from_slice(text),
                _ => return Err(over_limit(field.name)),
            },
            Form::Rows(..) => {
                let Some(rows) = self.room(field, &mut owner[at..], count, POINTER, POINTER)?
                else {
                    return Ok(());
                };
                for row in 0..count {
                    let count = Self::member(field, owner).row_count(row);
                    self.pointer(Array { count, ..array }, &mut rows[row * POINTER..])?;
                }
            }
            Form::Space(_) => {
                if self.presence(field, count)? {
                    if count > limits::ARRAY_ELEMENTS {
                        return Err(over_limit(field.name));
                    }
                    point(&mut owner[at..], self.allocate(count * stride)?);
                }
            }
            Form::Chain => self.chain(&mut owner[at..])?,
            Form::Value | Form::Pointer(_) | Form::Strided(..) => self.field(field, owner)?,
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

    /// Makes room for an array if it is present, and stores the pointer to it at `place`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn room(
        &mut self,
        field: &'static Field,
        place: &mut [u8],
        count: usize,
        stride: usize,
        size: usize,
    ) -> Result<Option<&'a mut [u8]>, Malformed> {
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
        let block = self.allocate((count - 1) * stride + size)?;
        point(place, block);
        Ok(Some(block))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointer(&mut self, array: Array, place: &mut [u8]) -> Result<(), Malformed> {
        if array.item.plain_size() == Some(array.stride) {
            if self.presence(array.field, array.count)? {
                let bytes = self.take(array.count.saturating_mul(array.stride))?;
                point(place, self.copy(bytes)?);
            }
            return Ok(());
        }
        match self.room(array.field, place, array.count, array.stride, array.item.size())? {
            Some(block) => self.items(array, block),
            None => Ok(()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(&mut self, array: Array, block: &mut [u8]) -> Result<(), Malformed> {
        let Array { field, item, count, stride } = array;
        if item.plain_size() == Some(stride) {
            block[..count * stride].copy_from_slice(self.take(count * stride)?);
            return Ok(());
        }
        for index in 0..count {
            self.item(field, item, &mut block[index * stride..])?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(
        &mut self,
        field: &'static Field,
        item: Item,
        place: &mut [u8],
    ) -> Result<(), Malformed> {
        match item {
            Item::Handle(object_type, role) => self.handle(field, object_type, role, place),
            Item::Structure(structure) => self.structure(structure, place, false),
            Item::Text => {
                if self.presence(field, 1)? {
                    let text = self.text()?;
                    point(place, self.copy(text)?);
                }
                Ok(())
            }
            plain => self.plain(place, plain.size()),
        }
    }

    /// Constant sizes compile to single moves.
    #[inline(always)]
    fn plain(&mut self, place: &mut [u8], size: usize) -> Result<(), Malformed> {
        match size {
            0 => {}
            4 => place[..4].copy_from_slice(self.take(4)?),
            8 => place[..8].copy_from_slice(self.take(8)?),
            _ => place[..size].copy_from_slice(self.take(size)?),
        }
        Ok(())
    }

    fn text(&mut self) -> Result<&'b [u8], Malformed> {
        let length = self.varint()?;
        self.take(length as usize)
    }

    #[inline(always)]
    fn handle(
        &mut self,
        field: &'static Field,
        object_type: i32,
        role: Role,
        place: &mut [u8],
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
        place[..8].copy_from_slice(&id.to_le_bytes());
        let home = place.as_ptr().addr();
        let object_type = vk::ObjectType::from_raw(object_type);
        self.handles.push(HandleSlot { object_type, id: ObjectId(id), role, home });
        Ok(())
    }

    fn structure(
        &mut self,
        structure: &'static StructureInfo,
        place: &mut [u8],
        is_chained: bool,
    ) -> Result<(), Malformed> {
        if self.depth == limits::NESTING {
            return Err(over_limit("its nesting"));
        }
        self.depth += 1;
        let place = &mut place[..structure.size];
        if let Some(structure_type) = structure.structure_type {
            place[..4].copy_from_slice(&structure_type.to_le_bytes());
        }
        for field in &structure.fields[usize::from(is_chained)..] {
            self.field(field, place)?;
        }
        self.depth -= 1;
        Ok(())
    }

    fn chain<'p>(&mut self, mut next: &'p mut [u8]) -> Result<(), Malformed>
    where
        'a: 'p,
    {
        for _ in 0..=limits::CHAIN_LENGTH {
            let Some(structure_type) = self.varint()?.checked_sub(1) else { return Ok(()) };
            let structure = (i32::try_from(structure_type).ok())
                .filter(|&raw| !TRANSIENT.contains(&vk::StructureType::from_raw(raw)))
                .and_then(StructureInfo::of_type)
                .ok_or_else(|| format!("structure type {structure_type} is unknown"))?;
            let link = self.allocate(structure.size)?;
            point(next, link);
            self.structure(structure, link, true)?;
            next = &mut link[NEXT..];
        }
        Err(over_limit("a pNext chain"))
    }
}
