//! Finds the SPIR-V in a call, and splits it into instructions.

use vkpin_format::{Call, CommandId};
use vkpin_vulkan::command::*;
use vkpin_vulkan::read::{Element, Struct, Value};
use vkpin_vulkan::schema::Item;

pub const MAGIC: u32 = 0x0723_0203;
const HEADER_WORDS: usize = 5;

pub fn can_bring_code(command: CommandId) -> bool {
    matches!(
        command,
        CREATE_SHADER_MODULE
            | CREATE_SHADERS_EXT
            | CREATE_COMPUTE_PIPELINES
            | CREATE_GRAPHICS_PIPELINES
            | CREATE_RAY_TRACING_PIPELINES_KHR
    )
}

/// Whether the call brings code that passes `test`.
pub fn any_in_call(call: &Call, test: fn(&[u32]) -> bool) -> bool {
    can_bring_code(call.command()) && any_in_struct(call.arguments().parameters(), test)
}

fn any_in_struct(owner: Struct, test: fn(&[u32]) -> bool) -> bool {
    let in_struct = |members| any_in_struct(members, test);
    let in_element = |element| matches!(element, Element::Struct(members) if in_struct(members));
    owner.members().any(|member| match (member.value(), member.field()) {
        (Value::One(element), _) => in_element(element),
        (Value::Pointer(pointer), field) if field.name == "pCode" => {
            let bytes = pointer.elements.and_then(|it| it.plain_bytes()).unwrap_or_default();
            test(&Vec::from_iter(bytes.as_chunks().0.iter().map(|&it| u32::from_le_bytes(it))))
        }
        (Value::Pointer(pointer), field) if matches!(field.item, Item::Structure(_)) => {
            pointer.elements.is_some_and(|all| (0..all.count()).any(|it| in_element(all.at(it))))
        }
        (Value::Chain(links), _) => links.filter_map(|(_, members)| members).any(in_struct),
        _ => false,
    })
}

/// Each opcode with its operands. Damaged code just ends.
pub fn instructions(code: &[u32]) -> impl Iterator<Item = (u32, &[u32])> {
    let mut rest = code.get(HEADER_WORDS..).filter(|_| code[0] == MAGIC).unwrap_or_default();
    std::iter::from_fn(move || {
        let (words, after) = rest.split_at_checked(*rest.first()? as usize >> 16)?;
        let (first, operands) = words.split_first()?;
        rest = after;
        Some((first & 0xffff, operands))
    })
}
