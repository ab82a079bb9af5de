//! A real trace, taken apart so that a test can change it.

use std::rc::Rc;

use ash::vk::{self, Handle};
use vkpin_format::{
    Call, CommandId, Decoder, Encoder, Ending, Event, Handles, Ids, Lookup, ObjectId, RawRecord,
    Record, Tag, Trace, Writer, command,
};
use vkpin_tests::{Depth, Driver, TRACE, Test};
use vkpin_vulkan::schema::Role;
use vkpin_vulkan::{AnyArgs, Words};

/// No captured object has this id, or the next few.
pub const FRESH: u64 = 900_000;

#[derive(Clone)]
pub struct Script {
    pub test: Rc<Test>,
    pub records: Vec<(Tag, Vec<u8>)>,
}

struct IdsAsHandles;

impl Handles for IdsAsHandles {
    fn identify(&mut self, _: vk::ObjectType, handle: u64, _: Role) -> Lookup {
        Lookup::Known(ObjectId(handle))
    }
}

/// The callers' pointers lead to live structures of the command's types.
pub fn encode(command: CommandId, given: &[u64], returned: u64) -> Vec<u8> {
    let (mut body, mut arguments) = (Vec::new(), Words::default());
    arguments[..given.len()].copy_from_slice(given);
    // SAFETY: see above.
    let arguments = unsafe { AnyArgs::<Ids>::new(command.canonical(), &arguments) };
    Encoder::call(&mut body, &mut IdsAsHandles, arguments, returned, true);
    body
}

fn encode_with_facts(call: &Call, arguments: &[u64]) -> Vec<u8> {
    let mut body = encode(call.command(), arguments, call.returned());
    call.facts().iter().for_each(|fact| fact.encode(&mut body));
    body
}

pub fn pointer<T>(value: &T) -> u64 {
    std::ptr::from_ref(value).expose_provenance() as u64
}

/// An id, where a structure has a handle.
pub fn handle<H: Handle>(id: u64) -> H {
    H::from_raw(id)
}

impl Script {
    pub fn captured(driver: Driver, depth: Depth, application: &str) -> Self {
        let test = Rc::new(Test::on(driver));
        test.capture(depth, application).ok();
        let mut script = Self { test, records: Vec::new() };
        script.read(TRACE);
        script
    }

    /// Takes the records of a trace in the test's folder.
    pub fn read(&mut self, name: &str) {
        let mut reader = Trace::open(self.test.path(name)).unwrap().records();
        self.records.clear();
        while let Some(record) = reader.read().unwrap() {
            self.records.push((record.tag, record.body.to_vec()));
        }
    }

    /// A full trace on RADV that ends with its device and these still alive: memory `FRESH` of 64 KiB,
    /// and buffer `FRESH + 1` of 4 KiB, which is not bound.
    pub fn with_live_objects() -> Self {
        let mut script = Self::captured(Driver::Radv, Depth::Full, "linked-list");
        script.records.truncate(script.position(command::DESTROY_DEVICE));
        let device = script.device();
        script.allocate(device, FRESH).create_buffer(device, FRESH + 1)
    }

    pub fn position(&self, tag: impl Into<Tag>) -> usize {
        let tag = tag.into();
        let found = self.records.iter().position(|record| record.0 == tag);
        found.unwrap_or_else(|| panic!("the trace has no {}", tag.name()))
    }

    pub fn parse<T>(&self, index: usize, read: impl FnOnce(Record) -> T) -> T {
        let (tag, body) = &self.records[index];
        let raw = RawRecord { number: 0, tag: *tag, body, chunk_offset: 0 };
        read(raw.parse(&mut Decoder::new()).unwrap())
    }

    /// Looks at the first call of `command`.
    pub fn first<T>(&self, command: CommandId, read: impl FnOnce(&mut Call) -> T) -> T {
        self.parse(self.position(command), |record| match record {
            Record::Call(mut call) => read(&mut call),
            _ => unreachable!("a command's tag is that of a call"),
        })
    }

    /// The first object that `command` made or returned.
    pub fn made_by(&self, command: CommandId) -> u64 {
        self.first(command, |call| call.objects().last().unwrap().1.0)
    }

    pub fn device(&self) -> u64 {
        self.made_by(command::CREATE_DEVICE)
    }

    /// The first call of `command`, facts and all, after `change`.
    pub fn changed(&self, command: CommandId, change: impl FnOnce(&mut Call)) -> Vec<u8> {
        self.first(command, |call| {
            change(call);
            encode_with_facts(call, call.arguments().words())
        })
    }

    /// Changes the structure that the first call of `command` takes. What it points to stays alive.
    pub fn edit<T: vk::TaggedStructure + Copy>(
        &self,
        command: CommandId,
        change: impl FnOnce(&mut T),
    ) -> Self {
        let body = self.first(command, |call| {
            let original = call.structures::<T>();
            let mut edited = original.to_vec();
            change(&mut edited[0]);
            let words = call.arguments().words().iter().map(|&word| {
                if word == pointer(&original[0]) { pointer(&edited[0]) } else { word }
            });
            encode_with_facts(call, &words.collect::<Vec<_>>())
        });
        let mut script = self.clone();
        script.records[self.position(command)].1 = body;
        script
    }

    pub fn raw(&self, tag: impl Into<Tag>, body: Vec<u8>) -> Self {
        let mut script = self.clone();
        script.records.push((tag.into(), body));
        script
    }

    pub fn call(&self, command: CommandId, arguments: &[u64]) -> Self {
        self.raw(command, encode(command, arguments, 0))
    }

    pub fn event<E: Event>(&self, event: &E) -> Self {
        let mut body = Vec::new();
        event.encode(&mut body);
        self.raw(E::TAG, body)
    }

    pub fn create<T>(&self, command: CommandId, device: u64, info: &T, id: u64) -> Self {
        self.call(command, &[device, pointer(info), 0, pointer(&id)])
    }

    pub fn allocate(&self, device: u64, id: u64) -> Self {
        let recorded = self.first(command::ALLOCATE_MEMORY, |call| {
            call.structure::<vk::MemoryAllocateInfo>().unwrap().memory_type_index
        });
        let info =
            vk::MemoryAllocateInfo::default().allocation_size(1 << 16).memory_type_index(recorded);
        self.create(command::ALLOCATE_MEMORY, device, &info, id)
    }

    pub fn create_buffer(&self, device: u64, id: u64) -> Self {
        let info =
            vk::BufferCreateInfo::default().size(4096).usage(vk::BufferUsageFlags::STORAGE_BUFFER);
        self.create(command::CREATE_BUFFER, device, &info, id)
    }

    pub fn bind(&self, buffer: u64, memory: u64, offset: u64) -> Self {
        self.call(command::BIND_BUFFER_MEMORY, &[self.device(), buffer, memory, offset])
    }

    /// Adds a second device like the first.
    pub fn create_device(&self, id: u64) -> Self {
        let body = self
            .changed(command::CREATE_DEVICE, |call| call.set_handle(call.handles().len() - 1, id));
        self.raw(command::CREATE_DEVICE, body)
    }

    /// Replaces the test's trace.
    pub fn write(&self) -> &Test {
        let mut writer = Writer::create(self.test.path(TRACE)).unwrap();
        for (tag, body) in &self.records {
            writer.push(*tag, body).unwrap();
            // As in a capture, the start has a chunk of its own.
            if *tag == Tag::START {
                writer.flush().unwrap();
            }
        }
        writer.finish(Ending::Exited(0)).unwrap();
        &self.test
    }

    #[track_caller]
    pub fn is_refused(&self, cause: &str) {
        crate::assert_refused(self.write(), cause);
    }

    /// The control: without its fault, the same trace passes.
    #[track_caller]
    pub fn is_accepted(&self) {
        for order in crate::ORDERS {
            crate::capped(self.write().replay(order)).identical();
        }
    }
}
