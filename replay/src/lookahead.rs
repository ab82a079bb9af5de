//! What the replay needs to know about addresses before it reaches them.

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::command::{
    DESTROY_BUFFER, GET_ACCELERATION_STRUCTURE_DEVICE_ADDRESS_KHR, GET_BUFFER_DEVICE_ADDRESS,
};
use vkpin_format::{CommandId, Decoder, DeviceAddress, Error, ObjectId, Record, Records, Trace};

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

/// `VK_EXT_buffer_device_address` wants a buffer's address at its creation, and the trace has it later.
///
/// A second cursor, which starts only if it is needed and goes only as far as it must.
pub struct Lookahead<'a> {
    trace: &'a Trace,
    cursor: Option<(Records, Decoder)>,
    /// `None` for a buffer that was destroyed before its address was taken.
    seen: FxHashMap<ObjectId, Option<DeviceAddress>>,
}

impl<'a> Lookahead<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        Self { trace, cursor: None, seen: FxHashMap::default() }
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
