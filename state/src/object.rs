//! What is known of one object. Each moment is the number of a call.

use std::cell::Cell;
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use ash::vk;
use vkpin_format::{DeviceAddress, ObjectId, object_kind};
use vkpin_vulkan::texels::ImageShape;

#[derive(Debug)]
pub struct Object {
    pub id: ObjectId,
    /// A small number that no other live object has, so that whoever follows the state can keep their
    /// own data on each object in an array. It is given to a new object once this one has ended.
    pub index: u32,
    pub object_type: vk::ObjectType,
    /// The object with which it ends. An instance has none.
    pub parent: Option<ObjectId>,
    /// The device that it belongs to, or that it is. An instance and its other children have none.
    pub device: Option<ObjectId>,
    /// This tells it from another object that has had the same id.
    pub created: u64,
    /// The last debug name that it was given, unless that was empty.
    pub name: Option<Box<str>>,
    pub binding: Option<Binding>,
    pub address: Option<Address>,
    pub kind: Kind,
}

/// What later calls depend on, for the types that have any such thing.
#[derive(Debug)]
// A plain tag is quicker to test than one that is hidden in a field.
#[repr(u8)]
pub enum Kind {
    Other,
    Memory(Memory),
    Buffer(Buffer),
    AccelerationStructure(AccelerationStructure),
    Image(ImageShape),
    SwapchainImage(ImageShape),
    /// With the number of its images that the application has fetched.
    Swapchain {
        shape: ImageShape,
        image_count: usize,
    },
    /// It is due if it is signalled, or if some submitted work is going to signal it.
    Fence {
        is_due: bool,
    },
    QueryPool {
        query_count: u32,
    },
    /// The count includes the shader groups of its libraries.
    RayTracingPipeline {
        group_count: u32,
    },
}

/// When an allocation was freed. Its bindings share this, and so learn of it at no cost.
pub(crate) type Freed = Rc<Cell<Option<u64>>>;

#[derive(Debug)]
pub struct Memory {
    pub size: u64,
    pub type_index: u32,
    pub export_types: vk::ExternalMemoryHandleTypeFlags,
    pub(crate) freed: Freed,
}

#[derive(Clone, Copy, Debug)]
pub struct Buffer {
    pub size: u64,
    pub usage: vk::BufferUsageFlags2KHR,
    /// A sparse buffer has its address without any binding.
    pub is_sparse: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct AccelerationStructure {
    pub size: u64,
    pub structure_type: vk::AccelerationStructureTypeKHR,
    /// The buffer that holds it, and when that was created, if it existed.
    pub buffer: ObjectId,
    pub buffer_created: Option<u64>,
    pub offset_in_buffer: u64,
    /// The trace has an address to request for it.
    pub is_requested: bool,
    /// It was created from a range of addresses. Several buffers can have those, so it may outlive this one.
    pub is_from_range: bool,
}

/// Where an object lies in memory. An acceleration structure lies where its buffer does.
#[derive(Clone, Debug)]
pub struct Binding {
    pub memory: ObjectId,
    pub offset: u64,
    pub bound: u64,
    pub(crate) freed: Freed,
}

impl Binding {
    /// When its memory was freed, if it has been.
    #[inline]
    pub fn freed(&self) -> Option<u64> {
        self.freed.get()
    }
}

/// The first address that an object was found to have.
#[derive(Debug)]
pub struct Address {
    pub value: DeviceAddress,
    pub taken: u64,
    /// Why Vulkan gives no way to ask for it again, if it does not.
    pub unpinnable: Option<Box<str>>,
}

/// As reports name it.
impl fmt::Display for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", object_kind(self.object_type), self.id)?;
        self.name.iter().try_for_each(|name| write!(formatter, " {name:?}"))
    }
}

impl Object {
    /// One whose parent is its device. The state gives it its index and its time of creation.
    #[inline(always)]
    pub(crate) fn new(
        object_type: vk::ObjectType,
        id: ObjectId,
        device: Option<ObjectId>,
        kind: Kind,
    ) -> Self {
        let (index, created, parent, name, binding, address) = (0, 0, device, None, None, None);
        Self { id, index, object_type, parent, device, created, name, binding, address, kind }
    }

    /// In bytes, for memory, a buffer or an acceleration structure; otherwise zero.
    #[inline]
    pub fn size(&self) -> u64 {
        match &self.kind {
            Kind::Memory(Memory { size, .. })
            | Kind::Buffer(Buffer { size, .. })
            | Kind::AccelerationStructure(AccelerationStructure { size, .. }) => *size,
            _ => 0,
        }
    }

    /// Those of its bytes in the recording, if it has any and its address was taken.
    pub fn addresses(&self) -> Option<Range<u64>> {
        let start = self.address.as_ref()?.value.0;
        Some(start..start.saturating_add(self.size())).filter(|it| start > 0 && !it.is_empty())
    }

    #[inline]
    pub fn is_sparse(&self) -> bool {
        matches!(self.kind, Kind::Buffer(Buffer { is_sparse: true, .. }))
    }

    /// Whether a driver can give its address: it is sparse, or bound to memory that has not been freed.
    #[inline]
    pub fn has_memory(&self) -> bool {
        self.is_sparse() || self.binding.as_ref().is_some_and(|binding| binding.freed().is_none())
    }

    /// The call after which it can be used: a buffer's binding, or else its creation.
    pub fn ready(&self) -> u64 {
        self.binding.as_ref().map_or(0, |binding| binding.bound).max(self.created)
    }

    pub fn group_count(&self) -> u32 {
        match self.kind {
            Kind::RayTracingPipeline { group_count } => group_count,
            _ => 0,
        }
    }
}
