//! An allocation that looks cover.

use std::cell::OnceCell;
use std::sync::Arc;

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::{DeviceAddress, ObjectId};
use vkpin_vulkan::parameters::FreeMemory;

use super::context::Context;
use super::reference::Reference;
use super::tables::Table;
use crate::mapping::Mapping;
use crate::shared_bytes::SharedBytes;
use crate::spans::Span;

/// What binding a buffer of our own to an allocation depends on.
#[derive(Clone, Copy)]
pub struct Origin {
    pub type_index: u32,
    /// Those that it was imported as, or can be exported as.
    pub handle_types: vk::ExternalMemoryHandleTypeFlags,
    /// Then no other buffer may be bound to it.
    pub is_dedicated: bool,
    pub has_address: bool,
}

impl Origin {
    pub fn of(info: &vkpin_vulkan::Valid<vk::MemoryAllocateInfo>) -> Self {
        use ash::vk::Handle;
        let from_file = info.chained::<vk::ImportMemoryFdInfoKHR>().map(|it| it.handle_type);
        let from_host =
            info.chained::<vk::ImportMemoryHostPointerInfoEXT>().map(|it| it.handle_type);
        let dedicated = info.chained::<vk::MemoryDedicatedAllocateInfo>();
        Self {
            type_index: info.memory_type_index,
            handle_types: from_file
                .or(from_host)
                .filter(|it| !it.is_empty())
                .unwrap_or(info.export_types()),
            has_address: (info.chained::<vk::MemoryAllocateFlagsInfo>())
                .is_some_and(|it| it.flags.contains(vk::MemoryAllocateFlags::DEVICE_ADDRESS)),
            is_dedicated: dedicated.is_some_and(|it| !it.buffer.is_null() || !it.image.is_null()),
        }
    }
}

/// A buffer of our own over an allocation, since the application's may lack the usage or be destroyed.
pub struct Alias {
    device: Arc<ash::Device>,
    pub buffer: vk::Buffer,
    /// It may fall short of the allocation's.
    pub size: usize,
    /// That of the allocation, if it has one: the buffer takes none of its own.
    pub address: Option<DeviceAddress>,
}

impl Alias {
    fn new(context: &Context, mapping: &Mapping, origin: Origin) -> Option<Self> {
        let (device, room) = (&context.device, mapping.bytes().size());
        let get_address = context.get_address.filter(|_| origin.has_address);
        let create = |size: usize| {
            let mut external =
                vk::ExternalMemoryBufferCreateInfo::default().handle_types(origin.handle_types);
            let mut usage =
                vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::STORAGE_BUFFER;
            if get_address.is_some() {
                usage |= vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
            }
            let mut info = context.buffer_info(size).usage(usage);
            if !origin.handle_types.is_empty() {
                info = info.push_next(&mut external);
            }
            // SAFETY: the device is alive, and the buffer is new.
            unsafe {
                let buffer = device.create_buffer(&info, None).ok()?;
                let alias = Self { device: Arc::clone(device), buffer, size, address: None };
                Some((alias, device.get_buffer_memory_requirements(buffer)))
            }
        };
        let (mut alias, mut needs) = create(room)?;
        if needs.size as usize > room {
            let (excess, unit) = (needs.size as usize - room, needs.alignment.max(1) as usize);
            let aligned = room / unit * unit;
            let fits = |(_, needs): &(_, vk::MemoryRequirements)| needs.size as usize <= room;
            let sizes = [aligned, aligned.saturating_sub(excess.next_multiple_of(unit))];
            (alias, needs) =
                sizes.into_iter().filter(|&size| size > 0).filter_map(create).find(fits)?;
        }
        if needs.memory_type_bits >> origin.type_index & 1 == 0 {
            return None;
        }
        // SAFETY: the memory is alive while it is mapped, and meets the buffer's needs.
        unsafe {
            device.bind_buffer_memory(alias.buffer, mapping.memory(), 0).ok()?;
            let info = vk::BufferDeviceAddressInfo::default().buffer(alias.buffer);
            alias.address = get_address
                .map(|get| DeviceAddress(get(device.handle(), std::ptr::from_ref(&info).cast())));
        }
        Some(alias)
    }
}

impl Drop for Alias {
    fn drop(&mut self) {
        // SAFETY: the looker keeps it until no look in flight uses it.
        unsafe { self.device.destroy_buffer(self.buffer, None) };
    }
}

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
        let create = || Alias::new(context, &self.mapping, self.origin);
        self.alias.get_or_init(|| (!self.origin.is_dedicated).then(create).flatten()).as_ref()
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
