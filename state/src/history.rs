//! The buffers and acceleration structures whose addresses an application took, with their lifetimes.

use std::fmt;

use ash::vk;
use serde::{Serialize, Serializer};
use vkpin_format::{Decoder, DeviceAddress, Error, ObjectId, Records, Trace, command, object_kind};

use crate::object::{Kind, Object};
use crate::state::State;

/// How many ended objects are held back, so that they can be handed on in the order of creation.
const BATCH: usize = 1 << 15;

/// How far past an object's end an address is still put down to it.
pub const JUST_BEYOND: u64 = 1 << 20;

/// A type of object, shown as reports name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ObjectKind(pub vk::ObjectType);

impl fmt::Display for ObjectKind {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&object_kind(self.0))
    }
}

impl Serialize for ObjectKind {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// What an object was at some moment.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Life {
    Live,
    Freed,
    NotYetCreated,
}

/// An object that had an address, and a row of `vkpin addresses --json`. Moments are the numbers of calls.
#[derive(Clone, Debug, Serialize)]
pub struct AddressedObject {
    pub kind: ObjectKind,
    pub id: ObjectId,
    /// The last that it was given.
    pub name: Option<String>,
    pub address: DeviceAddress,
    pub size: u64,
    /// None for a sparse buffer.
    pub memory: Option<ObjectId>,
    /// In that memory.
    pub offset: Option<u64>,
    /// The buffer that holds an acceleration structure.
    pub buffer: Option<ObjectId>,
    pub created: u64,
    pub destroyed: Option<u64>,
    /// When its memory was freed, if that came before it was destroyed.
    pub memory_freed: Option<u64>,
    pub unpinnable: Option<String>,
    /// Its usage flags, or its type of acceleration structure.
    #[serde(skip)]
    pub shape: u64,
}

impl AddressedObject {
    /// One of which nothing else is known.
    pub fn new(kind: vk::ObjectType, id: ObjectId, size: u64, created: u64) -> Self {
        Self {
            kind: ObjectKind(kind),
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

    fn of(object: &Object, destroyed: Option<u64>) -> Option<Self> {
        let (address, binding) = (object.address.as_ref()?, object.binding.as_ref());
        let (shape, buffer) = match &object.kind {
            Kind::Buffer(buffer) => (buffer.usage.as_raw(), None),
            Kind::AccelerationStructure(it) => (it.structure_type.as_raw() as u64, Some(it.buffer)),
            _ => return None,
        };
        Some(Self {
            name: object.name.as_deref().map(str::to_owned),
            address: address.value,
            memory: binding.map(|binding| binding.memory),
            offset: binding.map(|binding| binding.offset),
            buffer,
            destroyed,
            memory_freed: (binding.filter(|it| it.bound < address.taken))
                .and_then(|it| it.freed())
                .filter(|&freed| freed > address.taken),
            unpinnable: address.unpinnable.as_deref().map(str::to_owned),
            shape,
            ..Self::new(object.object_type, object.id, object.size(), object.created)
        })
    }

    /// The call after which its address was no longer its own.
    pub fn ended(&self) -> Option<u64> {
        self.memory_freed.or(self.destroyed)
    }

    /// After the call `moment`, or at the end of the trace.
    pub fn life_at(&self, moment: Option<u64>) -> Life {
        let moment = moment.unwrap_or(u64::MAX);
        match self.ended() {
            _ if moment < self.created => Life::NotYetCreated,
            Some(ended) if ended <= moment => Life::Freed,
            _ => Life::Live,
        }
    }
}

impl fmt::Display for AddressedObject {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.kind, self.id)?;
        self.name.iter().try_for_each(|name| write!(formatter, " {name:?}"))
    }
}

/// Yields a trace's addressed objects in batches, each in the order of creation. Its memory follows the
/// live objects, so one that lives long comes in a later batch.
pub struct History {
    /// `None` once the trace has ended, or turned out to be damaged.
    records: Option<Records>,
    decoder: Decoder,
    state: State,
}

impl History {
    pub fn of(trace: &Trace) -> Self {
        Self { records: Some(trace.records()), decoder: Decoder::new(), state: State::default() }
    }

    fn batch(&mut self, mut records: Records) -> Result<Vec<AddressedObject>, Error> {
        let mut batch = Vec::new();
        while let Some(record) = records.read()? {
            // Instances are left out: the objects of a device that was never destroyed outlive the trace.
            let is_wanted = record.tag.command().is_some_and(|it| {
                it.decides_addresses()
                    && !matches!(it, command::CREATE_INSTANCE | command::DESTROY_INSTANCE)
            });
            if is_wanted && let Some(call) = record.parse_call(&mut self.decoder)? {
                self.state.apply(record.number, &call);
                let ended = self.state.ended();
                batch.extend(ended.filter_map(|it| AddressedObject::of(it, Some(record.number))));
            }
            if batch.len() >= BATCH {
                self.records = Some(records);
                return Ok(batch);
            }
        }
        batch.extend(self.state.objects().filter_map(|object| AddressedObject::of(object, None)));
        Ok(batch)
    }
}

impl Iterator for History {
    type Item = Result<Vec<AddressedObject>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let records = self.records.take()?;
        Some(self.batch(records).map(|mut batch| {
            batch.sort_unstable_by_key(|object| object.created);
            batch
        }))
    }
}
