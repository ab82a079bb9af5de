//! What modules are found to write.

use rspirv::spirv::{Capability, Decoration, Op, StorageClass};
use vkpin_state::writes::ShaderWrites;

use crate::modules::*;

const UNKNOWN_OPCODE: u32 = 60_000;

fn stores(body: &[Vec<u32>]) -> bool {
    let writes = ShaderWrites::of(&module(&[], body));
    assert!(!writes.any_descriptor, "it was taken to be malformed");
    writes.through_pointers
}

fn demo_shader(name: &str) -> Vec<u32> {
    let path = format!("{}/../demo/shaders/generated/{name}.spv", env!("CARGO_MANIFEST_DIR"));
    std::fs::read(path).unwrap().as_chunks().0.iter().map(|&it| u32::from_le_bytes(it)).collect()
}

#[test]
fn loads_through_pointers_do_not_count() {
    assert!(!stores(&[
        op(Op::AccessChain, &[POINTER_TYPE, FREE, POINTER, VALUE]),
        op(Op::Load, &[UINT, FREE + 1, FREE]),
        op(Op::AtomicLoad, &[UINT, FREE + 2, FREE, VALUE, VALUE]),
        op(Op::Store, &[FREE + 9, POINTER]),
        op(Op::CopyMemory, &[FREE + 9, POINTER]),
        // A literal that happens to equal the pointer's id.
        op(Op::CompositeExtract, &[UINT, FREE + 3, VALUE, POINTER]),
        raw_op(UNKNOWN_OPCODE, &[UINT, FREE + 4, VALUE]),
    ]));
}

#[test]
fn each_way_to_store_through_a_pointer_counts() {
    let store = op(Op::Store, &[FREE, VALUE]);
    for body in [
        vec![op(Op::Store, &[POINTER, VALUE])],
        vec![op(Op::CopyMemory, &[POINTER, VALUE])],
        vec![op(Op::AtomicIAdd, &[UINT, FREE, POINTER, VALUE, VALUE, VALUE])],
        vec![op(Op::AtomicStore, &[POINTER, VALUE, VALUE, VALUE])],
        vec![op(Op::CooperativeMatrixStoreKHR, &[POINTER, VALUE, VALUE])],
        vec![op(Op::ExtInst, &[UINT, FREE, FREE + 1, 35, VALUE, POINTER])],
        vec![raw_op(UNKNOWN_OPCODE, &[VALUE, POINTER])],
        vec![op(Op::FunctionParameter, &[POINTER_TYPE, FREE]), store.clone()],
        vec![raw_op(UNKNOWN_OPCODE, &[POINTER_TYPE, FREE]), store.clone()],
    ] {
        assert!(stores(&body), "{body:x?}");
    }
    let untyped = [FREE + 1, StorageClass::PhysicalStorageBuffer as u32];
    let body = [op(Op::Bitcast, &[FREE + 1, FREE, VALUE]), store];
    let module = module(&[op(Op::TypeUntypedPointerKHR, &untyped)], &body);
    assert!(ShaderWrites::of(&module).through_pointers);
}

#[test]
fn non_writable_descriptors_and_uniforms_are_left_out() {
    use StorageClass::{StorageBuffer, Uniform};
    let member = |id, index| op(Op::MemberDecorate, &[id, index, Decoration::NonWritable as u32]);
    let declarations = [
        block(0, StorageBuffer, &[]),
        block(1, StorageBuffer, &[op(Op::Decorate, &[113, Decoration::NonWritable as u32])]),
        block(2, StorageBuffer, &[member(120, 0), member(120, 1)]),
        block(3, StorageBuffer, &[member(130, 0)]),
        block(4, Uniform, &[]),
        block(5, Uniform, &[op(Op::Decorate, &[150, Decoration::BufferBlock as u32])]),
    ];
    assert_eq!(ShaderWrites::of(&module(&declarations, &[])).bindings, [(0, 0), (0, 3), (0, 5)]);
}

#[test]
fn a_store_to_what_a_heap_holds_may_reach_any_descriptor() {
    let heaps = [op(Op::Capability, &[Capability::DescriptorHeapEXT as u32])];
    let reaches = |body| ShaderWrites::of(&module(&heaps, &[body])).any_descriptor;
    assert!(reaches(op(Op::ImageWrite, &[VALUE, VALUE, VALUE])));
    assert!(!reaches(op(Op::ImageRead, &[UINT, FREE, VALUE, VALUE])));
}

#[test]
fn compiled_shaders_are_told_apart() {
    let of = |name| ShaderWrites::of(&demo_shader(name));
    assert_eq!(of("offset.comp"), ShaderWrites { through_pointers: true, ..Default::default() });
    assert_eq!(of("meshlets.vert"), ShaderWrites::default());
    assert!(!of("descriptors.comp").bindings.is_empty() && !of("descriptors.comp").any_descriptor);
}

#[test]
fn a_malformed_module_writes_everything() {
    let good = writing(&[0]);
    let with = |index: usize, word| [&good[..index], &[word], &good[index + 1..]].concat();
    let cut = (0..good.len()).map(|length| good[..length].to_vec());
    for bad in cut.chain([with(0, 1), with(3, u32::MAX), with(3, 2), with(5, 0)]) {
        assert_eq!(ShaderWrites::of(&bad), ShaderWrites::EVERYTHING, "{bad:x?}");
    }
}

#[test]
fn damage_causes_no_panic() {
    let (good, mut random) = (demo_shader("descriptors.comp"), fastrand::Rng::with_seed(1));
    for _ in 0..2000 {
        let mut bad = good.clone();
        for _ in 0..random.usize(1..8) {
            bad[random.usize(..good.len())] ^= random.u32(..) >> random.u32(..32);
        }
        ShaderWrites::of(&bad);
    }
}
