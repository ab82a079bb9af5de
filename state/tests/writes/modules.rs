//! Small SPIR-V modules. They have only the instructions that bear on what they write.

use rspirv::spirv::{Decoration, MAGIC_NUMBER, Op, StorageClass};

pub const UINT: u32 = 1;
pub const POINTER_TYPE: u32 = 2;
/// Points into physical storage.
pub const POINTER: u32 = 3;
pub const VALUE: u32 = 4;
/// Ids from here on are unused.
pub const FREE: u32 = 10;

pub fn op(op: Op, operands: &[u32]) -> Vec<u32> {
    raw_op(op as u32, operands)
}

pub fn raw_op(opcode: u32, operands: &[u32]) -> Vec<u32> {
    [&[(operands.len() as u32 + 1) << 16 | opcode], operands].concat()
}

pub fn module(declarations: &[Vec<u32>], body: &[Vec<u32>]) -> Vec<u32> {
    [
        vec![MAGIC_NUMBER, 0x1_0500, 0, 1000, 0],
        declarations.concat(),
        op(Op::TypeInt, &[UINT, 32, 0]),
        op(Op::TypePointer, &[POINTER_TYPE, StorageClass::PhysicalStorageBuffer as u32, UINT]),
        op(Op::Function, &[5, 6, 0, 7]),
        op(Op::ConvertUToPtr, &[POINTER_TYPE, POINTER, VALUE]),
        body.concat(),
        op(Op::FunctionEnd, &[]),
    ]
    .concat()
}

/// An array of blocks with two members, in set 0. The block's id is `100 + 10 * binding`, and the
/// variable's is three more.
pub fn block(binding: u32, class: StorageClass, decorations: &[Vec<u32>]) -> Vec<u32> {
    let id = 100 + 10 * binding;
    [
        decorations.concat(),
        op(Op::Decorate, &[id + 3, Decoration::DescriptorSet as u32, 0]),
        op(Op::Decorate, &[id + 3, Decoration::Binding as u32, binding]),
        op(Op::TypeStruct, &[id, UINT, UINT]),
        op(Op::TypeRuntimeArray, &[id + 1, id]),
        op(Op::TypePointer, &[id + 2, class as u32, id + 1]),
        op(Op::Variable, &[id + 2, id + 3, class as u32]),
    ]
    .concat()
}

pub fn writing(bindings: &[u32]) -> Vec<u32> {
    let declare = |&binding| block(binding, StorageClass::StorageBuffer, &[]);
    module(&bindings.iter().map(declare).collect::<Vec<_>>(), &[])
}

pub fn storing_through_a_pointer() -> Vec<u32> {
    module(&[], &[op(Op::Store, &[POINTER, VALUE])])
}
