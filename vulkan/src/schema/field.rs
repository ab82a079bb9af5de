//! Structs, and one member of a struct or one parameter of a command.
//!
//! Each `u16` below is the offset of a sibling from the start of the owner.

/// An enum or a set of flag bits. A number, so that only programs that print names carry them.
#[derive(Clone, Copy)]
pub struct EnumId(pub(crate) u16);

pub struct StructureInfo {
    pub name: &'static str,
    pub size: usize,
    pub structure_type: Option<i32>,
    /// In the order in which a trace stores them.
    pub fields: &'static [Field],
}

pub const fn structure(
    name: &'static str,
    size: usize,
    structure_type: Option<i32>,
    fields: &'static [Field],
) -> StructureInfo {
    StructureInfo { name, size, structure_type, fields }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Number {
    U8,
    U16,
    U32,
    U64,
    I32,
    I64,
    F32,
    F64,
    Bool,
    Address,
}

/// What a call does with a handle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Required,
    Nullable,
    /// Vulkan may ignore it, and then it can be garbage.
    Ignorable,
    Made,
    /// Returned, perhaps not for the first time: a queue, or a swapchain's image.
    Fetched,
    Ended,
}

/// The type of a field's elements.
#[derive(Clone, Copy)]
pub enum Item {
    Number(Number),
    /// So many 32-bit words: a clear value.
    Words(u8),
    Enum(EnumId),
    /// With their size in bytes.
    Flags(u8, EnumId),
    /// With its `VkObjectType`.
    Handle(i32, Role),
    /// A handle whose `VkObjectType` is in a sibling.
    AnyHandle(u16),
    /// A pointer to a C string.
    Text,
    Structure(&'static StructureInfo),
}

impl Item {
    /// The size, if the trace holds the item's bytes just as they are.
    #[inline(always)]
    pub fn plain_size(self) -> Option<usize> {
        Some(match self {
            Self::Number(Number::U8) => 1,
            Self::Number(Number::U16) => 2,
            Self::Number(Number::U64 | Number::I64 | Number::F64 | Number::Address) => 8,
            Self::Number(_) | Self::Enum(_) => 4,
            Self::Words(words) => usize::from(words) * 4,
            Self::Flags(size, _) => size.into(),
            _ => return None,
        })
    }

    #[inline]
    pub fn size(self) -> usize {
        match self {
            Self::Structure(structure) => structure.size,
            _ => self.plain_size().unwrap_or(8),
        }
    }
}

/// How many elements an array has.
#[derive(Clone, Copy)]
pub enum Length {
    Fixed(u16),
    Count32(u16),
    Count64(u16),
    /// A 32-bit count at an offset (the second) from where a sibling pointer points.
    Behind(u16, u16),
    WordsOfBytes(u16),
    WordsOfBits(u16),
}

/// How many elements each row of an array of pointers has.
#[derive(Clone, Copy)]
pub enum RowLength {
    One,
    /// A 32-bit member of the same element of a sibling array.
    Parallel {
        array: u16,
        stride: u16,
        member: u16,
    },
}

/// Where a field's elements lie.
#[derive(Clone, Copy)]
pub enum Form {
    Value,
    /// In the owner, which has room for so many.
    Inline(u16, Length),
    InlineText(u16),
    Pointer(Length),
    /// Behind a pointer, as far apart as a sibling says.
    Strided(Length, u16),
    /// Behind an array of pointers.
    Rows(Length, RowLength),
    /// Room for the driver to write to; the trace holds no elements.
    Space(Length),
    Chain,
}

/// When a field is read at all. Otherwise it may hold garbage.
#[derive(Clone, Copy)]
pub enum When {
    Always,
    OneOf(u16, &'static [i32]),
    Without(u16, u32),
}

#[derive(Clone, Copy)]
pub struct Field {
    pub name: &'static str,
    pub offset: u16,
    pub item: Item,
    pub form: Form,
    pub when: When,
    /// The pointer may be null although its length is not zero.
    pub is_optional: bool,
    pub is_output: bool,
}

pub const fn field(name: &'static str, offset: u16, item: Item, form: Form) -> Field {
    Field { name, offset, item, form, when: When::Always, is_optional: false, is_output: false }
}

impl Field {
    pub(crate) const fn optional(self) -> Self {
        Self { is_optional: true, ..self }
    }

    pub(crate) const fn output(self) -> Self {
        Self { is_output: true, ..self }
    }

    pub(crate) const fn when(self, when: When) -> Self {
        Self { when, ..self }
    }
}
