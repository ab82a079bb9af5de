//! What a SPIR-V module can write. One pass over its words finds out, without building its instructions.

use std::sync::LazyLock;

use rspirv::grammar::{INSTRUCTION_TABLE, Instruction, OperandKind, OperandQuantifier};
use rspirv::spirv::{Capability, Decoration, Dim, MAGIC_NUMBER, Op, StorageClass};
use rustc_hash::{FxHashMap, FxHashSet};

/// Four times what SPIR-V asks every consumer to accept.
const LARGEST_BOUND: u32 = 1 << 24;

/// What one or more shaders can write.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ShaderWrites {
    /// It stores through a `PhysicalStorageBuffer` pointer.
    pub through_pointers: bool,
    /// The set and binding of each storage descriptor that it may write, sorted.
    pub bindings: Vec<(u32, u32)>,
    /// It may write any descriptor that it can reach.
    pub any_descriptor: bool,
    /// It has an atomic operation whose result can tell in which order the invocations came.
    pub has_atomics: bool,
}

impl ShaderWrites {
    /// For code that cannot be read.
    pub const EVERYTHING: Self = Self {
        through_pointers: true,
        bindings: Vec::new(),
        any_descriptor: true,
        has_atomics: true,
    };

    /// For all entry points of a module together.
    pub fn of(module: &[u32]) -> Self {
        Scan::run(module).unwrap_or(Self::EVERYTHING)
    }

    pub(super) fn add(&mut self, other: &Self) {
        self.through_pointers |= other.through_pointers;
        self.any_descriptor |= other.any_descriptor;
        self.has_atomics |= other.has_atomics;
        self.bindings.extend(&other.bindings);
        self.bindings.sort_unstable();
        self.bindings.dedup();
    }

    pub(super) fn has_descriptors(&self) -> bool {
        self.any_descriptor || !self.bindings.is_empty()
    }
}

/// The crate's own look-up is a linear search.
fn grammar(opcode: u32) -> Option<&'static Instruction<'static>> {
    static BY_OPCODE: LazyLock<FxHashMap<u32, &Instruction>> =
        LazyLock::new(|| INSTRUCTION_TABLE.iter().map(|it| (it.opcode as u32, it)).collect());
    BY_OPCODE.get(&opcode).copied()
}

/// Whether it writes through none of its pointer operands. Where it passes one on, the type of the
/// result or parameter shows that to be a pointer too.
fn only_reads(op: Op) -> bool {
    use Op::*;
    matches!(
        op,
        Load | AtomicLoad
            | CooperativeMatrixLoadKHR
            | CooperativeMatrixLoadNV
            | CooperativeMatrixLoadTensorNV
            | CooperativeVectorLoadNV
            | CooperativeVectorMatrixMulNV
            | CooperativeVectorMatrixMulAddNV
            | UntypedPrefetchKHR
            | ArrayLength
            | UntypedArrayLengthKHR
            | AccessChain
            | InBoundsAccessChain
            | PtrAccessChain
            | InBoundsPtrAccessChain
            | RawAccessChainNV
            | UntypedAccessChainKHR
            | UntypedInBoundsAccessChainKHR
            | UntypedPtrAccessChainKHR
            | UntypedInBoundsPtrAccessChainKHR
            | ConvertPtrToU
            | Bitcast
            | CopyObject
            | CopyLogical
            | Select
            | Phi
            | PtrEqual
            | PtrNotEqual
            | PtrDiff
            | CompositeConstruct
            | CompositeInsert
            | FunctionCall
            | ReturnValue
            | Variable
            | UntypedVariableKHR
    )
}

fn is_non_semantic(name: &[u32]) -> bool {
    let prefix = *b"NonSemantic.";
    name.iter().flat_map(|word| word.to_le_bytes()).take(prefix.len()).eq(prefix)
}

/// What a pointer leads to.
#[derive(Clone, Copy, PartialEq)]
enum Reach {
    Address,
    Descriptor,
}

/// What is known of an id.
#[derive(Clone, Copy, Default, PartialEq)]
enum Id {
    #[default]
    Other,
    PointerType(Reach),
    Pointer(Reach),
    /// A set of extended instructions that have no effect.
    NonSemantic,
}

#[derive(Default)]
struct Scan {
    ids: Vec<Id>,
    sets: FxHashMap<u32, u32>,
    bindings: Vec<(u32, u32)>,
    non_writable_members: FxHashSet<(u32, u32)>,
    buffer_blocks: FxHashSet<u32>,
    /// The types and variables through which nothing can be written.
    read_only: FxHashSet<u32>,
    has_heaps: bool,
    has_atomics: bool,
    stores_to_address: bool,
    stores_to_descriptor: bool,
    is_in_function: bool,
}

impl Scan {
    /// `None` if the module is malformed.
    fn run(module: &[u32]) -> Option<ShaderWrites> {
        let (&[MAGIC_NUMBER, _, _, bound @ ..=LARGEST_BOUND, _], mut rest) =
            module.split_first_chunk()?
        else {
            return None;
        };
        let mut scan = Self { ids: vec![Id::Other; bound as usize], ..Self::default() };
        let mut has_function = false;
        while let Some(&first) = rest.first() {
            let (instruction, after) = rest.split_at_checked(first as usize >> 16)?;
            let operands = instruction.get(1..)?;
            match grammar(first & 0xffff) {
                Some(known) => scan.known(known, operands)?,
                None => scan.unknown(operands)?,
            }
            has_function |= scan.is_in_function;
            rest = after;
        }
        (has_function && !scan.is_in_function).then(|| scan.finish())
    }

    fn finish(self) -> ShaderWrites {
        let writable = self.bindings.iter().filter(|(id, _)| !self.read_only.contains(id));
        let mut bindings: Vec<_> =
            writable.map(|(id, binding)| (*self.sets.get(id).unwrap_or(&0), *binding)).collect();
        bindings.sort_unstable();
        bindings.dedup();
        // What a shader takes straight from a heap has no variable that could be decorated.
        let any_descriptor = self.has_heaps && self.stores_to_descriptor;
        let (through_pointers, has_atomics) = (self.stores_to_address, self.has_atomics);
        ShaderWrites { through_pointers, bindings, any_descriptor, has_atomics }
    }

    fn id(&self, id: u32) -> Id {
        self.ids.get(id as usize).copied().unwrap_or_default()
    }

    fn define(&mut self, id: u32, what: Id) -> Option<()> {
        *self.ids.get_mut(id as usize)? = what;
        Some(())
    }

    fn define_pointer_type(&mut self, id: u32, class: u32) -> Option<()> {
        use StorageClass::*;
        match StorageClass::from_u32(class) {
            Some(PhysicalStorageBuffer) | None => self.define(id, Id::PointerType(Reach::Address)),
            Some(StorageBuffer | Uniform | Image) => {
                self.define(id, Id::PointerType(Reach::Descriptor))
            }
            Some(_) => Some(()),
        }
    }

    /// For operands that begin with a result's type and id.
    fn define_result(&mut self, operands: &[u32]) -> Option<()> {
        match self.id(*operands.first()?) {
            Id::PointerType(reach) => self.define(*operands.get(1)?, Id::Pointer(reach)),
            _ => Some(()),
        }
    }

    fn store_through(&mut self, ids: &[u32]) {
        for &id in ids {
            match self.id(id) {
                Id::Pointer(Reach::Address) => self.stores_to_address = true,
                Id::Pointer(Reach::Descriptor) => self.stores_to_descriptor = true,
                _ => {}
            }
        }
    }

    /// Any of its words may be a pointer that it stores through, and it may make a pointer or a pointer type.
    fn unknown(&mut self, operands: &[u32]) -> Option<()> {
        self.store_through(operands);
        self.stores_to_descriptor |= self.is_in_function;
        match *operands {
            [id, class, ..] if class == StorageClass::PhysicalStorageBuffer as u32 => {
                self.define_result(operands)?;
                if self.is_in_function { Some(()) } else { self.define_pointer_type(id, class) }
            }
            [_, _, ..] => self.define_result(operands),
            _ => Some(()),
        }
    }

    fn known(&mut self, instruction: &Instruction, operands: &[u32]) -> Option<()> {
        match instruction.opcode {
            Op::Function => self.is_in_function = true,
            Op::FunctionEnd => self.is_in_function = false,
            _ if !self.is_in_function => self.declaration(instruction.opcode, operands)?,
            // The second operand may be a pointer too, but is only read.
            Op::Store | Op::CopyMemory | Op::CopyMemorySized => {
                self.store_through(operands.get(..1)?)
            }
            Op::ImageWrite => self.stores_to_descriptor = true,
            Op::ExtInst | Op::ExtInstWithForwardRefsKHR => {
                if self.id(*operands.get(2)?) != Id::NonSemantic {
                    self.store_through(operands.get(4..)?);
                }
            }
            op if only_reads(op) => {}
            op => {
                self.has_atomics |=
                    (Op::AtomicExchange as u32..=Op::AtomicXor as u32).contains(&(op as u32));
                for (index, operand) in instruction.operands.iter().enumerate() {
                    let end = match operand.quantifier {
                        OperandQuantifier::ZeroOrMore => operands.len(),
                        _ => index + 1,
                    };
                    if operand.kind == OperandKind::IdRef {
                        self.store_through(operands.get(index..end).unwrap_or_default());
                    }
                }
            }
        }
        match instruction.operands.first() {
            Some(first) if first.kind == OperandKind::IdResultType => self.define_result(operands),
            _ => Some(()),
        }
    }

    /// Decorations come before types, and a type comes before its uses.
    fn declaration(&mut self, op: Op, operands: &[u32]) -> Option<()> {
        const NON_WRITABLE: u32 = Decoration::NonWritable as u32;
        match (op, operands) {
            (Op::Capability, &[it]) => self.has_heaps |= it == Capability::DescriptorHeapEXT as u32,
            (Op::ExtInstImport, &[id, ref name @ ..]) if is_non_semantic(name) => {
                self.define(id, Id::NonSemantic)?
            }
            (Op::Decorate, &[id, decoration, ref values @ ..]) => {
                match Decoration::from_u32(decoration) {
                    Some(Decoration::DescriptorSet) => _ = self.sets.insert(id, *values.first()?),
                    Some(Decoration::Binding) => self.bindings.push((id, *values.first()?)),
                    Some(Decoration::NonWritable) => _ = self.read_only.insert(id),
                    Some(Decoration::BufferBlock) => _ = self.buffer_blocks.insert(id),
                    _ => {}
                }
            }
            (Op::MemberDecorate, &[id, member, NON_WRITABLE]) => {
                self.non_writable_members.insert((id, member));
            }
            // No compiler still makes groups of decorations.
            (Op::GroupDecorate, _) => return None,
            (Op::TypeStruct, &[id, ref members @ ..]) => {
                let is_marked = |member| self.non_writable_members.contains(&(id, member));
                if (0..members.len() as u32).all(is_marked) {
                    self.read_only.insert(id);
                }
            }
            (Op::TypeImage, &[id, _, dim, _, _, _, sampled, ..])
                if sampled == 1 || dim == Dim::DimSubpassData as u32 =>
            {
                self.read_only.insert(id);
            }
            (
                Op::TypeSampler | Op::TypeSampledImage | Op::TypeAccelerationStructureKHR,
                &[id, ..],
            ) => _ = self.read_only.insert(id),
            (Op::TypeArray | Op::TypeRuntimeArray, &[id, element, ..]) => self.inherit(id, element),
            (Op::TypePointer, &[id, class, pointee]) => {
                self.inherit(id, pointee);
                self.define_pointer_type(id, class)?;
            }
            (Op::TypeUntypedPointerKHR | Op::TypeForwardPointer, &[id, class]) => {
                self.define_pointer_type(id, class)?;
            }
            (Op::Variable | Op::UntypedVariableKHR, &[pointer_type, id, class, ..]) => {
                // An untyped variable inherits nothing, since each access names a type of its own.
                self.inherit(id, pointer_type);
                if class == StorageClass::Uniform as u32 && !self.buffer_blocks.contains(&id) {
                    self.read_only.insert(id);
                }
            }
            (Op::TypePointer | Op::TypeUntypedPointerKHR | Op::Decorate | Op::Store, _) => {
                return None;
            }
            _ => {}
        }
        Some(())
    }

    fn inherit(&mut self, id: u32, from: u32) {
        for ids in [&mut self.read_only, &mut self.buffer_blocks] {
            if ids.contains(&from) {
                ids.insert(id);
            }
        }
    }
}
