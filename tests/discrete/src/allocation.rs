//! One allocation, and what the host sees of it.

use std::io;
use std::ops::Range;

use ash::vk;

use crate::cache::Cache;
use crate::counts::{self, Count};
use crate::pages::{Substitute, View};
use crate::reads::Counted;
use crate::types::{ATOM, Type};

/// Who provided an allocation's bytes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Driver,
    /// The emulation layer, whose pages may be private.
    Arena,
    HostPointer,
}

#[derive(Clone, Copy)]
pub enum Direction {
    Flush,
    Invalidate,
}

pub struct Allocation {
    memory_type: Type,
    origin: Origin,
    /// Where lavapipe reads and writes it. Empty if the host cannot.
    device: Range<usize>,
    mapping: Option<Mapping>,
    cache: Option<Cache>,
    _substitute: Option<Substitute>,
}

struct Mapping {
    offsets: Range<usize>,
    window: Window,
}

/// What a mapping's pointer points into.
enum Window {
    Plain(View),
    Counted(Counted),
    /// Something that outlives the mapping, by its address.
    Lasting(usize),
}

impl Allocation {
    pub fn device_only() -> Self {
        let (memory_type, origin) = (Type::DeviceOnly, Origin::Driver);
        Self { memory_type, origin, device: 0..0, mapping: None, cache: None, _substitute: None }
    }

    /// # Safety
    /// `device` is lavapipe's mapping of all of a new allocation of that origin. The result is dropped just before
    /// the allocation is freed.
    pub unsafe fn host_visible(
        memory_type: Type,
        origin: Origin,
        device: Range<usize>,
    ) -> io::Result<Self> {
        let is_coherent = memory_type != Type::NonCoherent;
        // Now and not when it is mapped, for by then the device may be writing to it.
        let is_private = is_coherent && origin == Origin::Arena && View::of(&device).is_err();
        // SAFETY: the arena hands out whole pages of zeros, and the caller promises the rest.
        let (_substitute, cache) = unsafe {
            (
                is_private.then(|| Substitute::new(&device)).transpose()?,
                (!is_coherent).then(|| Cache::new(&device)).transpose()?,
            )
        };
        Ok(Self { memory_type, origin, device, mapping: None, cache, _substitute })
    }

    /// Gives the address of the byte at `offset`.
    pub fn map(&mut self, offset: u64, size: u64) -> Result<usize, String> {
        if self.memory_type == Type::DeviceOnly {
            return Err("the memory is not host-visible".into());
        }
        if self.mapping.is_some() {
            return Err("the memory is mapped already".into());
        }
        let offsets = within(&(0..self.device.len()), offset, size, "allocation")?;
        let window = self.open_window().map_err(|error| format!("cannot map it: {error}"))?;
        let start = match &window {
            Window::Plain(view) => view.bytes().start,
            Window::Counted(counted) => counted.view().bytes().start,
            Window::Lasting(start) => *start,
        };
        Ok(start + self.mapping.insert(Mapping { offsets, window }).offsets.start)
    }

    fn open_window(&self) -> io::Result<Window> {
        Ok(match &self.cache {
            Some(cache) => Window::Lasting(cache.start()),
            None if self.origin == Origin::HostPointer => Window::Lasting(self.device.start),
            None if self.memory_type.is_uncached() && counts::are_wanted() => {
                Window::Counted(Counted::new(View::of(&self.device)?)?)
            }
            None => Window::Plain(View::of(&self.device)?),
        })
    }

    pub fn unmap(&mut self) -> Result<(), String> {
        self.mapping.take().map(|it| drop(it.window)).ok_or("the memory is not mapped".into())
    }

    /// Vulkan's rules for the range hold for coherent memory too.
    pub fn transfer(&mut self, direction: Direction, offset: u64, size: u64) -> Result<(), String> {
        let mapping = self.mapping.as_ref().ok_or("the memory is not mapped")?;
        let range = within(&mapping.offsets, offset, size, "mapping")?;
        let ends_well = range.end.is_multiple_of(ATOM) || range.end == self.device.len();
        if !range.start.is_multiple_of(ATOM) || !ends_well {
            return Err(format!("bytes {range:?} break the nonCoherentAtomSize of {ATOM}"));
        }
        let Some(cache) = &mut self.cache else { return Ok(()) };
        let (count, outcome) = match direction {
            Direction::Flush => (Count::Flushed, cache.flush(range.clone())),
            Direction::Invalidate => (Count::Invalidated, cache.invalidate(range.clone())),
        };
        count.add(range.len());
        outcome.map_err(|error| format!("cannot tell which pages were written: {error}"))
    }
}

/// The range that an offset and a size stand for, which must lie in `bounds`.
fn within(bounds: &Range<usize>, offset: u64, size: u64, of: &str) -> Result<Range<usize>, String> {
    let end =
        if size == vk::WHOLE_SIZE { bounds.end } else { offset.saturating_add(size) as usize };
    let range = offset as usize..end;
    match bounds.contains(&range.start) && end <= bounds.end {
        true => Ok(range),
        false => Err(format!("bytes {range:?} are outside the {of}, which has {bounds:?}")),
    }
}
