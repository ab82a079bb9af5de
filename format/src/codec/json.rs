//! Shows a decoded call as JSON.

use std::cell::Cell;

use serde_json::{Map, Value as Json, json};
use vkpin_vulkan::read::{Element, Elements, Member, Pointer, Struct, Value};
use vkpin_vulkan::schema::{EnumId, Form, Item, Length, Number, Returns};

use crate::limits;

/// The largest integer that every JSON reader keeps exactly.
const EXACT_IN_JSON: u64 = 1 << 53;

pub fn arguments(parameters: Struct) -> Json {
    View { room: Cell::new(limits::JSON_ELEMENTS) }.members(parameters).into()
}

pub fn returned(returns: Returns, value: u64) -> Json {
    match returns {
        Returns::Nothing => Json::Null,
        Returns::Result => enumerant(EnumId::RESULT, value as i32),
        Returns::U32 | Returns::U64 => hexadecimal(value),
    }
}

/// A JSON value takes a hundred times the memory of the number that it shows, so there is a budget.
struct View {
    room: Cell<usize>,
}

impl View {
    fn spend(&self, values: usize) {
        self.room.set(self.room.get().saturating_sub(values));
    }

    fn list<T>(&self, all: impl ExactSizeIterator<Item = T>, show: impl Fn(T) -> Json) -> Json {
        let count = all.len();
        let shown = all.take_while(|_| self.room.get() > 0).inspect(|_| self.spend(1));
        let mut list: Vec<_> = shown.map(show).collect();
        if list.len() < count {
            list.push(format!("({} more)", count - list.len()).into());
        }
        list.into()
    }

    fn members(&self, owner: Struct) -> Map<String, Json> {
        self.spend(owner.members().len());
        let entry = |member: Member| Some((member.field().name.to_owned(), self.member(member)?));
        owner.members().filter_map(entry).collect()
    }

    /// `None` for one that is not shown.
    fn member(&self, member: Member) -> Option<Json> {
        let item = member.item();
        let array = |pointer: Pointer| pointer.elements.map(|all| self.elements(item, all)).into();
        Some(match member.value() {
            Value::Ignored => return None,
            Value::Chain(links) if links.is_empty() => return None,
            Value::One(element) => self.element(item, element),
            Value::Inline(elements) => self.elements(item, elements),
            Value::InlineText(letters) => text(letters),
            Value::Pointer(one)
                if matches!(member.field().form, Form::Pointer(Length::Fixed(1))) =>
            {
                one.elements.map(|one| self.element(item, one.at(0))).into()
            }
            Value::Pointer(pointer) => array(pointer),
            Value::Rows(rows) if rows.iter().len() == 0 => Json::Null,
            Value::Rows(rows) => self.list(rows.iter(), array),
            Value::Space { is_present, .. } => {
                is_present.then(|| json!("(written by the driver)")).into()
            }
            Value::Chain(links) => {
                self.list(links.collect::<Vec<_>>().into_iter(), |(structure_type, members)| {
                    let name = enumerant(EnumId::STRUCTURE_TYPE, structure_type.as_raw());
                    let mut object = Map::from_iter([("sType".into(), name)]);
                    object.extend(members.into_iter().flat_map(|members| self.members(members)));
                    object.into()
                })
            }
        })
    }

    fn elements(&self, item: Item, elements: Elements) -> Json {
        match (item, elements.plain_bytes()) {
            (Item::Number(Number::U8), Some(bytes)) => {
                let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
                digits
                    .filter_map(|digit| char::from_digit(digit.into(), 16))
                    .collect::<String>()
                    .into()
            }
            _ => self.list(0..elements.count(), |index| self.element(item, elements.at(index))),
        }
    }

    fn element(&self, item: Item, element: Element) -> Json {
        match element {
            Element::Plain(bytes) => self.plain(item, bytes),
            Element::Handle(_, _, id) => Some(id).filter(|&id| id != 0).into(),
            Element::Text(letters) => letters.map(text).into(),
            Element::Struct(members) => self.members(members).into(),
        }
    }

    fn plain(&self, item: Item, bytes: &[u8]) -> Json {
        let bits = bytes.iter().rfold(0u64, |bits, &byte| bits << 8 | u64::from(byte));
        match item {
            Item::Words(_) => {
                self.list(bytes.chunks(4), |word| self.plain(Item::Number(Number::U32), word))
            }
            Item::Enum(names) => enumerant(names, bits as i32),
            Item::Flags(_, names) => self.flags(names, bits),
            Item::Number(Number::I32) => (bits as i32).into(),
            Item::Number(Number::I64) => (bits as i64).into(),
            Item::Number(Number::F32) => f32::from_bits(bits as u32).into(),
            Item::Number(Number::F64) => f64::from_bits(bits).into(),
            Item::Number(Number::Bool) => (bits != 0).into(),
            Item::Number(Number::Address) => hexadecimal(bits),
            _ if bits > EXACT_IN_JSON => hexadecimal(bits),
            _ => bits.into(),
        }
    }

    fn flags(&self, names: EnumId, value: u64) -> Json {
        self.spend(value.count_ones() as usize);
        let bits = (0..64).map(|position| 1u64 << position).filter(|bit| value & bit != 0);
        bits.map(|bit| names.name_of(bit as i64).map_or_else(|| hexadecimal(bit), Json::from))
            .collect()
    }
}

fn text(bytes: &[u8]) -> Json {
    String::from_utf8_lossy(bytes).into()
}

fn hexadecimal(value: u64) -> Json {
    format!("{value:#x}").into()
}

fn enumerant(names: EnumId, value: i32) -> Json {
    names.name_of(value.into()).map_or(value.into(), Json::from)
}
