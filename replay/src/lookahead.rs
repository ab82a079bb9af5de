//! What the replay needs to know about addresses before it reaches them.

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::command::{
    ALLOCATE_MEMORY, BIND_BUFFER_MEMORY, BIND_BUFFER_MEMORY2, BIND_IMAGE_MEMORY,
    BIND_IMAGE_MEMORY2, DESTROY_BUFFER, GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR,
    GET_BUFFER_DEVICE_ADDRESS,
};
use vkpin_format::{
    Call, CommandId, Decoder, DeviceAddress, Error, Fact, ObjectId, Record, Records, Trace,
};
use vkpin_vulkan::parameters::AllocateMemory;

use crate::progress::Progress;

/// Whether the trace has addresses, and not one that can be asked for again. Reads as far as the first that can.
pub fn is_all_unpinnable(trace: &Trace, progress: &Progress) -> Result<bool, Error> {
    let (mut records, mut decoder, mut has_any) = (trace.records(), Decoder::new(), false);
    while trace.summary().has_addresses()
        && let Some(record) = records.read()?
    {
        progress.set(record.number, record.tag);
        if let Some(GET_BUFFER_DEVICE_ADDRESS | GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR) =
            record.tag.command().map(CommandId::canonical)
            && let Record::Call(call) = record.parse(&mut decoder)?
            && call.took_effect()
        {
            if call.unpinnable_reason().is_none() {
                return Ok(false);
            }
            has_any = true;
        }
    }
    Ok(has_any)
}

/// Damage just ends the search; the main cursor reports it.
fn resources_in_imports(trace: &Trace) -> FxHashSet<ObjectId> {
    let (mut records, mut decoder) = (trace.records(), Decoder::new());
    let (mut imports, mut resources) = (FxHashSet::default(), FxHashSet::default());
    while let Ok(Some(record)) = records.read() {
        let is_wanted = match record.tag.command().map(CommandId::canonical) {
            Some(ALLOCATE_MEMORY) => true,
            Some(
                BIND_BUFFER_MEMORY | BIND_BUFFER_MEMORY2 | BIND_IMAGE_MEMORY | BIND_IMAGE_MEMORY2,
            ) => !imports.is_empty(),
            _ => false,
        };
        let call = is_wanted.then(|| record.parse_call(&mut decoder).ok().flatten()).flatten();
        let Some(call) = call.filter(Call::took_effect) else { continue };
        if call.command() == ALLOCATE_MEMORY {
            let is_import = call.args::<AllocateMemory>().allocate_info().is_import()
                && !call.facts().iter().any(|fact| matches!(fact, Fact::Opaque(_)));
            imports.extend(call.created().filter(|_| is_import));
        }
        // In each binding, the memory follows its resource.
        let bindings = call.handles().windows(2).filter(|pair| {
            matches!(pair[0].object_type, vk::ObjectType::BUFFER | vk::ObjectType::IMAGE)
                && imports.contains(&pair[1].id)
        });
        resources.extend(bindings.map(|pair| pair[0].id));
    }
    resources
}

/// `VK_EXT_buffer_device_address` wants a buffer's address at its creation, and the trace has it later.
///
/// A second cursor, which starts only if it is needed and goes only as far as it must.
pub struct Lookahead<'a> {
    trace: &'a Trace,
    cursor: Option<(Records, Decoder)>,
    /// `None` for a buffer that was destroyed before its address was taken.
    seen: FxHashMap<ObjectId, Option<DeviceAddress>>,
    /// Read when it is first needed.
    in_imports: Option<FxHashSet<ObjectId>>,
}

impl<'a> Lookahead<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        Self { trace, cursor: None, seen: FxHashMap::default(), in_imports: None }
    }

    /// Whether a buffer or image is going to be bound to imported memory.
    pub fn is_in_import(&mut self, resource: ObjectId) -> bool {
        self.in_imports.get_or_insert_with(|| resources_in_imports(self.trace)).remove(&resource)
    }

    /// Damage just ends the search; the main cursor reports it.
    pub fn address_of(&mut self, buffer: ObjectId) -> Option<DeviceAddress> {
        let (records, decoder) =
            self.cursor.get_or_insert_with(|| (self.trace.records(), Decoder::new()));
        while !self.seen.contains_key(&buffer) {
            let record = records.read().ok()??;
            if !record.tag.command().is_some_and(|it| {
                matches!(it.canonical(), GET_BUFFER_DEVICE_ADDRESS | DESTROY_BUFFER)
            }) {
                continue;
            }
            let Record::Call(call) = record.parse(decoder).ok()? else { continue };
            if let Some(info) = call.structure::<vk::BufferDeviceAddressInfo>() {
                let address =
                    call.unpinnable_reason().is_none().then_some(DeviceAddress(call.returned()));
                self.seen.entry(ObjectId::of(info.buffer)).or_insert(address);
            } else if let Some(destroyed) = call.destroyed() {
                self.seen.entry(destroyed).or_insert(None);
            }
        }
        self.seen.remove(&buffer).flatten()
    }
}
