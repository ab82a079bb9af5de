//! Makes up records, as capture would write them. Nothing checks that they make sense.

use std::ffi::CStr;
use std::ptr::{from_ref, null};

use ash::vk::{self, Handle};
use vkpin_format::{
    Depth, DeviceAddress, Encoder, Ending, Event, Fact, Handles, Ids, Lookup, ObjectId,
    OpaqueAddress, RawRecord, Start, Tag, Trace, Writer,
};
use vkpin_vulkan::schema::Role;
use vkpin_vulkan::{Args, Command, parameters as p};

use crate::stand_in;

/// Each recording begins with these two, so a test's own ids begin at 10.
pub const INSTANCE: u64 = 1;
pub const DEVICE: u64 = 3;
const PHYSICAL_DEVICE: u64 = 2;

struct IdsAsHandles;

impl Handles for IdsAsHandles {
    fn identify(&mut self, _: vk::ObjectType, handle: u64, _: Role) -> Lookup {
        Lookup::Known(ObjectId(handle))
    }
}

fn handle<H: Handle>(id: u64) -> H {
    H::from_raw(id)
}

fn input<T, U>(value: &T) -> *const U {
    from_ref(value).cast()
}

/// The encoder only reads an output.
fn output<H>(id: &u64) -> *mut H {
    from_ref(id).cast_mut().cast()
}

/// Each method adds one record and returns its number. Objects are given by their ids.
#[derive(Clone)]
pub struct Recording {
    records: Vec<(Tag, Vec<u8>)>,
    /// The device on which the next calls are made.
    pub device: u64,
}

/// Adds a call on the current device.
macro_rules! call {
    ($self:ident, $command:ident { $($field:ident: $value:expr),* $(,)? } $(, $returned:expr)?) => {{
        let parameters = p::$command { device: handle($self.device), $($field: $value),* };
        // SAFETY: each method points only to its own locals, and to as many as its counts say.
        $self.push(unsafe { Args::new(parameters) }, 0 $(+ $returned)?)
    }};
}

impl Default for Recording {
    /// A full trace with an instance and a device, on the GPU that the stand-in has.
    fn default() -> Self {
        let mut recording = Self { records: Vec::new(), device: DEVICE };
        recording.event(&Start { depth: Depth::Full, ..Start::default() });
        let info = vk::InstanceCreateInfo::default();
        let parameters = p::CreateInstance {
            p_create_info: input(&info),
            p_allocator: null(),
            p_instance: output(&INSTANCE),
        };
        // SAFETY: both pointers lead to one element.
        recording.push(unsafe { Args::new(parameters) }, 0);
        recording.create_device(DEVICE);
        recording
    }
}

impl Recording {
    pub(crate) fn push<C: Command>(&mut self, args: Args<C, Ids>, returned: u64) -> u64 {
        let mut body = Vec::new();
        Encoder::call(&mut body, &mut IdsAsHandles, args, returned, true);
        self.records.push((C::ID.into(), body));
        self.last()
    }

    fn last(&self) -> u64 {
        self.records.len() as u64 - 1
    }

    pub fn event<E: Event>(&mut self, event: &E) -> u64 {
        let mut body = Vec::new();
        event.encode(&mut body);
        self.records.push((E::TAG, body));
        self.last()
    }

    /// Adds to the last call.
    pub fn fact(&mut self, fact: Fact) -> u64 {
        fact.encode(&mut self.records.last_mut().unwrap().1);
        self.last()
    }

    pub fn opaque(&mut self, opaque: u64) -> u64 {
        self.fact(Fact::Opaque(OpaqueAddress(opaque)))
    }

    /// Changes what the last call returned, which must be a `VkResult`.
    pub fn returned(&mut self, result: vk::Result) -> u64 {
        self.records.last_mut().unwrap().1[..4].copy_from_slice(&result.as_raw().to_le_bytes());
        self.last()
    }

    pub fn create_device(&mut self, id: u64) -> u64 {
        let info = vk::DeviceCreateInfo::default();
        let parameters = p::CreateDevice {
            physical_device: handle(PHYSICAL_DEVICE),
            p_create_info: input(&info),
            p_allocator: null(),
            p_device: output(&id),
        };
        // SAFETY: both pointers lead to one element.
        self.push(unsafe { Args::new(parameters) }, 0);
        self.fact(Fact::Device { instance: ObjectId(INSTANCE), info: stand_in::gpu().into() })
    }

    pub fn destroy_device(&mut self) -> u64 {
        call!(self, DestroyDevice { p_allocator: null() })
    }

    pub fn destroy_instance(&mut self) -> u64 {
        let parameters = p::DestroyInstance { instance: handle(INSTANCE), p_allocator: null() };
        // SAFETY: it points to nothing.
        self.push(unsafe { Args::new(parameters) }, 0)
    }

    pub fn allocate(&mut self, id: u64, size: u64) -> u64 {
        let info = vk::MemoryAllocateInfo::default().allocation_size(size);
        call!(
            self,
            AllocateMemory {
                p_allocate_info: input(&info),
                p_allocator: null(),
                p_memory: output(&id)
            }
        )
    }

    pub fn free(&mut self, id: u64) -> u64 {
        call!(self, FreeMemory { memory: handle(id), p_allocator: null() })
    }

    pub fn create_buffer(&mut self, id: u64, size: u64) -> u64 {
        self.create_buffer_with(id, size, vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY)
    }

    pub fn create_buffer_with(&mut self, id: u64, size: u64, flags: vk::BufferCreateFlags) -> u64 {
        let usage = vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let info = vk::BufferCreateInfo::default().size(size).usage(usage).flags(flags);
        call!(
            self,
            CreateBuffer {
                p_create_info: input(&info),
                p_allocator: null(),
                p_buffer: output(&id)
            }
        )
    }

    pub fn destroy_buffer(&mut self, id: u64) -> u64 {
        call!(self, DestroyBuffer { buffer: handle(id), p_allocator: null() })
    }

    pub fn bind(&mut self, buffer: u64, memory: u64, offset: u64) -> u64 {
        call!(
            self,
            BindBufferMemory {
                buffer: handle(buffer),
                memory: handle(memory),
                memory_offset: offset
            }
        )
    }

    pub fn buffer_address(&mut self, id: u64, address: u64) -> u64 {
        let info = vk::BufferDeviceAddressInfo::default().buffer(handle(id));
        call!(self, GetBufferDeviceAddress { p_info: input(&info) }, address)
    }

    /// A generic one, at an offset and with a size.
    pub fn create_acceleration_structure(
        &mut self,
        id: u64,
        buffer: u64,
        [offset, size]: [u64; 2],
    ) -> u64 {
        let info = vk::AccelerationStructureCreateInfoKHR::default()
            .ty(vk::AccelerationStructureTypeKHR::GENERIC)
            .buffer(handle(buffer))
            .offset(offset)
            .size(size);
        call!(
            self,
            CreateAccelerationStructureKHR {
                p_create_info: input(&info),
                p_allocator: null(),
                p_acceleration_structure: output(&id),
            }
        )
    }

    pub fn acceleration_structure_address(&mut self, id: u64, address: DeviceAddress) -> u64 {
        let info = vk::AccelerationStructureDeviceAddressInfoKHR::default()
            .acceleration_structure(handle(id));
        call!(self, GetAccelerationStructureDeviceAddressKHR { p_info: input(&info) }, address.0)
    }

    pub fn name_buffer(&mut self, id: u64, name: &CStr) -> u64 {
        let info = vk::DebugUtilsObjectNameInfoEXT::default()
            .object_handle(handle::<vk::Buffer>(id))
            .object_name(name);
        call!(self, SetDebugUtilsObjectNameEXT { p_name_info: input(&info) })
    }

    pub fn create_command_pool(&mut self, id: u64) -> u64 {
        let info = vk::CommandPoolCreateInfo::default();
        call!(
            self,
            CreateCommandPool {
                p_create_info: input(&info),
                p_allocator: null(),
                p_command_pool: output(&id)
            }
        )
    }

    pub fn destroy_command_pool(&mut self, id: u64) -> u64 {
        call!(self, DestroyCommandPool { command_pool: handle(id), p_allocator: null() })
    }

    pub fn allocate_command_buffers(&mut self, pool: u64, ids: &[u64]) -> u64 {
        let info = vk::CommandBufferAllocateInfo::default()
            .command_pool(handle(pool))
            .command_buffer_count(ids.len() as u32);
        call!(
            self,
            AllocateCommandBuffers {
                p_allocate_info: input(&info),
                p_command_buffers: ids.as_ptr().cast_mut().cast()
            }
        )
    }

    pub fn free_command_buffers(&mut self, pool: u64, ids: &[u64]) -> u64 {
        call!(
            self,
            FreeCommandBuffers {
                command_pool: handle(pool),
                command_buffer_count: ids.len() as u32,
                p_command_buffers: ids.as_ptr().cast(),
            }
        )
    }

    pub fn fill_buffer(&mut self, command_buffer: u64, buffer: u64) -> u64 {
        let parameters = p::CmdFillBuffer {
            command_buffer: handle(command_buffer),
            dst_buffer: handle(buffer),
            dst_offset: 0,
            size: vk::WHOLE_SIZE,
            data: 0,
        };
        // SAFETY: it has no pointers.
        self.push(unsafe { Args::new(parameters) }, 0)
    }

    pub fn create_fence(&mut self, id: u64, flags: vk::FenceCreateFlags) -> u64 {
        let info = vk::FenceCreateInfo::default().flags(flags);
        call!(
            self,
            CreateFence { p_create_info: input(&info), p_allocator: null(), p_fence: output(&id) }
        )
    }

    pub fn reset_fence(&mut self, id: u64) -> u64 {
        call!(self, ResetFences { fence_count: 1, p_fences: input(&id) })
    }

    pub fn poll_fence(&mut self, id: u64) -> u64 {
        call!(self, GetFenceStatus { fence: handle(id) })
    }

    /// Adds `count` calls on buffers and memory, as a correct application could make them. Ids are
    /// never used twice. An address is its memory's id times 2^32, plus its offset.
    pub fn add_random_calls(&mut self, seed: u64, count: usize) {
        let (mut random, mut next_id) = (fastrand::Rng::with_seed(seed), 10..);
        let mut memories = Vec::new();
        // Each with its memory and offset, once it is bound.
        let mut buffers = Vec::<(u64, Option<(u64, u64)>)>::new();
        let end = self.records.len() + count;
        while self.records.len() < end {
            let memory = (!memories.is_empty()).then(|| random.usize(..memories.len()));
            let buffer = (!buffers.is_empty()).then(|| random.usize(..buffers.len()));
            match (random.u8(..16), memory, buffer.map(|index| (index, buffers[index]))) {
                (0..2, ..) => {
                    let id = next_id.next().unwrap();
                    memories.push(id);
                    self.allocate(id, 1 << 16);
                    self.opaque(id << 32);
                }
                (2, Some(memory), _) => _ = self.free(memories.swap_remove(memory)),
                (3..6, ..) => {
                    let id = next_id.next().unwrap();
                    buffers.push((id, None));
                    self.create_buffer(id, 256);
                }
                (6..8, _, Some((index, _))) => {
                    _ = self.destroy_buffer(buffers.swap_remove(index).0)
                }
                (8, _, Some((_, (id, _)))) => {
                    _ = self.name_buffer(id, [c"a", c"b", c""][random.usize(..3)])
                }
                (9.., Some(memory), Some((index, (id, None)))) => {
                    let (memory, offset) = (memories[memory], random.u64(..256) * 256);
                    buffers[index].1 = Some((memory, offset));
                    self.bind(id, memory, offset);
                }
                (9.., _, Some((_, (id, Some((memory, offset)))))) if memories.contains(&memory) => {
                    self.buffer_address(id, (memory << 32) + offset);
                }
                _ => {}
            }
        }
    }

    pub fn records(&self) -> impl Iterator<Item = RawRecord<'_>> {
        let numbered = (0..).zip(&self.records);
        numbered.map(|(number, (tag, body))| RawRecord { number, tag: *tag, body, chunk_offset: 0 })
    }

    /// Writes the records to a file, which is gone once the result is.
    pub fn trace(&self) -> Trace {
        let file = tempfile::NamedTempFile::new().unwrap();
        let mut writer = Writer::create(file.path()).unwrap();
        self.records.iter().for_each(|(tag, body)| writer.push(*tag, body).unwrap());
        writer.finish(Ending::Exited(0)).unwrap();
        Trace::open(file.path()).unwrap()
    }
}
