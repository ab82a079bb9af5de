//! `VK_EXT_buffer_device_address` wants a buffer's address at its creation, and the trace has it later.

use ash::vk;
use rustc_hash::FxHashMap;
use vkpin_format::command::{DESTROY_BUFFER, GET_BUFFER_DEVICE_ADDRESS};
use vkpin_format::{Decoder, DeviceAddress, ObjectId, Record, Records, Trace};

use crate::objects::id_in;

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
                self.seen.entry(id_in(info.buffer)).or_insert(address);
            } else if let Some(destroyed) = call.destroyed() {
                self.seen.entry(destroyed).or_insert(None);
            }
        }
        self.seen.remove(&buffer).flatten()
    }
}
