//! Follows calls, and keeps the objects that are alive.

use ash::vk::{self, ObjectType};
use vkpin_format::{Call, CommandId, DeviceAddress, Fact, Ids, ObjectId};
use vkpin_vulkan::command::*;
use vkpin_vulkan::schema::{Level, Role};
use vkpin_vulkan::texels::ImageShape;
use vkpin_vulkan::{Args, parameters as p};

use crate::object::{AccelerationStructure, Address, Binding, Buffer, Freed, Kind, Memory, Object};
use crate::placement::Placement;
use crate::pools::{PoolEffect, Pools};
use crate::table::Table;

/// Whether reports count a call of this core command as a submission.
pub fn is_submission(command: CommandId) -> bool {
    matches!(command, QUEUE_SUBMIT | QUEUE_SUBMIT2 | QUEUE_BIND_SPARSE)
}

/// Whether a call changed anything. Some do although they fail.
#[inline(always)]
pub fn has_effect(call: &Call) -> bool {
    match call.result() {
        _ if call.is_invalid() => false,
        result if result.as_raw() >= 0 => true,
        // Semaphores are waited for even if the window refuses the frame.
        vk::Result::ERROR_OUT_OF_DATE_KHR | vk::Result::ERROR_SURFACE_LOST_KHR
            if call.command() == QUEUE_PRESENT_KHR =>
        {
            true
        }
        // Vulkan counts such work as pending, and it may be what lost the device.
        vk::Result::ERROR_DEVICE_LOST if is_submission(call.command()) => true,
        // Some pipelines of a batch may have been made.
        _ => call.created().is_some(),
    }
}

/// The objects that are alive after the calls that it has been given.
#[derive(Default)]
pub struct State {
    objects: Table,
    pools: Pools<ObjectId>,
    /// The number of the last call.
    now: u64,
    /// The length of all names together, and the length at which no more are kept.
    name_bytes: usize,
    most_name_bytes: Option<usize>,
}

impl State {
    /// A state that leaves objects unnamed while the names that it has take `bytes` or more.
    pub fn with_room_for_names(bytes: usize) -> Self {
        Self { most_name_bytes: Some(bytes), ..Self::default() }
    }

    #[inline(always)]
    pub fn get(&self, id: ObjectId) -> Option<&Object> {
        self.objects.get(id)
    }

    /// The smallest buffer that lies at this place, or else the memory. It takes a look at every object.
    pub fn object_at(&self, memory: ObjectId, offset: u64) -> Option<&Object> {
        let buffers = self.objects().filter(|object| {
            let binding = object.binding.as_ref().filter(|it| it.memory == memory);
            let inside = binding.and_then(|binding| offset.checked_sub(binding.offset));
            matches!(object.kind, Kind::Buffer(_)) && inside.is_some_and(|it| it < object.size())
        });
        buffers.min_by_key(|buffer| (buffer.size(), buffer.id)).or(self.get(memory))
    }

    /// In no particular order.
    pub fn objects(&self) -> impl Iterator<Item = &Object> {
        self.objects.alive()
    }

    /// The objects that the last call ended, those that ended with their parent included.
    #[inline]
    pub fn ended(&self) -> impl ExactSizeIterator<Item = &Object> {
        self.objects.ended()
    }

    /// The buffer that holds an acceleration structure, unless it has been destroyed.
    pub fn buffer_of(&self, structure: &AccelerationStructure) -> Option<&Object> {
        self.get(structure.buffer).filter(|buffer| Some(buffer.created) == structure.buffer_created)
    }

    /// The object whose memory gives an acceleration structure its address: its buffer, or else itself if it can do
    /// without that.
    pub fn storage_of<'a>(&'a self, object: &'a Object) -> Option<&'a Object> {
        let Kind::AccelerationStructure(structure) = &object.kind else { return None };
        self.buffer_of(structure).or(structure.is_from_range.then_some(object))
    }

    /// Follows the call that has this `number` in its trace.
    #[inline(always)]
    pub fn apply(&mut self, number: u64, call: &Call) {
        self.objects.forget_ended(|object| {
            self.name_bytes -= object.name.take().map_or(0, |name| name.len());
        });
        self.now = number;
        if call.info().level != Level::CommandBuffer && has_effect(call) {
            self.follow(call);
        }
    }

    /// Only the frequent commands are inlined, into the code that a replay has for each.
    #[inline(always)]
    fn follow(&mut self, call: &Call) {
        match call.command() {
            CREATE_BUFFER => self.create_buffer(call.args()),
            BIND_BUFFER_MEMORY => {
                let args = call.args::<p::BindBufferMemory>();
                self.bind(args.buffer(), args.memory(), args.memory_offset());
            }
            GET_BUFFER_DEVICE_ADDRESS => {
                let buffer = call.args::<p::GetBufferDeviceAddress>().info().buffer;
                self.note_address(ObjectId::of(buffer), call);
            }
            DESTROY_BUFFER => self.end(call.args::<p::DestroyBuffer>().buffer()),
            _ => self.follow_rarer(call),
        }
    }

    #[inline(never)]
    fn follow_rarer(&mut self, call: &Call) {
        match call.command() {
            CREATE_DEVICE => self.create_device(call),
            GET_SWAPCHAIN_IMAGES_KHR => self.fetch_swapchain_images(call.args()),
            CREATE_RAY_TRACING_PIPELINES_KHR => self.create_ray_tracing_pipelines(call.args()),
            CREATE_ACCELERATION_STRUCTURE_KHR | CREATE_ACCELERATION_STRUCTURE2_KHR => {
                self.create_acceleration_structure(call)
            }
            GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => {
                let info = call.args::<p::GetAccelerationStructureDeviceAddressKHR>().info();
                self.note_address(ObjectId::of(info.acceleration_structure), call);
            }
            BIND_BUFFER_MEMORY2 => {
                for info in call.args::<p::BindBufferMemory2>().bind_infos() {
                    self.bind(
                        ObjectId::of(info.buffer),
                        ObjectId::of(info.memory),
                        info.memory_offset,
                    );
                }
            }
            BIND_IMAGE_MEMORY => {
                let args = call.args::<p::BindImageMemory>();
                self.bind(args.image(), args.memory(), args.memory_offset());
            }
            BIND_IMAGE_MEMORY2 => {
                for info in call.args::<p::BindImageMemory2>().bind_infos() {
                    self.bind(
                        ObjectId::of(info.image),
                        ObjectId::of(info.memory),
                        info.memory_offset,
                    );
                }
            }
            SET_DEBUG_UTILS_OBJECT_NAME_EXT | DEBUG_MARKER_SET_OBJECT_NAME_EXT => self.name(call),
            QUEUE_SUBMIT | QUEUE_SUBMIT2 | QUEUE_BIND_SPARSE | QUEUE_PRESENT_KHR => {
                self.set_fences(call, true)
            }
            ACQUIRE_NEXT_IMAGE_KHR | ACQUIRE_NEXT_IMAGE2_KHR => {
                if matches!(call.result(), vk::Result::SUCCESS | vk::Result::SUBOPTIMAL_KHR) {
                    self.set_fences(call, true);
                }
            }
            // What an imported payload is going to do is not in the trace.
            RESET_FENCES | IMPORT_FENCE_FD_KHR => self.set_fences(call, false),
            _ => self.follow_roles(call),
        }
    }

    /// Creates and ends objects as the roles of the call's handles say. New commands need no more than this.
    fn follow_roles(&mut self, call: &Call) {
        let effect = PoolEffect::of(call.arguments());
        let first = call.handles().first().filter(|first| first.role != Role::Made);
        let device = first.filter(|it| it.object_type == ObjectType::DEVICE).map(|it| it.id);
        let parent = match effect {
            Some(PoolEffect::Fills((_, pool))) => Some(ObjectId(pool)),
            _ => first.map(|first| first.id),
        };
        for slot in call.handles() {
            match slot.role {
                Role::Fetched if self.get(slot.id).is_some() => {}
                Role::Made | Role::Fetched => {
                    let object = Object::new(slot.object_type, slot.id, device, kind_made_by(call));
                    self.insert(Object { parent, ..object });
                }
                Role::Ended => self.end_with_children(slot.id),
                _ => {}
            }
        }
        if let Some(effect) = effect {
            let members =
                call.handles().iter().filter(|slot| matches!(slot.role, Role::Made | Role::Ended));
            let (_, pool) = effect.pool();
            for id in self.pools.apply(effect, members.map(|slot| slot.id)) {
                // One that was freed from the wrong pool may have left its id to another object.
                if self.get(id).is_some_and(|object| object.parent == Some(ObjectId(pool))) {
                    self.end(id);
                }
            }
        }
    }

    /// Adds an object, unless its id is null, as that of a pipeline that could not be made is.
    #[inline(always)]
    fn insert(&mut self, object: Object) {
        if object.id != ObjectId(0) {
            self.objects.insert(Object { created: self.now, ..object });
        }
    }

    #[inline(always)]
    fn end(&mut self, id: ObjectId) {
        self.objects.end(id);
    }

    fn end_with_children(&mut self, id: ObjectId) {
        let Some(object) = self.objects.end(id) else { return };
        if let Kind::Memory(memory) = &object.kind {
            memory.freed.set(Some(self.now));
        }
        if matches!(object.object_type, ObjectType::INSTANCE | ObjectType::DEVICE) {
            let children =
                self.objects().filter(|it| it.parent == Some(id) || it.device == Some(id));
            for (object_type, child) in
                children.map(|it| (it.object_type, it.id)).collect::<Vec<_>>()
            {
                if object_type == ObjectType::DEVICE {
                    self.end_with_children(child);
                } else {
                    self.pools.apply(PoolEffect::Empties((object_type, child.0)), [].into_iter());
                    self.end(child);
                }
            }
        }
    }

    fn create_device(&mut self, call: &Call) {
        let id = call.args::<p::CreateDevice>().device();
        let parent = call.facts().iter().find_map(|fact| match fact {
            Fact::Device { instance, .. } => Some(*instance),
            _ => None,
        });
        self.insert(Object {
            parent,
            ..Object::new(ObjectType::DEVICE, id, Some(id), Kind::Other)
        });
    }

    #[inline(always)]
    fn create_buffer(&mut self, args: Args<p::CreateBuffer, Ids>) {
        let info = args.create_info();
        let is_sparse = info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING);
        let kind =
            Kind::Buffer(Buffer { size: info.size, usage: info.usage_in_force(), is_sparse });
        self.insert(Object::new(ObjectType::BUFFER, args.buffer(), Some(args.device()), kind));
    }

    fn create_acceleration_structure(&mut self, call: &Call) {
        let (Some(placement), Some(id), Some((_, device))) =
            (Placement::of(call), call.created(), call.objects().next())
        else {
            return;
        };
        let structure = AccelerationStructure {
            size: placement.size,
            structure_type: placement.structure_type,
            buffer: placement.buffer,
            buffer_created: self.get(placement.buffer).map(|buffer| buffer.created),
            offset_in_buffer: placement.offset,
            is_from_range: call.command() == CREATE_ACCELERATION_STRUCTURE2_KHR,
            is_requested: call.facts().iter().any(|fact| matches!(fact, Fact::Request(_))),
        };
        let (object_type, kind) =
            (ObjectType::ACCELERATION_STRUCTURE_KHR, Kind::AccelerationStructure(structure));
        let object = Object::new(object_type, id, Some(device), kind);
        self.insert(Object { binding: self.binding_in_buffer(&structure), ..object });
    }

    fn binding_in_buffer(&self, structure: &AccelerationStructure) -> Option<Binding> {
        let binding = self.buffer_of(structure)?.binding.clone()?;
        Some(Binding { offset: binding.offset.checked_add(structure.offset_in_buffer)?, ..binding })
    }

    fn create_ray_tracing_pipelines(&mut self, args: Args<p::CreateRayTracingPipelinesKHR, Ids>) {
        for (info, pipeline) in args.create_infos().iter().zip(args.pipelines()) {
            let libraries = info.library_info().into_iter().flat_map(|list| list.libraries());
            let inherited = libraries.filter_map(|&library| self.get(ObjectId::of(library)));
            let group_count =
                inherited.map(Object::group_count).fold(info.group_count, u32::saturating_add);
            let kind = Kind::RayTracingPipeline { group_count };
            self.insert(Object::new(
                ObjectType::PIPELINE,
                ObjectId::of(pipeline),
                Some(args.device()),
                kind,
            ));
        }
    }

    /// An application may ask several times, and each time for more of them.
    fn fetch_swapchain_images(&mut self, args: Args<p::GetSwapchainImagesKHR, Ids>) {
        let swapchain = args.swapchain();
        let Some(Object { kind: Kind::Swapchain { shape, image_count }, device, .. }) =
            self.objects.get_mut(swapchain)
        else {
            return;
        };
        let images = args.swapchain_images().into_iter().map(ObjectId::of);
        let new: Vec<_> = images.filter(|&id| id != ObjectId(0)).skip(*image_count).collect();
        *image_count += new.len();
        let (shape, device) = (*shape, *device);
        for &id in &new {
            let image = Object::new(ObjectType::IMAGE, id, device, Kind::SwapchainImage(shape));
            self.insert(Object { parent: Some(swapchain), ..image });
        }
        self.pools
            .apply(PoolEffect::Fills((ObjectType::SWAPCHAIN_KHR, swapchain.0)), new.into_iter());
    }

    #[inline(always)]
    fn bind(&mut self, object: ObjectId, memory: ObjectId, offset: u64) {
        let freed = match self.get(memory) {
            Some(Object { kind: Kind::Memory(memory), .. }) => Freed::clone(&memory.freed),
            // An image that is bound to a swapchain has no memory of its own.
            _ if memory == ObjectId(0) => return,
            _ => Freed::new(Some(self.now).into()),
        };
        if let Some(object) = self.objects.get_mut(object) {
            object.binding = Some(Binding { memory, offset, bound: self.now, freed });
        }
    }

    #[inline(always)]
    fn note_address(&mut self, id: ObjectId, call: &Call) {
        let Some(object @ Object { address: None, .. }) = self.objects.get_mut(id) else { return };
        let unpinnable = call.unpinnable_reason().map(Box::from);
        object.address =
            Some(Address { value: DeviceAddress(call.returned()), taken: self.now, unpinnable });
        // Its buffer may have been bound only after it was created.
        if let (Kind::AccelerationStructure(structure), None) = (&object.kind, &object.binding) {
            let structure = *structure;
            let binding = self.binding_in_buffer(&structure);
            if let Some(object) = self.objects.get_mut(id) {
                object.binding = binding;
            }
        }
    }

    fn name(&mut self, call: &Call) {
        if let Some((id, name)) = call.naming()
            && let Some(object) = self.objects.get_mut(id)
        {
            self.name_bytes -= object.name.take().map_or(0, |name| name.len());
            if !name.is_empty() && self.most_name_bytes.is_none_or(|most| self.name_bytes < most) {
                self.name_bytes += object.name.insert(String::from_utf8_lossy(name).into()).len();
            }
        }
    }

    fn set_fences(&mut self, call: &Call, is_due: bool) {
        for id in call.objects_of_type(ObjectType::FENCE) {
            if let Some(Object { kind: kind @ Kind::Fence { .. }, .. }) = self.objects.get_mut(id) {
                *kind = Kind::Fence { is_due };
            }
        }
    }
}

/// For the commands that need only their own create-info.
fn kind_made_by(call: &Call) -> Kind {
    match call.command() {
        ALLOCATE_MEMORY => {
            let info = call.args::<p::AllocateMemory>().allocate_info();
            Kind::Memory(Memory {
                size: info.allocation_size,
                type_index: info.memory_type_index,
                export_types: info.export_types(),
                freed: Freed::default(),
            })
        }
        CREATE_IMAGE => {
            let info = call.args::<p::CreateImage>().create_info();
            Kind::Image(ImageShape { format: info.format, layers: info.array_layers })
        }
        CREATE_SWAPCHAIN_KHR => {
            let info = call.args::<p::CreateSwapchainKHR>().create_info();
            let shape = ImageShape { format: info.image_format, layers: info.image_array_layers };
            Kind::Swapchain { shape, image_count: 0 }
        }
        CREATE_FENCE => {
            let flags = call.args::<p::CreateFence>().create_info().flags;
            Kind::Fence { is_due: flags.contains(vk::FenceCreateFlags::SIGNALED) }
        }
        REGISTER_DEVICE_EVENT_EXT | REGISTER_DISPLAY_EVENT_EXT => Kind::Fence { is_due: false },
        CREATE_QUERY_POOL => Kind::QueryPool {
            query_count: call.args::<p::CreateQueryPool>().create_info().query_count,
        },
        _ => Kind::Other,
    }
}
