//! Makes up a call twice over, as C memory and as the bytes of `docs/format.md`, without the codec.

use std::collections::HashSet;

use vkpin_vulkan::schema::{
    Field, Form, Item, Length, Returns, Role, RowLength, StructureInfo, When,
};
use vkpin_vulkan::{CommandId, Words};

/// Fills all memory at first. As a pointer it leads nowhere, and as a count too far.
const GARBAGE: u64 = 0xabab_abab_abab_abab;

pub fn is_transient(structure: &StructureInfo) -> bool {
    structure.name.starts_with("VkOpaqueCapture")
}

pub fn chainable() -> impl Iterator<Item = &'static StructureInfo> {
    StructureInfo::all()
        .iter()
        .copied()
        .filter(|it| it.structure_type.is_some() && !is_transient(it))
}

/// An address in the maker's memory.
type At = usize;

fn store(at: At, bytes: &[u8]) {
    // SAFETY: every address is inside a block of the maker's, if the schema's sizes are right.
    unsafe { (at as *mut u8).copy_from(bytes.as_ptr(), bytes.len()) }
}

fn load<T>(at: At) -> T {
    // SAFETY: likewise.
    unsafe { (at as *const T).read_unaligned() }
}

fn length_at(owner: At, length: Length) -> usize {
    let at = |offset| owner + usize::from(offset);
    match length {
        Length::Fixed(count) => count.into(),
        Length::Count32(count) => load::<u32>(at(count)) as usize,
        Length::Count64(count) => load(at(count)),
        Length::Behind(pointer, member) => match load(at(pointer)) {
            0 => 0,
            target => length_at(target, Length::Count32(member)),
        },
        Length::WordsOfBytes(bytes) => load::<usize>(at(bytes)) / 4,
        Length::WordsOfBits(bits) => (load::<u32>(at(bits)) as usize).div_ceil(32),
    }
}

fn length_of(field: &Field) -> Option<Length> {
    match field.form {
        Form::Inline(_, length)
        | Form::Pointer(length)
        | Form::Strided(length, _)
        | Form::Rows(length, _)
        | Form::Space(length) => Some(length),
        _ => None,
    }
}

#[derive(Default)]
pub struct Maker {
    pub random: fastrand::Rng,
    /// Goes into the next chain.
    pub next_link: Option<&'static StructureInfo>,
    /// Each field that was met, and whether its condition held.
    pub tried: HashSet<(*const Field, bool)>,
    /// The last call's ids, in order.
    pub ids: Vec<u64>,
    links: Vec<&'static StructureInfo>,
    blocks: Vec<Vec<u64>>,
    bytes: Vec<u8>,
    depth: usize,
    in_output: bool,
}

impl Maker {
    pub fn new(seed: u64) -> Self {
        let (random, links) = (fastrand::Rng::with_seed(seed), chainable().collect());
        Self { random, links, ..Self::default() }
    }

    /// The arguments, which live until the next call, the returned value, and the bytes.
    pub fn call(&mut self, command: CommandId) -> (Words, u64, Vec<u8>) {
        self.blocks.clear();
        self.ids.clear();
        let (returned, size) = match command.info().returns {
            Returns::Nothing => (0, 0),
            Returns::Result => (0, 4),
            Returns::U32 => (self.random.u32(..).into(), 4),
            Returns::U64 => (self.random.u64(..), 8),
        };
        self.bytes.extend(&returned.to_le_bytes()[..size]);
        let arguments = self.allocate(size_of::<Words>());
        self.fields(command.info().fields, arguments, None);
        (load(arguments), returned, std::mem::take(&mut self.bytes))
    }

    fn allocate(&mut self, size: usize) -> At {
        self.blocks.push(vec![GARBAGE; size.div_ceil(8)]);
        self.blocks.last_mut().unwrap().as_mut_ptr() as At
    }

    fn varint(&mut self, value: u64) {
        self.bytes.push(value as u8 & 0x7f | u8::from(value > 0x7f) << 7);
        if value > 0x7f {
            self.varint(value >> 7);
        }
    }

    fn plain(&mut self, at: At, bytes: &[u8]) {
        store(at, bytes);
        self.bytes.extend(bytes);
    }

    /// A value for a field on which its siblings depend.
    fn steering(&mut self, field: &Field, siblings: &[Field]) -> Option<u64> {
        let mut choices = Vec::new();
        for sibling in siblings {
            let is_it = |offset| offset == field.offset;
            match length_of(sibling) {
                Some(Length::Count32(at) | Length::Count64(at)) if is_it(at) => {
                    choices.extend(0..4)
                }
                Some(Length::WordsOfBytes(at)) if is_it(at) => choices.extend([0, 4, 12]),
                Some(Length::WordsOfBits(at)) if is_it(at) => choices.extend([1, 32, 64]),
                _ => {}
            }
            match (sibling.when, sibling.form) {
                (When::OneOf(at, values), _) if is_it(at) => {
                    choices.extend(values.iter().map(|&value| value as u64).chain([99]));
                }
                (When::Without(at, bit), _) if is_it(at) => choices.extend([0, u64::from(bit)]),
                (_, Form::Strided(_, at)) if is_it(at) => {
                    choices.extend([0, 4, 20].map(|gap| sibling.item.size() as u64 + gap));
                }
                _ => {}
            }
        }
        self.random.choice(choices)
    }

    /// `count_at` is the offset of a member that some other structure uses as a count.
    fn fields(&mut self, fields: &'static [Field], owner: At, count_at: Option<u16>) {
        for field in fields {
            let is_read = match field.when {
                When::Always => true,
                When::OneOf(at, values) => values.contains(&load(owner + usize::from(at))),
                When::Without(at, bit) => load::<u32>(owner + usize::from(at)) & bit == 0,
            };
            self.tried.insert((field, is_read));
            if self.depth == 0 {
                self.in_output = field.is_output;
            }
            let steering = (count_at == Some(field.offset))
                .then(|| self.random.u64(0..4))
                .or_else(|| self.steering(field, fields));
            let behind = fields.iter().find_map(|sibling| match length_of(sibling) {
                Some(Length::Behind(pointer, member)) if pointer == field.offset => Some(member),
                _ => None,
            });
            let at = owner + usize::from(field.offset);
            match steering {
                _ if !is_read => {}
                Some(value) => self.plain(at, &value.to_le_bytes()[..field.item.size()]),
                None => self.field(field, at, owner, behind),
            }
        }
    }

    fn field(&mut self, field: &Field, at: At, owner: At, count_at: Option<u16>) {
        let size = field.item.size();
        let count = length_of(field).map_or(1, |length| length_at(owner, length));
        match field.form {
            Form::Value => self.item(field, at, None),
            Form::Inline(room, _) => {
                (0..count.min(room.into()))
                    .for_each(|index| self.item(field, at + index * size, None));
            }
            Form::InlineText(room) => self.text(at, room.into()),
            Form::Pointer(_) => self.array(field, at, count, size, count_at),
            Form::Strided(_, stride) => {
                self.array(field, at, count, length_at(owner, Length::Count32(stride)), None);
            }
            Form::Rows(_, row_length) => {
                let Some(rows) = self.presence(field, at, count * 8) else { return };
                for row in 0..count {
                    let count = match row_length {
                        RowLength::One => 1,
                        RowLength::Parallel { array, stride, member } => length_at(
                            load::<At>(owner + usize::from(array)) + row * usize::from(stride),
                            Length::Count32(member),
                        ),
                    };
                    self.array(field, rows + row * 8, count, size, None);
                }
            }
            Form::Space(_) if self.in_output => self.bytes.push(0),
            Form::Space(_) => _ = self.presence(field, at, count * size),
            Form::Chain => self.chain(at),
        }
    }

    /// The pointer to an empty array stays garbage.
    fn presence(&mut self, field: &Field, at: At, size: usize) -> Option<At> {
        let is_null = field.is_optional && self.random.u8(..4) == 0;
        self.bytes.push(u8::from(size > 0 && !is_null));
        let target = if is_null { 0 } else { self.allocate(size) };
        if size > 0 {
            store(at, &target.to_le_bytes());
        }
        (size > 0 && !is_null).then_some(target)
    }

    fn array(&mut self, field: &Field, at: At, count: usize, stride: usize, count_at: Option<u16>) {
        if let Some(first) = self.presence(field, at, count * stride) {
            (0..count).for_each(|index| self.item(field, first + index * stride, count_at));
        }
    }

    fn text(&mut self, at: At, room: usize) {
        let text: Vec<_> = (0..self.random.usize(..room)).map(|_| self.random.u8(1..)).collect();
        self.varint(text.len() as u64);
        self.plain(at, &text);
        store(at + text.len(), &[0]);
    }

    fn item(&mut self, field: &Field, at: At, count_at: Option<u16>) {
        match field.item {
            Item::Handle(..) | Item::AnyHandle(_) => {
                let is_required = matches!(field.item, Item::Handle(_, Role::Required));
                let id = match is_required || self.random.bool() {
                    true => (self.random.u64(..u64::MAX) >> self.random.u32(..64)).max(1),
                    false => 0,
                };
                store(at, &id.to_le_bytes());
                self.varint(id);
                self.ids.extend((id != 0).then_some(id));
            }
            Item::Text => {
                if let Some(text) = self.presence(field, at, 200) {
                    self.text(text, 200);
                }
            }
            Item::Structure(structure) => self.structure(structure, structure.fields, at, count_at),
            plain => {
                let mut bytes = vec![0; plain.size()];
                match count_at {
                    Some(_) => bytes[0] = self.random.u8(0..4),
                    None => self.random.fill(&mut bytes),
                }
                self.plain(at, &bytes);
            }
        }
    }

    fn structure(
        &mut self,
        info: &StructureInfo,
        fields: &'static [Field],
        at: At,
        count_at: Option<u16>,
    ) {
        if let Some(structure_type) = info.structure_type {
            store(at, &structure_type.to_le_bytes());
        }
        self.depth += 1;
        self.fields(fields, at, count_at);
        self.depth -= 1;
    }

    fn chain(&mut self, mut next: At) {
        while let Some(structure) = self.next_link.take().or_else(|| {
            let is_wanted = !self.in_output && self.depth < 3 && self.random.u8(..4) == 0;
            is_wanted.then(|| self.links[self.random.usize(..self.links.len())])
        }) {
            let link = self.allocate(structure.size);
            store(next, &link.to_le_bytes());
            self.varint(structure.structure_type.unwrap() as u64 + 1);
            self.structure(structure, &structure.fields[1..], link, None);
            next = link + 8;
        }
        store(next, &[0; 8]);
        self.bytes.push(0);
    }
}
