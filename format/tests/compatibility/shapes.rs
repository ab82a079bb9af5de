//! Pins each record's id, and the bytes of each command and structure, in `wire-shapes.txt`.
//!
//! `docs/format.md` explains the notation, and how to append to the file.

use std::collections::BTreeMap;
use std::fs;

use vkpin_format::{CommandId, Tag};
use vkpin_vulkan::schema::{Field, Form, Item, Length, Returns, RowLength, StructureInfo, When};

const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/wire-shapes.txt");

/// A field by its position: offsets and names are not part of the format.
fn position(fields: &[Field], offset: u16) -> usize {
    fields.iter().position(|field| field.offset == offset).expect("a field refers to a sibling")
}

fn length(fields: &[Field], length: Length) -> String {
    let at = |offset| position(fields, offset);
    match length {
        Length::Fixed(count) => count.to_string(),
        Length::Count32(count) | Length::Count64(count) => format!("#{}", at(count)),
        Length::Behind(pointer, member) => match fields[at(pointer)].item {
            Item::Structure(target) => {
                format!("#{}.{}", at(pointer), position(target.fields, member))
            }
            _ => format!("#{}", at(pointer)),
        },
        Length::WordsOfBytes(bytes) => format!("#{}/4", at(bytes)),
        Length::WordsOfBits(bits) => format!("#{}/32", at(bits)),
    }
}

fn field(fields: &[Field], field: &Field) -> String {
    let item = match field.item {
        Item::Handle(..) | Item::AnyHandle(_) => "id".into(),
        Item::Text => "?text".into(),
        Item::Structure(structure) => format!("{{{}}}", shape(structure.fields)),
        plain => plain.size().to_string(),
    };
    let count = |count| length(fields, count);
    let form = match field.form {
        Form::Value => item,
        Form::Inline(_, fixed @ Length::Fixed(_)) => format!("[{}]{item}", count(fixed)),
        Form::Inline(room, used) => format!("[{}<={room}]{item}", count(used)),
        Form::InlineText(_) => "text".into(),
        Form::Pointer(used) | Form::Strided(used, _) => format!("?[{}]{item}", count(used)),
        Form::Rows(rows, RowLength::One) => format!("?[{}]?[1]{item}", count(rows)),
        Form::Rows(rows, RowLength::Parallel { array, member, .. }) => {
            format!("?[{}]?[{}]{item}", count(rows), count(Length::Behind(array, member)))
        }
        Form::Space(_) => "?".into(),
        Form::Chain => "chain".into(),
    };
    match field.when {
        When::Always => form,
        When::OneOf(selector, values) => {
            let values: Vec<_> = values.iter().map(i32::to_string).collect();
            format!("(#{}={}){form}", position(fields, selector), values.join(","))
        }
        When::Without(flags, bit) => format!("(#{}&{bit}=0){form}", position(fields, flags)),
    }
}

fn shape(fields: &[Field]) -> String {
    fields.iter().map(|it| field(fields, it)).collect::<Vec<_>>().join(" ")
}

/// Each line's key, which ends in a colon, and the rest.
fn current() -> Vec<(String, String)> {
    let events = [Tag::START, Tag::NOTICE, Tag::HOST_WRITE, Tag::RESULTS]
        .map(|tag| (format!("record {}", tag.0), tag.name().to_owned()));
    let commands = CommandId::all().map(|command| {
        let returns = match command.info().returns {
            Returns::Nothing => 0,
            Returns::Result | Returns::U32 => 4,
            Returns::U64 => 8,
        };
        let (name, shape) = (command.name(), shape(command.info().fields));
        (format!("record {}", command.number()), format!("{name} returns {returns} takes {shape}"))
    });
    // Without its name, which changes when Vulkan takes an extension into the core.
    let structures = StructureInfo::all().iter().filter_map(|structure| {
        Some((format!("structure {}", structure.structure_type?), shape(structure.fields)))
    });
    events.into_iter().chain(commands).chain(structures).collect()
}

#[test]
fn no_id_and_no_shape_has_changed() {
    let text = fs::read_to_string(PATH).unwrap();
    let mut pinned: BTreeMap<_, _> = (text.lines().filter(|line| !line.starts_with('#')))
        .map(|line| line.split_once(": ").unwrap())
        .collect();
    let mut new = String::new();
    for (key, shape) in current() {
        match pinned.remove(key.as_str()) {
            Some(pinned) => {
                assert_eq!(shape, pinned, "{key} changed, so old traces would be misread")
            }
            None => new += &format!("{key}: {shape}\n"),
        }
    }
    assert!(pinned.is_empty(), "old traces may hold these, which are gone: {:?}", pinned.keys());
    if std::env::var_os("VKPIN_PIN_SHAPES").is_some() {
        fs::write(PATH, text + &new).unwrap();
    } else {
        assert!(new.is_empty(), "run this test with VKPIN_PIN_SHAPES=1 to append these:\n{new}");
    }
}
