//! Addresses: each must be the recorded one, and must keep the rules of the specification.

use vkpin_format::DeviceAddress;
use vkpin_state::{AccelerationStructure, Object};

use super::findings::{Findings, Subject};
use crate::report::MismatchKind;

const ACCELERATION_STRUCTURE_ALIGNMENT: u64 = 256;

impl Findings {
    #[inline]
    pub fn compare_address(
        &mut self,
        subject: Subject,
        is_requested: bool,
        both: [DeviceAddress; 2],
    ) {
        let [recorded, replayed] = both.map(|address| address.0.to_le_bytes());
        self.compare_pinned(MismatchKind::Address, subject, is_requested, [&recorded, &replayed]);
    }

    #[inline]
    pub fn check_alignment(&mut self, subject: Subject, address: DeviceAddress, alignment: u64) {
        if address.0 == 0 {
            self.broken_rule(subject, address, "the address is zero".to_owned());
        } else if !address.0.is_multiple_of(alignment.max(1)) {
            self.broken_rule(
                subject,
                address,
                format!("the address {address} is not aligned to {alignment} bytes"),
            );
        }
    }

    /// For the first address of an acceleration structure.
    pub fn check_acceleration_structure(
        &mut self,
        subject: Subject,
        (object, structure): (&Object, &AccelerationStructure),
        address: DeviceAddress,
    ) {
        // Mesa 25.0 lets a storage buffer be bound at a multiple of 64, and its acceleration structures then
        // lie as the buffer does. That is so without vkpin too, and no reason to fail a replay.
        let buffer_offset =
            object.binding.as_ref().map_or(0, |it| it.offset - structure.offset_in_buffer);
        let inherited = buffer_offset % ACCELERATION_STRUCTURE_ALIGNMENT;
        if inherited != 0 && address.0 % ACCELERATION_STRUCTURE_ALIGNMENT == inherited {
            self.note("some structures are not 256-aligned as Vulkan promises, because the driver accepts a smaller alignment for their buffers");
        } else {
            self.check_alignment(subject, address, ACCELERATION_STRUCTURE_ALIGNMENT);
        }
        let base = DeviceAddress(address.0.wrapping_sub(structure.offset_in_buffer));
        if structure.structure_type == ash::vk::AccelerationStructureTypeKHR::GENERIC
            && *self.generic_bases.entry(structure.buffer).or_insert(base) != base
        {
            let rule = format!(
                "generic structures in buffer {} do not differ by their offsets",
                structure.buffer
            );
            self.broken_rule(subject, address, rule);
        }
    }

    #[cold]
    fn broken_rule(&mut self, subject: Subject, address: DeviceAddress, rule: String) {
        self.mismatch(MismatchKind::Invariant, subject, rule, |mismatch| {
            mismatch.replayed = Some(address.to_string())
        });
    }
}
