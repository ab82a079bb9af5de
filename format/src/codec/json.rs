//! Shows a decoded call as JSON.

use serde_json::{Map, Value, json};

use super::place::{NEXT, Place};
use crate::schema::{EnumId, Field, Form, Item, Number, Returns, StructureInfo};

/// The largest integer that every JSON reader keeps exactly.
const EXACT_IN_JSON: u64 = 1 << 53;

pub fn fields(fields: &[Field], owner: Place) -> Value {
    let relevant = fields.iter().filter(|field| owner.meets(field.when));
    let entries = relevant.map(|field| (field.name.to_owned(), self::field(field, owner)));
    Value::Object(entries.filter(|(name, value)| !(name == "pNext" && value.is_null())).collect())
}

pub fn returned(returns: Returns, value: u64) -> Value {
    match returns {
        Returns::Nothing => Value::Null,
        Returns::Result => enumerant(EnumId::RESULT, value as i32),
        Returns::U32 | Returns::U64 => hexadecimal(value),
    }
}

fn field(field: &Field, owner: Place) -> Value {
    let (place, size) = (owner.at(field.offset), field.item.size());
    let behind = |pointer: Place, count, stride| {
        pointer.follow().map_or(Value::Null, |first| items(field.item, first, count, stride))
    };
    match field.form {
        Form::Value => item(field.item, place),
        Form::Inline(room, length) => {
            items(field.item, place, owner.length(length).min(room.into()), size)
        }
        Form::InlineText(room) => text(place.text(room.into())),
        Form::Pointer(crate::schema::Length::Fixed(1)) => {
            place.follow().map_or(Value::Null, |target| item(field.item, target))
        }
        Form::Pointer(length) => behind(place, owner.length(length), size),
        Form::Strided(length, stride) => {
            behind(place, owner.length(length), owner.at(stride).read::<u32>() as usize)
        }
        Form::Rows(length, row_length) => place.follow().map_or(Value::Null, |rows| {
            let row =
                |row: usize| behind(rows.at(row * 8), owner.row_length(row_length, row), size);
            (0..owner.length(length)).map(row).collect()
        }),
        Form::Space(_) => place.follow().map_or(Value::Null, |_| json!("(written by the driver)")),
        Form::Chain => place.follow().map_or(Value::Null, |first| {
            std::iter::successors(Some(first), |link| link.at(NEXT).follow()).map(link).collect()
        }),
    }
}

fn link(place: Place) -> Value {
    let mut object =
        Map::from_iter([("sType".into(), enumerant(EnumId::STRUCTURE_TYPE, place.read()))]);
    if let Some(structure) = StructureInfo::of_type(place.read())
        && let Value::Object(rest) = fields(&structure.fields[1..], place)
    {
        object.extend(rest);
    }
    object.into()
}

fn items(item: Item, first: Place, count: usize, stride: usize) -> Value {
    match item {
        Item::Number(Number::U8) => {
            let digits = first.bytes(count).iter().flat_map(|byte| [byte >> 4, byte & 15]);
            digits.filter_map(|digit| char::from_digit(digit.into(), 16)).collect::<String>().into()
        }
        _ => (0..count).map(|index| self::item(item, first.at(index * stride))).collect(),
    }
}

fn item(item: Item, place: Place) -> Value {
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
        Item::Words(count) => items(Item::Number(Number::U32), place, count.into(), 4),
        Item::Enum(names) => enumerant(names, place.read()),
        Item::Flags(8, names) => flags(names, place.read()),
        Item::Flags(_, names) => flags(names, place.read::<u32>().into()),
        Item::Handle(..) | Item::AnyHandle(_) => {
            Some(place.read::<u64>()).filter(|&id| id != 0).into()
        }
        Item::Text => place.follow().map_or(Value::Null, |start| text(start.text(usize::MAX))),
        Item::Structure(structure) => fields(structure.fields, place),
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

fn flags(names: EnumId, value: u64) -> Value {
    let bits = (0..64).map(|position| 1u64 << position).filter(|bit| value & bit != 0);
    bits.map(|bit| names.name_of(bit as i64).map_or_else(|| hexadecimal(bit), Value::from))
        .collect()
}
