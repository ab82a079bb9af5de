//! Finds the accesses that the layer leaves unchecked without saying so: those in the header block of a loop.
//!
//! glslang puts none there, but an optimiser that merges blocks does.

use rustc_hash::FxHashSet;
use vkpin_format::Call;

use super::spirv;

const PHYSICAL_STORAGE_BUFFER: u32 = 5349;

mod op {
    pub const TYPE_POINTER: u32 = 32;
    pub const LOAD: u32 = 61;
    pub const STORE: u32 = 62;
    pub const ATOMIC_LOAD: u32 = 227;
    pub const ATOMIC_STORE: u32 = 228;
    pub const ATOMIC_XOR: u32 = 242;
    pub const LOOP_MERGE: u32 = 246;
    pub const LABEL: u32 = 248;
    pub const TYPE_UNTYPED_POINTER: u32 = 4417;
    pub const ATOMIC_F_MIN: u32 = 5614;
    pub const ATOMIC_F_MAX: u32 = 5615;
    pub const ATOMIC_F_ADD: u32 = 6035;
}

/// Whether the call brings SPIR-V that has such an access.
pub fn in_call(call: &Call) -> bool {
    spirv::any_in_call(call, in_code)
}

fn in_code(code: &[u32]) -> bool {
    use op::*;
    let (mut types, mut pointers) = (FxHashSet::default(), FxHashSet::default());
    let mut block_has_access = false;
    for (opcode, operands) in spirv::instructions(code) {
        match (opcode, operands) {
            (TYPE_POINTER | TYPE_UNTYPED_POINTER, &[id, PHYSICAL_STORAGE_BUFFER, ..]) => {
                types.insert(id);
            }
            (LABEL, _) => block_has_access = false,
            (LOOP_MERGE, _) if block_has_access => return true,
            (STORE | ATOMIC_STORE, [pointer, ..])
            | (
                LOAD | ATOMIC_LOAD..=ATOMIC_XOR | ATOMIC_F_MIN | ATOMIC_F_MAX | ATOMIC_F_ADD,
                [_, _, pointer, ..],
            ) => block_has_access |= pointers.contains(pointer),
            _ => {}
        }
        // An instruction that has a result begins with that result's type.
        if let [result_type, id, ..] = *operands
            && types.contains(&result_type)
        {
            pointers.insert(id);
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::op::*;
    use super::spirv::MAGIC;
    use super::*;

    fn code(storage_class: u32, block: &[&[u32]]) -> Vec<u32> {
        const CONVERT_U_TO_PTR: u32 = 120;
        let start: [&[u32]; 3] =
            [&[TYPE_POINTER, 1, storage_class, 9], &[LABEL, 8], &[CONVERT_U_TO_PTR, 1, 2, 7]];
        let instructions = start.iter().chain(block).flat_map(|words| {
            [words[0] | (words.len() as u32) << 16].into_iter().chain(words[1..].iter().copied())
        });
        [MAGIC, 0, 0, 0, 0].into_iter().chain(instructions).collect()
    }

    #[test]
    fn only_an_access_through_a_pointer_in_a_loops_header_counts() {
        let (merge, label): (&[u32], &[u32]) = (&[LOOP_MERGE, 5, 6, 0], &[LABEL, 4]);
        for access in [&[LOAD, 9, 3, 2][..], &[STORE, 2, 3], &[ATOMIC_XOR, 9, 3, 2, 0, 0, 0]] {
            assert!(in_code(&code(PHYSICAL_STORAGE_BUFFER, &[access, merge])));
            assert!(!in_code(&code(PHYSICAL_STORAGE_BUFFER, &[access, label, merge])));
            assert!(!in_code(&code(12, &[access, merge])));
        }
    }

    #[test]
    fn damaged_code_just_ends() {
        for code in [&[][..], &[MAGIC], &[MAGIC, 0, 0, 0, 0, 0], &[MAGIC, 0, 0, 0, 0, u32::MAX]] {
            assert!(!in_code(code));
        }
    }
}
