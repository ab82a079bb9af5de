//! Writes a call straight from the caller's structures, allocating nothing.

use ash::vk;

use super::place::{NEXT, Place};
use crate::generated::unrolled::unrolled;
use crate::schema::unroll::{Fields, Nth, Parameters, PerCommand, each_field};
use crate::schema::{Arguments, Field, Form, Item, Role, StructureInfo};
use crate::serial::put_varint;
use crate::{CommandId, ObjectId, limits};

/// Chained structures that a replay makes for itself or does without.
pub(super) const TRANSIENT: [vk::StructureType; 3] = [
    vk::StructureType::LOADER_INSTANCE_CREATE_INFO,
    vk::StructureType::LOADER_DEVICE_CREATE_INFO,
    vk::StructureType::OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT,
];

pub enum Lookup {
    Known(ObjectId),
    /// Objects of this type are not recorded.
    Untracked,
    Unknown,
}

/// Gives handles their ids.
pub trait Handles {
    /// `handle` is not null.
    fn identify(&mut self, object_type: vk::ObjectType, handle: u64, role: Role) -> Lookup;
}

/// What could not be written as it was.
#[derive(Default)]
pub struct Findings {
    /// A required handle or pointer was null or unknown.
    pub is_invalid: bool,
    /// The type of the last chained structure that the schema lacks.
    pub unknown_structure: Option<i32>,
}

pub struct Encoder<'a, H> {
    out: &'a mut Vec<u8>,
    handles: &'a mut H,
    findings: Findings,
    with_outputs: bool,
    in_output: bool,
}

impl<H: Handles> PerCommand for Encoder<'_, H> {
    type Function = fn(&mut Self, Place);

    fn of<const ID: u16>() -> Self::Function {
        Self::unrolled_parameters::<Parameters<ID>>
    }
}

impl<'a, H: Handles> Encoder<'a, H> {
    /// Appends a call to `out`. Outputs are written only `with_outputs`.
    ///
    /// # Safety
    /// `arguments` are valid for `command`. A pointer that Vulkan ignores is valid or null, unless
    /// the schema says when it is ignored.
    #[inline(always)]
    pub unsafe fn call(
        out: &'a mut Vec<u8>,
        handles: &'a mut H,
        command: CommandId,
        arguments: &Arguments,
        returned: u64,
        with_outputs: bool,
    ) -> Findings {
        let info = command.info();
        let mut encoder = Self::new(out, handles, with_outputs);
        // SAFETY: the return value is a local, and the arguments are valid by the caller's word.
        let (returned, owner) = unsafe { (Place::new(&returned), Place::new(arguments)) };
        encoder.plain(returned, info.returns.size());
        match unrolled::<Self>(info.canonical.number()) {
            Some(write_parameters) => write_parameters(&mut encoder, owner),
            None => encoder.parameters(info.fields, owner),
        }
        encoder.findings
    }

    /// The same for a command that returns nothing and is known at compile time.
    ///
    /// # Safety
    /// As for [`call`](Self::call).
    #[inline(always)]
    pub unsafe fn call_of<const ID: u16>(
        out: &'a mut Vec<u8>,
        handles: &'a mut H,
        arguments: &Arguments,
    ) -> Findings {
        debug_assert_eq!(CommandId::of::<ID>().info().returns.size(), 0);
        let mut encoder = Self::new(out, handles, true);
        // SAFETY: by the caller's word.
        encoder.unrolled_parameters::<Parameters<ID>>(unsafe { Place::new(arguments) });
        encoder.findings
    }

    #[inline(always)]
    fn new(out: &'a mut Vec<u8>, handles: &'a mut H, with_outputs: bool) -> Self {
        Self { out, handles, findings: Findings::default(), with_outputs, in_output: false }
    }

    #[inline(never)]
    fn parameters(&mut self, fields: &[Field], owner: Place) {
        for field in fields {
            if self.begin_parameter(field) {
                self.field(field, owner);
            }
        }
    }

    /// False for an output that is not to be written.
    #[inline(always)]
    fn begin_parameter(&mut self, field: &Field) -> bool {
        self.in_output = field.is_output;
        let is_written = !field.is_output || self.with_outputs;
        if !is_written {
            self.out.push(0);
        }
        is_written
    }

    fn unrolled_parameters<F: Fields>(&mut self, owner: Place) {
        each_field!(F, |N, field| if self.begin_parameter(field) {
            if const { Nth::<F, N>::FIELDS.is_empty() } {
                self.field(field, owner);
            } else if let Some(structure) = self.presence(field, owner.at(field.offset), 1) {
                self.unrolled_members::<Nth<F, N>>(structure);
            }
        });
    }

    #[inline]
    fn unrolled_members<F: Fields>(&mut self, owner: Place) {
        each_field!(F, |N, field| self.field(field, owner));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn field(&mut self, field: &Field, owner: Place) {
        if !owner.meets(field.when) {
            return;
        }
        let place = owner.at(field.offset);
        match field.form {
            Form::Value => self.item(field, place, owner),
            Form::Pointer(length) => {
                self.pointer(field, place, owner.length(length), field.item.size(), owner)
            }
            Form::Chain if place.follow().is_none() => self.out.push(0),
            _ => self.rare_field(field, place, owner),
        }
    }

    fn rare_field(&mut self, field: &Field, place: Place, owner: Place) {
        let size = field.item.size();
        match field.form {
            Form::Inline(room, length) => {
                self.items(field, place, owner.length(length).min(room.into()), size, owner);
            }
            Form::InlineText(room) => self.text(place.text(usize::from(room) - 1)),
            Form::Strided(length, stride) => {
                let stride = owner.at(stride).read::<u32>() as usize;
                self.pointer(field, place, owner.length(length), stride, owner);
            }
            Form::Rows(length, row_length) => {
                let count = owner.length(length);
                let Some(rows) = self.presence(field, place, count) else { return };
                for row in 0..count {
                    self.pointer(
                        field,
                        rows.at(row * 8),
                        owner.row_length(row_length, row),
                        size,
                        owner,
                    );
                }
            }
            // In an output, the count may be one that nobody has written.
            Form::Space(_) if self.in_output => self.out.push(0),
            Form::Space(length) => _ = self.presence(field, place, owner.length(length)),
            Form::Chain => self.chain(place),
            Form::Value | Form::Pointer(_) => self.field(field, owner),
        }
    }

    /// Writes whether the pointer at `place` leads to any element.
    #[inline(always)]
    fn presence(&mut self, field: &Field, place: Place, count: usize) -> Option<Place> {
        let target = place.follow().filter(|_| count > 0);
        self.findings.is_invalid |= target.is_none() && count > 0 && !field.is_optional;
        self.out.push(target.is_some().into());
        target
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointer(&mut self, field: &Field, place: Place, count: usize, stride: usize, owner: Place) {
        if let Some(first) = self.presence(field, place, count) {
            self.items(field, first, count, stride, owner);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items(&mut self, field: &Field, first: Place, count: usize, stride: usize, owner: Place) {
        if field.item.plain_size() == Some(stride) {
            return self.out.extend_from_slice(first.bytes(count * stride));
        }
        for index in 0..count {
            self.item(field, first.at(index * stride), owner);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn item(&mut self, field: &Field, place: Place, owner: Place) {
        match field.item {
            Item::Handle(object_type, role) => self.handle(object_type, place.read(), role),
            Item::AnyHandle(object_type) => {
                self.handle(owner.at(object_type).read(), place.read(), Role::Ignorable);
            }
            Item::Structure(structure) => self.structure(structure, place, false),
            Item::Text => {
                if let Some(text) = self.presence(field, place, 1) {
                    self.text(text.text(usize::MAX));
                }
            }
            plain => self.plain(place, plain.size()),
        }
    }

    /// Constant sizes compile to single moves.
    #[inline(always)]
    fn plain(&mut self, place: Place, size: usize) {
        match size {
            0 => {}
            4 => self.out.extend_from_slice(place.bytes(4)),
            8 => self.out.extend_from_slice(place.bytes(8)),
            _ => self.out.extend_from_slice(place.bytes(size)),
        }
    }

    fn text(&mut self, text: &[u8]) {
        put_varint(self.out, text.len() as u64);
        self.out.extend_from_slice(text);
    }

    #[inline(always)]
    fn handle(&mut self, object_type: i32, handle: u64, role: Role) {
        let lookup = match handle {
            0 => Lookup::Untracked,
            _ => self.handles.identify(vk::ObjectType::from_raw(object_type), handle, role),
        };
        if let Lookup::Known(id) = lookup {
            return put_varint(self.out, id.0);
        }
        self.findings.is_invalid |= role == Role::Required
            || (matches!(lookup, Lookup::Unknown) && role != Role::Ignorable);
        self.out.push(0);
    }

    /// A chained structure's own `pNext` is the rest of the chain that is being written.
    fn structure(&mut self, structure: &StructureInfo, place: Place, is_chained: bool) {
        for field in &structure.fields[usize::from(is_chained)..] {
            self.field(field, place);
        }
    }

    fn chain(&mut self, next: Place) {
        let links = std::iter::successors(next.follow(), |link| link.at(NEXT).follow());
        for link in links.take(limits::CHAIN_LENGTH) {
            let structure_type: i32 = link.read();
            if TRANSIENT.contains(&vk::StructureType::from_raw(structure_type)) {
                continue;
            }
            match StructureInfo::of_type(structure_type) {
                Some(structure) => {
                    put_varint(self.out, structure_type as u64 + 1);
                    self.structure(structure, link, true);
                }
                None if self.in_output => {}
                None => self.findings.unknown_structure = Some(structure_type),
            }
        }
        self.out.push(0);
    }
}
