//! The buffers and acceleration structures whose addresses an application took.

use std::collections::{HashMap, HashSet};
use std::fmt;

use ash::vk::{self, Handle};
use serde::{Serialize, Serializer};
use vkpin_format::{Call, Decoder, DeviceAddress, ObjectId, Record, Trace, command, object_kind};

use crate::error::Result;
use crate::input::Input;

/// How many ended objects are held back, so that they can be handed on in the order of creation.
const BATCH: usize = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kind(pub vk::ObjectType);

impl fmt::Display for Kind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&object_kind(self.0))
    }
}

impl Serialize for Kind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// One object, and a row of `vkpin addresses --json`. Moments are the numbers of calls.
#[derive(Clone, Debug, Serialize)]
pub struct Object {
    pub kind: Kind,
    pub id: ObjectId,
    /// The last that it was given.
    pub name: Option<String>,
    pub address: DeviceAddress,
    pub size: u64,
    /// None for a sparse buffer.
    pub memory: Option<ObjectId>,
    /// In that memory.
    pub offset: Option<u64>,
    /// The buffer that holds a structure.
    pub buffer: Option<ObjectId>,
    pub created: u64,
    pub destroyed: Option<u64>,
    /// When its memory was freed, if that came before it was destroyed.
    pub memory_freed: Option<u64>,
    pub unpinnable: Option<String>,
    /// Its usage flags, or its type of structure.
    #[serde(skip)]
    pub shape: u64,
}

impl Object {
    pub fn new(kind: vk::ObjectType, id: ObjectId, size: u64, created: u64) -> Self {
        Self {
            kind: Kind(kind),
            id,
            name: None,
            address: DeviceAddress(0),
            size,
            memory: None,
            offset: None,
            buffer: None,
            created,
            destroyed: None,
            memory_freed: None,
            unpinnable: None,
            shape: 0,
        }
    }

    /// The call after which its address was no longer its own.
    pub fn ended(&self) -> Option<u64> {
        self.memory_freed.or(self.destroyed)
    }
}

impl fmt::Display for Object {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.kind, self.id)?;
        self.name.iter().try_for_each(|name| write!(formatter, " {name:?}"))
    }
}

/// Hands the objects to `take` in batches, each in the order of creation. Memory follows the live ones.
pub fn stream(
    input: &Input,
    trace: &Trace,
    mut take: impl FnMut(Vec<Object>) -> Result<()>,
) -> Result<()> {
    let (mut records, mut decoder, mut tracker) =
        (trace.records(), Decoder::new(), Tracker::default());
    while let Some(raw) = records.read().map_err(|error| input.failure(error))? {
        if raw.tag.command().is_some_and(|command| command.decides_addresses())
            && let Record::Call(call) =
                raw.parse(&mut decoder).map_err(|error| input.failure(error))?
            && call.took_effect()
        {
            tracker.follow(&call, raw.number);
            if tracker.done.len() >= BATCH {
                take(tracker.batch())?;
            }
        }
    }
    tracker.retire_all(|_| true, None);
    take(tracker.batch())
}

/// All the objects, in the order of creation.
pub fn all(input: &Input, trace: &Trace) -> Result<Vec<Object>> {
    let mut objects = Vec::new();
    stream(input, trace, |batch| {
        objects.extend(batch);
        Ok(())
    })?;
    objects.sort_by_key(|object| object.created);
    Ok(objects)
}

struct Live {
    object: Object,
    device: ObjectId,
    offset_in_buffer: u64,
    has_address: bool,
}

#[derive(Default)]
struct Tracker {
    live: HashMap<ObjectId, Live>,
    /// By allocation: the live objects in it that have an address.
    tenants: HashMap<ObjectId, HashSet<ObjectId>>,
    done: Vec<Object>,
}

impl Tracker {
    fn follow(&mut self, call: &Call, number: u64) -> Option<()> {
        let argument = |index| ObjectId(call.argument(index));
        match call.command() {
            command::CREATE_BUFFER => {
                let info = call.structure::<vk::BufferCreateInfo>()?;
                let wide =
                    call.chained::<vk::BufferCreateInfo, vk::BufferUsageFlags2CreateInfoKHR>();
                let usage = wide.map_or(info.usage.as_raw().into(), |wide| wide.usage.as_raw());
                self.create(call, number, vk::ObjectType::BUFFER, info.size)?.object.shape = usage;
            }
            command::CREATE_ACCELERATION_STRUCTURE_KHR => {
                let info = call.structure::<vk::AccelerationStructureCreateInfoKHR>()?;
                let live = self.create(
                    call,
                    number,
                    vk::ObjectType::ACCELERATION_STRUCTURE_KHR,
                    info.size,
                )?;
                (live.object.buffer, live.offset_in_buffer) = (Some(id(info.buffer)), info.offset);
                live.object.shape = info.ty.as_raw() as u64;
            }
            command::BIND_BUFFER_MEMORY => self.bind(argument(1), argument(2), call.argument(3)),
            command::BIND_BUFFER_MEMORY2 => {
                for info in call.structures::<vk::BindBufferMemoryInfo>() {
                    self.bind(id(info.buffer), id(info.memory), info.memory_offset);
                }
            }
            command::GET_BUFFER_DEVICE_ADDRESS => {
                self.locate(id(call.structure::<vk::BufferDeviceAddressInfo>()?.buffer), call)?;
            }
            command::GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR => {
                let info = call.structure::<vk::AccelerationStructureDeviceAddressInfoKHR>()?;
                self.locate(id(info.acceleration_structure), call)?;
            }
            command::DESTROY_BUFFER | command::DESTROY_ACCELERATION_STRUCTURE_KHR => {
                self.retire(argument(1), Some(number))?;
            }
            command::FREE_MEMORY => {
                for tenant in self.tenants.remove(&argument(1))? {
                    self.live.entry(tenant).and_modify(|it| it.object.memory_freed = Some(number));
                }
            }
            command::DESTROY_DEVICE => {
                self.retire_all(|live| live.device == argument(0), Some(number))
            }
            _ => {
                let (object, name) = call.naming()?;
                let name = (!name.is_empty()).then(|| String::from_utf8_lossy(name).into_owned());
                self.live.get_mut(&object)?.object.name = name;
            }
        }
        Some(())
    }

    fn create(
        &mut self,
        call: &Call,
        number: u64,
        kind: vk::ObjectType,
        size: u64,
    ) -> Option<&mut Live> {
        let object = Object::new(kind, call.created()?, size, number);
        let (id, device) = (object.id, ObjectId(call.argument(0)));
        let live = Live { object, device, offset_in_buffer: 0, has_address: false };
        Some(self.live.entry(id).insert_entry(live).into_mut())
    }

    fn bind(&mut self, buffer: ObjectId, memory: ObjectId, offset: u64) {
        if let Some(live) = self.live.get_mut(&buffer) {
            (live.object.memory, live.object.offset) = (Some(memory), Some(offset));
        }
    }

    /// Notes the first address that an object was found to have.
    fn locate(&mut self, id: ObjectId, call: &Call) -> Option<()> {
        let buffer = self.live.get(&id).filter(|live| !live.has_address)?.object.buffer;
        let storage = buffer.and_then(|buffer| self.live.get(&buffer));
        let storage = storage.and_then(|it| it.object.memory.zip(it.object.offset));
        let live = self.live.get_mut(&id)?;
        if let Some((memory, offset)) = storage {
            live.object.memory = Some(memory);
            live.object.offset = offset.checked_add(live.offset_in_buffer);
        }
        live.has_address = true;
        live.object.address = DeviceAddress(call.returned());
        live.object.unpinnable = call.unpinnable_reason().map(str::to_owned);
        self.tenants.entry(live.object.memory?).or_default().insert(id);
        Some(())
    }

    fn retire(&mut self, id: ObjectId, destroyed: Option<u64>) -> Option<()> {
        let object = self.live.remove(&id).filter(|live| live.has_address)?.object;
        if let Some(tenants) = object.memory.and_then(|memory| self.tenants.get_mut(&memory)) {
            tenants.remove(&id);
        }
        self.done.push(Object { destroyed, ..object });
        Some(())
    }

    fn retire_all(&mut self, is_chosen: impl Fn(&Live) -> bool, destroyed: Option<u64>) {
        let chosen = self.live.values().filter(|live| is_chosen(live));
        for id in chosen.map(|live| live.object.id).collect::<Vec<_>>() {
            self.retire(id, destroyed);
        }
    }

    fn batch(&mut self) -> Vec<Object> {
        self.done.sort_unstable_by_key(|object| object.created);
        std::mem::take(&mut self.done)
    }
}

/// A decoded call has an id in place of each handle.
fn id(handle: impl Handle) -> ObjectId {
    ObjectId(handle.as_raw())
}
