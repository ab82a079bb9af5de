//! Finds the numbers that could be device addresses, in a call or in bytes.

use vkpin_format::Call;
use vkpin_vulkan::read::{Element, Elements, Struct, Value};
use vkpin_vulkan::schema::{Field, Item, Number};

/// A shader can load an address from any multiple of this.
pub const ALIGNMENT: usize = 4;

/// Each 64-bit number at a multiple of [`ALIGNMENT`].
pub fn in_bytes(bytes: &[u8]) -> impl Iterator<Item = u64> {
    let starts = (0..bytes.len()).step_by(ALIGNMENT);
    starts.map_while(|at| Some(u64::from_le_bytes(*bytes[at..].first_chunk()?)))
}

/// Gives `visit` each `VkDeviceAddress` among a call's inputs, and each number in its untyped data, such as
/// push constants.
pub fn in_call(call: &Call, visit: &mut dyn FnMut(u64)) {
    in_struct(call.arguments().parameters(), visit);
}

fn in_struct(owner: Struct, visit: &mut dyn FnMut(u64)) {
    for member in owner.members().filter(|member| !member.field().is_output) {
        let field = member.field();
        match member.value() {
            Value::One(element) => in_element(field, element, visit),
            Value::Inline(elements) => in_elements(field, Some(elements), visit),
            Value::Pointer(pointer) => in_elements(field, pointer.elements, visit),
            Value::Rows(rows) => {
                rows.iter().for_each(|row| in_elements(field, row.elements, visit))
            }
            Value::Chain(links) => {
                links.filter_map(|(_, members)| members).for_each(|it| in_struct(it, visit))
            }
            Value::Ignored | Value::InlineText(_) | Value::Space { .. } => {}
        }
    }
}

fn in_elements(field: &Field, elements: Option<Elements>, visit: &mut dyn FnMut(u64)) {
    let Some(elements) = elements else { return };
    match field.item {
        Item::Number(Number::U8) if field.name != "pCode" => {
            in_bytes(elements.plain_bytes().unwrap_or_default()).for_each(visit)
        }
        Item::Number(Number::Address) | Item::Structure(_) => {
            (0..elements.count()).for_each(|index| in_element(field, elements.at(index), visit))
        }
        _ => {}
    }
}

fn in_element(field: &Field, element: Element, visit: &mut dyn FnMut(u64)) {
    match (element, field.item) {
        (Element::Struct(members), _) => in_struct(members, visit),
        (Element::Plain(bytes), Item::Number(Number::Address)) => in_bytes(bytes).for_each(visit),
        _ => {}
    }
}
