//! Where buffers, images and acceleration structures lie in memory.

use std::ops::Range;

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_vulkan::Valid;
use vkpin_vulkan::texels::ImageShape;

use super::extents::QueryPool;
use crate::address_map::AddressMap;

/// A byte, as a command names it.
#[derive(Clone, Copy)]
pub enum Place {
    Buffer(vk::Buffer, u64),
    Address(u64),
}

/// Bytes of one allocation.
#[derive(Clone)]
pub struct Span {
    pub memory: vk::DeviceMemory,
    pub range: Range<u64>,
    /// They were found through a buffer that pointers can reach.
    pub has_address: bool,
}

/// Why something has no [`Span`].
#[derive(Clone, Copy)]
pub enum Missing {
    /// It has ended, or is a swapchain's. A descriptor that is never used may name such a thing.
    Gone,
    /// It is sparse or disjoint, or its binding was not seen.
    Unfollowed,
    /// No buffer is known to have the address.
    Address,
}

/// A resource can outlive its memory, whose handle is then used again. The serial number tells the two apart.
#[derive(Clone, Copy)]
struct Binding {
    memory: vk::DeviceMemory,
    serial: u64,
    offset: u64,
}

struct Buffer {
    size: u64,
    has_address: bool,
    is_address_known: bool,
    binding: Option<Binding>,
}

pub struct Image {
    pub shape: ImageShape,
    pub is_tiled: bool,
    /// With its size.
    binding: Result<(Binding, u64), Missing>,
    is_in_pieces: bool,
}

struct Structure {
    place: Place,
    size: u64,
    /// One that was made from an address can outlive its buffer.
    binding: Option<Binding>,
}

#[derive(Default)]
pub struct Resources {
    serials: FxHashMap<vk::DeviceMemory, u64>,
    last_serial: u64,
    buffers: FxHashMap<vk::Buffer, Buffer>,
    addresses: AddressMap,
    images: FxHashMap<vk::Image, Image>,
    storage_images: FxHashSet<vk::Image>,
    swapchains: FxHashMap<vk::SwapchainKHR, (ImageShape, FxHashSet<vk::Image>)>,
    structures: FxHashMap<vk::AccelerationStructureKHR, Structure>,
    pub buffer_views: FxHashMap<vk::BufferView, (Place, u64)>,
    pub image_views: FxHashMap<vk::ImageView, vk::Image>,
    pub framebuffers: FxHashMap<vk::Framebuffer, Vec<vk::ImageView>>,
    pub query_pools: FxHashMap<vk::QueryPool, QueryPool>,
    /// Of any subpass so far. A query in a subpass takes an index for each view.
    pub most_views: u32,
    /// Write sets also name the objects.
    pub is_by_object: bool,
}

impl Resources {
    fn binding(&mut self, memory: vk::DeviceMemory, offset: u64) -> Binding {
        self.last_serial += 1;
        Binding { memory, serial: *self.serials.entry(memory).or_insert(self.last_serial), offset }
    }

    fn span_at(&self, at: Binding, size: u64, has_address: bool) -> Result<Span, Missing> {
        let Binding { memory, serial, offset } = at;
        let span = Span { memory, range: offset..offset.saturating_add(size), has_address };
        (self.serials.get(&memory) == Some(&serial)).then_some(span).ok_or(Missing::Gone)
    }

    pub fn free(&mut self, memory: vk::DeviceMemory) {
        self.serials.remove(&memory);
    }

    pub fn add_buffer(&mut self, buffer: vk::Buffer, info: &Valid<vk::BufferCreateInfo>) {
        let has_address =
            info.usage_in_force().contains(vk::BufferUsageFlags2KHR::SHADER_DEVICE_ADDRESS);
        let new = Buffer { size: info.size, has_address, is_address_known: false, binding: None };
        self.buffers.insert(buffer, new);
    }

    pub fn bind_buffer(&mut self, buffer: vk::Buffer, memory: vk::DeviceMemory, offset: u64) {
        let binding = self.binding(memory, offset);
        self.buffers.entry(buffer).and_modify(|it| it.binding = Some(binding));
    }

    pub fn set_address(&mut self, buffer: vk::Buffer, address: u64) {
        let unknown = self.buffers.get_mut(&buffer).filter(|it| !it.is_address_known);
        if let Some(it) = unknown.filter(|_| address != 0) {
            it.is_address_known = true;
            self.addresses.insert(buffer, address..address.saturating_add(it.size));
        }
    }

    pub fn remove_buffer(&mut self, buffer: vk::Buffer) {
        if self.buffers.remove(&buffer).is_some_and(|it| it.is_address_known) {
            self.addresses.remove(buffer);
        }
    }

    /// So many bytes from `place` on. `WHOLE_SIZE` means the rest of the buffer.
    pub fn span(&self, place: Place, size: u64) -> Result<Span, Missing> {
        match place {
            Place::Buffer(buffer, offset) => {
                let buffer = self.buffers.get(&buffer).ok_or(Missing::Gone)?;
                let mut at = buffer.binding.ok_or(Missing::Unfollowed)?;
                let offset = offset.min(buffer.size);
                at.offset = at.offset.saturating_add(offset);
                self.span_at(at, size.min(buffer.size - offset), buffer.has_address)
            }
            Place::Address(address) => {
                let is_rest = size == vk::WHOLE_SIZE;
                let mut found = (self.addresses.holders(address, if is_rest { 1 } else { size }))
                    .map(|(buffer, offset)| self.span(Place::Buffer(buffer, offset), size))
                    .filter(|span| !matches!(span, Err(Missing::Gone)));
                let best = match is_rest {
                    true => found.max_by_key(|it| it.as_ref().map_or(0, |span| span.range.end)),
                    false => found.next(),
                };
                best.unwrap_or(Err(Missing::Address))
            }
        }
    }

    /// The same bytes, in the offsets of a buffer that has them.
    pub fn in_buffer(&self, place: Place, size: u64) -> Option<(vk::Buffer, Range<u64>)> {
        let bytes = |(buffer, offset): (vk::Buffer, u64)| {
            let end = self.buffers.get(&buffer)?.size.min(offset.saturating_add(size));
            (offset < end).then_some((buffer, offset..end))
        };
        match place {
            Place::Buffer(buffer, offset) => bytes((buffer, offset)),
            Place::Address(address) => {
                let needed = if size == vk::WHOLE_SIZE { 1 } else { size };
                let holders = self.addresses.holders(address, needed).filter_map(bytes);
                holders.max_by_key(|(buffer, bytes)| (bytes.end - bytes.start, *buffer))
            }
        }
    }

    /// Those that a pointer can reach, in no order.
    pub fn addressed_buffers(&self) -> impl Iterator<Item = vk::Buffer> {
        self.buffers.iter().filter(|(_, it)| it.is_address_known).map(|(&buffer, _)| buffer)
    }

    pub fn add_image(&mut self, image: vk::Image, info: &Valid<vk::ImageCreateInfo>) {
        use vk::ImageCreateFlags as Flags;
        let is_in_pieces =
            info.flags_in_force().intersects(Flags::SPARSE_BINDING | Flags::DISJOINT);
        let swapchain = info.chained::<vk::ImageSwapchainCreateInfoKHR>().map(|it| it.swapchain);
        let is_presentable = swapchain.is_some_and(|it| it != vk::SwapchainKHR::null());
        let new = Image {
            shape: ImageShape { format: info.format, layers: info.array_layers },
            is_tiled: info.tiling == vk::ImageTiling::OPTIMAL,
            binding: Err(if is_presentable { Missing::Gone } else { Missing::Unfollowed }),
            is_in_pieces,
        };
        self.images.insert(image, new);
        if info.usage_in_force().contains(vk::ImageUsageFlags::STORAGE) {
            self.storage_images.insert(image);
        }
    }

    pub fn bind_image(&mut self, image: vk::Image, memory: vk::DeviceMemory, range: Range<u64>) {
        let binding = self.binding(memory, range.start);
        if let Some(image) = self.images.get_mut(&image).filter(|it| !it.is_in_pieces) {
            image.binding = Ok((binding, range.end.saturating_sub(range.start)));
        }
    }

    pub fn remove_image(&mut self, image: vk::Image) {
        self.images.remove(&image);
        self.storage_images.remove(&image);
    }

    pub fn image(&self, image: vk::Image) -> Option<&Image> {
        self.images.get(&image)
    }

    pub fn span_of_image(&self, image: &Image) -> Result<Span, Missing> {
        let (binding, size) = image.binding?;
        self.span_at(binding, size, false)
    }

    /// Without those that still wait for their memory.
    pub fn storage_images(&self) -> impl Iterator<Item = vk::Image> {
        let is_usable = |it: &Image| it.is_in_pieces || it.binding.is_ok();
        self.storage_images.iter().copied().filter(move |&it| self.image(it).is_some_and(is_usable))
    }

    pub fn add_swapchain(&mut self, handle: vk::SwapchainKHR, info: &vk::SwapchainCreateInfoKHR) {
        let shape = ImageShape { format: info.image_format, layers: info.image_array_layers };
        self.swapchains.insert(handle, (shape, FxHashSet::default()));
    }

    /// They have no memory, but their format tells how long a copy of them is.
    pub fn add_swapchain_images(&mut self, swapchain: vk::SwapchainKHR, images: &[vk::Image]) {
        let Some((shape, known)) = self.swapchains.get_mut(&swapchain) else { return };
        known.extend(images);
        for &image in images {
            let binding = Err(Missing::Gone);
            let new = Image { shape: *shape, is_tiled: true, binding, is_in_pieces: false };
            self.images.insert(image, new);
        }
    }

    pub fn remove_swapchain(&mut self, swapchain: vk::SwapchainKHR) {
        for image in self.swapchains.remove(&swapchain).into_iter().flat_map(|it| it.1) {
            // A retired swapchain may have given up the image, and an ordinary one have its handle.
            if self.image(image).is_some_and(|it| matches!(it.binding, Err(Missing::Gone))) {
                self.remove_image(image);
            }
        }
    }

    pub fn add_structure(&mut self, handle: vk::AccelerationStructureKHR, place: Place, size: u64) {
        let binding = self.span(place, size).ok().map(|it| self.binding(it.memory, it.range.start));
        self.structures.insert(handle, Structure { place, size, binding });
    }

    pub fn span_of_structure(&self, handle: vk::AccelerationStructureKHR) -> Result<Span, Missing> {
        let it = self.structures.get(&handle).ok_or(Missing::Gone)?;
        match it.binding {
            Some(binding) => self.span_at(binding, it.size, true),
            None => self.span(it.place, it.size),
        }
    }

    pub fn remove_structure(&mut self, handle: vk::AccelerationStructureKHR) {
        self.structures.remove(&handle);
    }
}
