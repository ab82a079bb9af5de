//! Reads any struct, or any call's parameters, by walking its table.
//!
//! A [`Struct`] pairs memory with the table that describes it, and each step from there pairs what a
//! member points to with its own description. So no offset can be applied to the wrong memory, and
//! only the first step is `unsafe`.

use std::marker::PhantomData;

use ash::vk;

use crate::schema::{Field, Form, Item, Length, Role, RowLength, StructureInfo, When};
use crate::valid::{slice, text};

/// The offset of `pNext` in every struct that has one.
pub const NEXT: usize = 8;

/// # Safety
/// A `T` lies at this offset from `start`.
#[inline(always)]
unsafe fn load<T: Copy>(start: *const u8, offset: impl Into<usize>) -> T {
    // SAFETY: the caller's promise.
    unsafe { start.add(offset.into()).cast::<T>().read_unaligned() }
}

/// A [valid](crate::Valid) struct, or the words of valid arguments.
#[derive(Clone, Copy)]
pub struct Struct<'a> {
    start: *const u8,
    fields: &'static [Field],
    borrows: PhantomData<&'a ()>,
}

impl<'a> Struct<'a> {
    /// # Safety
    /// `start` leads to a struct that has these fields, and is valid for `'a`.
    #[inline(always)]
    pub(crate) unsafe fn new(start: *const u8, fields: &'static [Field]) -> Self {
        Self { start, fields, borrows: PhantomData }
    }

    /// In the order in which a trace stores them.
    #[inline(always)]
    pub fn members(self) -> impl ExactSizeIterator<Item = Member<'a>> {
        self.fields.iter().map(move |field| Member {
            owner: self.start,
            field,
            borrows: PhantomData,
        })
    }
}

/// One member of a [`Struct`].
#[derive(Clone, Copy)]
pub struct Member<'a> {
    owner: *const u8,
    field: &'static Field,
    borrows: PhantomData<&'a ()>,
}

/// What a member holds.
pub enum Value<'a> {
    /// Vulkan does not read it, so it may be garbage.
    Ignored,
    One(Element<'a>),
    /// An array inside the struct.
    Inline(Elements<'a>),
    InlineText(&'a [u8]),
    Pointer(Pointer<'a>),
    /// An array of pointers.
    Rows(Rows<'a>),
    /// Room for the driver to write to.
    Space {
        count: usize,
        is_present: bool,
    },
    Chain(Links<'a>),
}

impl<'a> Member<'a> {
    /// # Safety
    /// `owner` leads to a struct that has this field, and is valid for `'a`. A struct of zeros is.
    #[inline(always)]
    pub unsafe fn new(owner: *const u8, field: &'static Field) -> Self {
        Self { owner, field, borrows: PhantomData }
    }

    #[inline(always)]
    pub fn field(self) -> &'static Field {
        self.field
    }

    /// Whether Vulkan reads it at all.
    #[inline(always)]
    pub fn is_read(self) -> bool {
        // SAFETY: the field's condition names a 32-bit member of its owner.
        unsafe {
            match self.field.when {
                When::Always => true,
                When::OneOf(selector, values) => values.contains(&load(self.owner, selector)),
                When::Without(flags, bit) => load::<u32>(self.owner, flags) & bit == 0,
            }
        }
    }

    /// How many elements its owner says that it has, whether or not they are there.
    #[inline(always)]
    pub fn count(self) -> usize {
        let (length, room) = match self.field.form {
            Form::Inline(room, length) => (length, room.into()),
            Form::Pointer(length)
            | Form::Strided(length, _)
            | Form::Rows(length, _)
            | Form::Space(length) => (length, usize::MAX),
            Form::Value | Form::InlineText(_) | Form::Chain => return 1,
        };
        // SAFETY: the length names members of the owner, whose pointers are null or valid.
        let count = unsafe {
            match length {
                Length::Fixed(count) => count.into(),
                Length::Count32(count) => load::<u32>(self.owner, count) as usize,
                Length::Count64(count) => load(self.owner, count),
                Length::Behind(pointer, member) => match load::<*const u8>(self.owner, pointer) {
                    target if target.is_null() => 0,
                    target => load::<u32>(target, member) as usize,
                },
                Length::WordsOfBytes(bytes) => load::<usize>(self.owner, bytes) / 4,
                Length::WordsOfBits(bits) => (load::<u32>(self.owner, bits) as usize).div_ceil(32),
            }
        };
        count.min(room)
    }

    /// The same for one row of an array of pointers.
    pub fn row_count(self, row: usize) -> usize {
        match self.field.form {
            Form::Rows(_, RowLength::One) => 1,
            Form::Rows(_, RowLength::Parallel { array, stride, member }) if row < self.count() => {
                // SAFETY: the parallel array is null, or has as many elements as there are rows.
                unsafe {
                    match load::<*const u8>(self.owner, array) {
                        first if first.is_null() => 0,
                        first => load::<u32>(first.add(row * usize::from(stride)), member) as usize,
                    }
                }
            }
            _ => 0,
        }
    }

    /// The bytes from one element to the next.
    #[inline(always)]
    pub fn stride(self) -> usize {
        match self.field.form {
            // SAFETY: the stride is a 32-bit member of the owner.
            Form::Strided(_, stride) => (unsafe { load::<u32>(self.owner, stride) }) as usize,
            _ => self.field.item.size(),
        }
    }

    /// The type of its elements. That of a handle may come from another member.
    #[inline(always)]
    pub fn item(self) -> Item {
        match self.field.item {
            // SAFETY: the object type is a 32-bit member of the owner.
            Item::AnyHandle(at) => Item::Handle(unsafe { load(self.owner, at) }, Role::Ignorable),
            item => item,
        }
    }

    #[inline(always)]
    pub fn value(self) -> Value<'a> {
        if !self.is_read() {
            return Value::Ignored;
        }
        let place = self.owner.wrapping_add(self.field.offset.into());
        // SAFETY: it is called only for the forms in which the member is a pointer.
        let target = || unsafe { load::<*const u8>(place, 0u8) };
        match self.field.form {
            Form::Value => Value::One(self.elements(place, 1).at(0)),
            Form::Inline(..) => Value::Inline(self.elements(place, self.count())),
            Form::InlineText(room) => {
                // SAFETY: the owner has room for so many letters, the last of which is a terminator.
                let letters = unsafe { slice(place, room - 1) };
                Value::InlineText(letters.split(|&letter| letter == 0).next().unwrap_or_default())
            }
            Form::Pointer(_) | Form::Strided(..) => {
                Value::Pointer(self.pointer(target(), self.count()))
            }
            Form::Rows(..) => Value::Rows(Rows { member: self, first: target() }),
            Form::Space(_) => {
                let count = self.count();
                Value::Space { count, is_present: count > 0 && !target().is_null() }
            }
            Form::Chain => Value::Chain(Links { next: target(), borrows: PhantomData }),
        }
    }

    #[inline(always)]
    fn elements(self, first: *const u8, count: usize) -> Elements<'a> {
        Elements { first, count, stride: self.stride(), item: self.item(), borrows: PhantomData }
    }

    #[inline(always)]
    fn pointer(self, first: *const u8, count: usize) -> Pointer<'a> {
        let is_present = count > 0 && !first.is_null();
        Pointer {
            count,
            elements: if is_present { Some(self.elements(first, count)) } else { None },
        }
    }
}

#[derive(Clone, Copy)]
pub struct Pointer<'a> {
    /// How many elements its owner says that it has.
    pub count: usize,
    /// `None` if it is null, or the count is zero.
    pub elements: Option<Elements<'a>>,
}

#[derive(Clone, Copy)]
pub struct Rows<'a> {
    member: Member<'a>,
    first: *const u8,
}

impl<'a> Rows<'a> {
    /// How many rows its owner says that it has.
    pub fn count(self) -> usize {
        self.member.count()
    }

    /// None if the pointer to them is null.
    pub fn iter(self) -> impl ExactSizeIterator<Item = Pointer<'a>> {
        // SAFETY: a valid member is null, or leads to so many pointers.
        let rows = unsafe { slice(self.first.cast::<*const u8>(), self.count()) };
        let pointer = move |(row, &first)| self.member.pointer(first, self.member.row_count(row));
        rows.iter().enumerate().map(pointer)
    }
}

/// The elements of an array, which are all there.
#[derive(Clone, Copy)]
pub struct Elements<'a> {
    first: *const u8,
    count: usize,
    stride: usize,
    item: Item,
    borrows: PhantomData<&'a ()>,
}

pub enum Element<'a> {
    /// A number, an enum or flags.
    Plain(&'a [u8]),
    Handle(vk::ObjectType, Role, u64),
    /// Without its terminator; `None` for a null pointer.
    Text(Option<&'a [u8]>),
    Struct(Struct<'a>),
}

impl<'a> Elements<'a> {
    #[inline(always)]
    pub fn count(self) -> usize {
        self.count
    }

    #[inline(always)]
    pub(crate) fn as_ptr(self) -> *const u8 {
        self.first
    }

    /// All their bytes, if they are plain and lie side by side.
    #[inline(always)]
    pub fn plain_bytes(self) -> Option<&'a [u8]> {
        match self.item.plain_size() {
            Some(size) if size == self.stride => {
                // SAFETY: the elements are all there.
                Some(unsafe { slice(self.first, self.count * size) })
            }
            _ => None,
        }
    }

    /// # Panics
    /// If there is no element `index`.
    #[inline(always)]
    pub fn at(self, index: usize) -> Element<'a> {
        assert!(index < self.count);
        let place = self.first.wrapping_add(index * self.stride);
        // SAFETY: a valid element of this type lies there.
        unsafe {
            match self.item {
                Item::Handle(object_type, role) => {
                    Element::Handle(vk::ObjectType::from_raw(object_type), role, load(place, 0u8))
                }
                Item::Text => Element::Text(text(load(place, 0u8)).map(|text| text.to_bytes())),
                Item::Structure(info) => Element::Struct(Struct::new(place, info.fields)),
                plain => Element::Plain(std::slice::from_raw_parts(place, plain.size())),
            }
        }
    }
}

/// The structs of a `pNext` chain.
#[derive(Clone)]
pub struct Links<'a> {
    next: *const u8,
    borrows: PhantomData<&'a ()>,
}

impl Links<'_> {
    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.next.is_null()
    }
}

impl<'a> Iterator for Links<'a> {
    /// Each one's type and, if the tables know that, its members after `pNext`.
    type Item = (vk::StructureType, Option<Struct<'a>>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let start = Some(self.next).filter(|next| !next.is_null())?;
        // SAFETY: each link of a valid chain starts with its type and `pNext`, and is a valid struct of that type.
        unsafe {
            let structure_type = load(start, 0u8);
            self.next = load(start, NEXT);
            let info = StructureInfo::of_type(structure_type);
            let members = info.map(|info| Struct::new(start, &info.fields[1..]));
            Some((vk::StructureType::from_raw(structure_type), members))
        }
    }
}
