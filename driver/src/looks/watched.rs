//! An allocation that looks cover.

use std::cell::OnceCell;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::ObjectId;
use vkpin_vulkan::parameters::FreeMemory;

use super::context::Context;
use super::reference::Reference;
use super::tables::Table;
use crate::alias::{Alias, Origin};
use crate::mapping::Mapping;
use crate::shared_bytes::SharedBytes;
use crate::spans::Span;

pub struct Watched {
    pub mapping: Arc<Mapping>,
    pub reference: Reference,
    pub tables: Vec<Table>,
    origin: Origin,
    alias: OnceCell<Option<Alias>>,
    /// The device also writes it through pages that the kernel's tracking does not see.
    pub has_other_mappings: bool,
}

pub type WatchedById = FxHashMap<ObjectId, Watched>;

impl Watched {
    pub fn new(mapping: Arc<Mapping>, origin: Origin) -> Option<Self> {
        let reference = Reference::new(mapping.bytes().size())?;
        let has_other_mappings = !origin.handle_types.is_empty();
        Some(Self {
            mapping,
            reference,
            tables: Vec::new(),
            origin,
            alias: OnceCell::new(),
            has_other_mappings,
        })
    }

    pub fn size(&self) -> usize {
        self.mapping.bytes().size()
    }

    /// These bytes of the driver's mapping.
    pub fn real(&self, span: Span) -> SharedBytes<'_> {
        self.mapping.bytes().part(span.start, span.size())
    }

    /// `None` if the device cannot read it for us.
    pub fn alias(&self, context: &Context) -> Option<&Alias> {
        let usage = vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::STORAGE_BUFFER;
        let (memory, info) =
            ((self.mapping.memory(), self.origin), context.buffer_info(self.size()));
        // SAFETY: the memory is alive while it is mapped, and the looker keeps this until no look in flight uses it.
        let create = || unsafe {
            Alias::new(&context.device, memory, info.usage(usage), context.get_address)
        };
        self.alias.get_or_init(create).as_ref()
    }
}

/// Something that makes this call, for [`Looker::forget`](super::Looker::forget).
///
/// # Safety
/// The call is valid now on `device`, and nothing else is going to make it.
pub unsafe fn free_later(device: &Arc<ash::Device>, call: FreeMemory) -> Box<dyn FnOnce() + Send> {
    // SAFETY: by the caller's word.
    let allocator =
        unsafe { call.p_allocator.cast::<vk::AllocationCallbacks<'static>>().as_ref() }.copied();
    let (device, memory) = (Arc::clone(device), call.memory);
    // SAFETY: likewise, and the looker calls it before the device is destroyed.
    Box::new(move || unsafe { device.free_memory(memory, allocator.as_ref()) })
}
