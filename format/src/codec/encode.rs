//! Writes a call straight from the caller's structs, allocating nothing.

use std::marker::PhantomData;

use vkpin_bindings::vk;
use vkpin_vulkan::read::{Element, Elements, Links, Member, Pointer, Rows, Struct, Value};
use vkpin_vulkan::schema::{Field, Role};
use vkpin_vulkan::unroll::{Fields, Known, Nth, Parameters, PerCommand};
use vkpin_vulkan::{AnyArgs, Args, Arguments, Command, Stage, each_field, unrolled};

use crate::serial::put_varint;
use crate::{ObjectId, limits};

/// Chained structs that a replay makes for itself or does without.
pub(super) const TRANSIENT: [vk::StructureType; 4] = [
    vk::StructureType::LOADER_INSTANCE_CREATE_INFO,
    vk::StructureType::LOADER_DEVICE_CREATE_INFO,
    vk::StructureType::OPAQUE_CAPTURE_DESCRIPTOR_DATA_CREATE_INFO_EXT,
    <vk::OpaqueCaptureDataCreateInfoEXT as vk::TaggedStructure>::STRUCTURE_TYPE,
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
    /// The type of the last chained struct that the tables lack.
    pub unknown_structure: Option<i32>,
}

pub struct Encoder<'a, H> {
    out: &'a mut Vec<u8>,
    handles: &'a mut H,
    findings: Findings,
    with_outputs: bool,
    in_output: bool,
}

/// The straight-line encoder of each frequent command.
struct Unrolled<'a, H, S>(PhantomData<(Encoder<'a, H>, S)>);

impl<'a, H: Handles, S: Stage> PerCommand for Unrolled<'a, H, S> {
    type Function = fn(&mut Encoder<'a, H>, AnyArgs<S>);

    fn of<C: Command>() -> Self::Function {
        |encoder, args| encoder.unrolled_parameters::<C, S>(args)
    }
}

impl<'a, H: Handles> Encoder<'a, H> {
    /// Appends a call to `out`. Outputs are written only `with_outputs`.
    #[inline(always)]
    pub fn call<A: Arguments>(
        out: &'a mut Vec<u8>,
        handles: &'a mut H,
        args: A,
        returned: u64,
        with_outputs: bool,
    ) -> Findings {
        let mut encoder = Self::new(out, handles, with_outputs);
        encoder.plain(&returned.to_le_bytes()[..args.command_info().returns.size()]);
        let args = args.untyped();
        match unrolled::<Unrolled<H, A::Stage>>(args.command().number()) {
            Some(write_parameters) => write_parameters(&mut encoder, args),
            None => encoder.parameters(args.parameters()),
        }
        encoder.findings
    }

    /// The same for a command that returns nothing and is known at compile time.
    #[inline(always)]
    pub fn call_of<C: Command>(
        out: &'a mut Vec<u8>,
        handles: &'a mut H,
        args: &Args<C>,
    ) -> Findings {
        debug_assert_eq!(C::ID.info().returns.size(), 0);
        let mut encoder = Self::new(out, handles, true);
        encoder.unrolled_parameters::<C, _>(args.untyped());
        encoder.findings
    }

    #[inline(always)]
    fn new(out: &'a mut Vec<u8>, handles: &'a mut H, with_outputs: bool) -> Self {
        Self { out, handles, findings: Findings::default(), with_outputs, in_output: false }
    }

    #[inline(never)]
    fn parameters(&mut self, parameters: Struct) {
        for parameter in parameters.members() {
            if self.begin_parameter(parameter.field()) {
                self.member(parameter);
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

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unrolled_parameters<C: Command, S: Stage>(&mut self, args: AnyArgs<S>) {
        let parameters = Known::<Parameters<C>>::of(args);
        each_field!(Parameters<C>, |N, field| if self.begin_parameter(field) {
            if const { Nth::<Parameters<C>, N>::FIELDS.is_empty() } {
                self.member(parameters.member::<N>());
            } else {
                let pointee = parameters.pointee::<N>();
                self.presence(field, pointee.is_some(), 1);
                pointee.into_iter().for_each(|pointee| self.unrolled_members(pointee));
            }
        });
    }

    #[inline]
    fn unrolled_members<F: Fields>(&mut self, owner: Known<F>) {
        each_field!(F, |N, _| self.member(owner.member::<N>()));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn member(&mut self, member: Member) {
        let field = member.field();
        match member.value() {
            Value::Ignored => {}
            Value::One(element) => self.element(field, element),
            Value::Pointer(pointer) => self.pointer(field, pointer),
            Value::Chain(links) if links.is_empty() => self.out.push(0),
            Value::Chain(links) => self.chain(links),
            Value::Inline(elements) => self.inline_array(field, elements),
            Value::InlineText(text) => self.text(text),
            Value::Rows(rows) => self.rows(field, rows),
            // In an output, the count may be one that nobody has written.
            Value::Space { .. } if self.in_output => self.out.push(0),
            Value::Space { count, is_present } => self.presence(field, is_present, count),
        }
    }

    #[inline(never)]
    fn inline_array(&mut self, field: &Field, elements: Elements) {
        self.elements(field, elements);
    }

    #[inline(never)]
    fn rows(&mut self, field: &Field, rows: Rows) {
        self.presence(field, rows.iter().len() > 0, rows.count());
        rows.iter().for_each(|row| self.pointer(field, row));
    }

    /// Writes whether a pointer to `count` elements leads to any.
    #[inline(always)]
    fn presence(&mut self, field: &Field, is_present: bool, count: usize) {
        self.findings.is_invalid |= !is_present && count > 0 && !field.is_optional;
        self.out.push(is_present.into());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pointer(&mut self, field: &Field, pointer: Pointer) {
        self.presence(field, pointer.elements.is_some(), pointer.count);
        if let Some(elements) = pointer.elements {
            self.elements(field, elements);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn elements(&mut self, field: &Field, elements: Elements) {
        if let Some(bytes) = elements.plain_bytes() {
            return self.out.extend_from_slice(bytes);
        }
        for index in 0..elements.count() {
            self.element(field, elements.at(index));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn element(&mut self, field: &Field, element: Element) {
        match element {
            Element::Plain(bytes) => self.plain(bytes),
            Element::Handle(object_type, role, handle) => self.handle(object_type, handle, role),
            Element::Struct(members) => self.members(members),
            Element::Text(text) => {
                self.presence(field, text.is_some(), 1);
                text.into_iter().for_each(|text| self.text(text));
            }
        }
    }

    /// Constant sizes compile to single moves.
    #[inline(always)]
    fn plain(&mut self, bytes: &[u8]) {
        match bytes.len() {
            0 => {}
            4 => self.out.extend_from_slice(&bytes[..4]),
            8 => self.out.extend_from_slice(&bytes[..8]),
            _ => self.out.extend_from_slice(bytes),
        }
    }

    fn text(&mut self, text: &[u8]) {
        put_varint(self.out, text.len() as u64);
        self.out.extend_from_slice(text);
    }

    #[inline(always)]
    fn handle(&mut self, object_type: vk::ObjectType, handle: u64, role: Role) {
        let lookup = match handle {
            0 => Lookup::Untracked,
            _ => self.handles.identify(object_type, handle, role),
        };
        if let Lookup::Known(id) = lookup {
            return put_varint(self.out, id.0);
        }
        self.findings.is_invalid |= role == Role::Required
            || (matches!(lookup, Lookup::Unknown) && role != Role::Ignorable);
        self.out.push(0);
    }

    fn members(&mut self, owner: Struct) {
        for member in owner.members() {
            self.member(member);
        }
    }

    fn chain(&mut self, links: Links) {
        for (structure_type, members) in links.take(limits::CHAIN_LENGTH) {
            match members {
                _ if TRANSIENT.contains(&structure_type) => {}
                Some(members) => {
                    put_varint(self.out, structure_type.as_raw() as u64 + 1);
                    self.members(members);
                }
                None if self.in_output => {}
                None => self.findings.unknown_structure = Some(structure_type.as_raw()),
            }
        }
        self.out.push(0);
    }
}
