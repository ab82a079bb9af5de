//! Shows a decoded call as JSON.

use std::cell::Cell;

use serde_json::{Map, Value, json};

use super::place::{NEXT, Place};
use crate::limits;
use crate::schema::{EnumId, Field, Form, Item, Number, Returns, StructureInfo};

/// The largest integer that every JSON reader keeps exactly.
const EXACT_IN_JSON: u64 = 1 << 53;

pub fn arguments(fields: &[Field], owner: Place) -> Value {
    View { room: Cell::new(limits::JSON_ELEMENTS) }.fields(fields, owner)
}

pub fn returned(returns: Returns, value: u64) -> Value {
    match returns {
        Returns::Nothing => Value::Null,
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

    fn list(&self, count: usize, element: impl Fn(usize) -> Value) -> Value {
        let shown = (0..count).take_while(|_| self.room.get() > 0).inspect(|_| self.spend(1));
        let mut list: Vec<_> = shown.map(element).collect();
        if list.len() < count {
            list.push(format!("({} more)", count - list.len()).into());
        }
        list.into()
    }

    fn fields(&self, fields: &[Field], owner: Place) -> Value {
        self.spend(fields.len());
        let relevant = fields.iter().filter(|field| owner.meets(field.when));
        let entries = relevant.map(|field| (field.name.to_owned(), self.field(field, owner)));
        Value::Object(
            entries.filter(|(name, value)| !(name == "pNext" && value.is_null())).collect(),
        )
    }

    fn field(&self, field: &Field, owner: Place) -> Value {
        let (place, size) = (owner.at(field.offset), field.item.size());
        let behind = |pointer: Place, count, stride| {
            pointer
                .follow()
                .map_or(Value::Null, |first| self.items(field.item, first, count, stride))
        };
        match field.form {
            Form::Value => self.item(field.item, place),
            Form::Inline(room, length) => {
                self.items(field.item, place, owner.length(length).min(room.into()), size)
            }
            Form::InlineText(room) => text(place.text(room.into())),
            Form::Pointer(crate::schema::Length::Fixed(1)) => {
                place.follow().map_or(Value::Null, |target| self.item(field.item, target))
            }
            Form::Pointer(length) => behind(place, owner.length(length), size),
            Form::Strided(length, stride) => {
                behind(place, owner.length(length), owner.at(stride).read::<u32>() as usize)
            }
            Form::Rows(length, row_length) => place.follow().map_or(Value::Null, |rows| {
                let row =
                    |row: usize| behind(rows.at(row * 8), owner.row_length(row_length, row), size);
                self.list(owner.length(length), row)
            }),
            Form::Space(_) => {
                place.follow().map_or(Value::Null, |_| json!("(written by the driver)"))
            }
            Form::Chain => place.follow().map_or(Value::Null, |first| {
                let links: Vec<_> =
                    std::iter::successors(Some(first), |link| link.at(NEXT).follow()).collect();
                self.list(links.len(), |index| self.link(links[index]))
            }),
        }
    }

    fn link(&self, place: Place) -> Value {
        let mut object =
            Map::from_iter([("sType".into(), enumerant(EnumId::STRUCTURE_TYPE, place.read()))]);
        if let Some(structure) = StructureInfo::of_type(place.read())
            && let Value::Object(rest) = self.fields(&structure.fields[1..], place)
        {
            object.extend(rest);
        }
        object.into()
    }

    fn items(&self, item: Item, first: Place, count: usize, stride: usize) -> Value {
        match item {
            Item::Number(Number::U8) => {
                let digits = first.bytes(count).iter().flat_map(|byte| [byte >> 4, byte & 15]);
                digits
                    .filter_map(|digit| char::from_digit(digit.into(), 16))
                    .collect::<String>()
                    .into()
            }
            _ => self.list(count, |index| self.item(item, first.at(index * stride))),
        }
    }

    fn item(&self, item: Item, place: Place) -> Value {
        match item {
            Item::Number(Number::U8) => place.read::<u8>().into(),
            Item::Number(Number::U16) => place.read::<u16>().into(),
            Item::Number(Number::U32) => place.read::<u32>().into(),
            Item::Number(Number::I32) => place.read::<i32>().into(),
            Item::Number(Number::I64) => place.read::<i64>().into(),
            Item::Number(Number::F32) => place.read::<f32>().into(),
            Item::Number(Number::F64) => place.read::<f64>().into(),
            Item::Number(Number::Bool) => (place.read::<u32>() != 0).into(),
            Item::Number(Number::U64) if place.read::<u64>() <= EXACT_IN_JSON => {
                place.read::<u64>().into()
            }
            Item::Number(Number::U64 | Number::Address) => hexadecimal(place.read()),
            Item::Words(count) => self.items(Item::Number(Number::U32), place, count.into(), 4),
            Item::Enum(names) => enumerant(names, place.read()),
            Item::Flags(8, names) => self.flags(names, place.read()),
            Item::Flags(_, names) => self.flags(names, place.read::<u32>().into()),
            Item::Handle(..) | Item::AnyHandle(_) => {
                Some(place.read::<u64>()).filter(|&id| id != 0).into()
            }
            Item::Text => place.follow().map_or(Value::Null, |start| text(start.text(usize::MAX))),
            Item::Structure(structure) => self.fields(structure.fields, place),
        }
    }

    fn flags(&self, names: EnumId, value: u64) -> Value {
        self.spend(value.count_ones() as usize);
        let bits = (0..64).map(|position| 1u64 << position).filter(|bit| value & bit != 0);
        bits.map(|bit| names.name_of(bit as i64).map_or_else(|| hexadecimal(bit), Value::from))
            .collect()
    }
}

fn text(bytes: &[u8]) -> Value {
    String::from_utf8_lossy(bytes).into()
}

fn hexadecimal(value: u64) -> Value {
    format!("{value:#x}").into()
}

fn enumerant(names: EnumId, value: i32) -> Value {
    names.name_of(value.into()).map_or(value.into(), Value::from)
}
