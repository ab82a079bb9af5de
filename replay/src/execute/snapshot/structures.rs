//! Serialises acceleration structures.
//!
//! One whose handle has been destroyed cannot be. It comes back with the bytes of its buffer, at the address that a top
//! level has for it.

use ash::vk::{self, ObjectType};
use vkpin_driver::HostAccess;
use vkpin_format::Target;
use vkpin_format::limits::RESTORED_BYTES;
use vkpin_state::Object;
use vkpin_vulkan::parameters::{
    CmdCopyAccelerationStructureToMemoryKHR, CmdWriteAccelerationStructuresPropertiesKHR,
};

use super::Saver;
use crate::execute::own_work::{SerialBuffer, keeping};
use crate::execute::readback::barrier;
use crate::execute::serialised::Header;
use crate::stop::{Step, Stop};

impl<'a> Saver<'a, '_> {
    pub(super) fn built_structures(&self) -> Vec<&'a Object> {
        let all =
            self.own.iter().filter(|it| it.object_type == ObjectType::ACCELERATION_STRUCTURE_KHR);
        let usable = all.filter(|it| {
            self.executes && self.state.storage_of(it).is_some_and(Object::has_memory)
        });
        usable.filter(|it| self.inspection.outputs.is_built(it.id)).copied().collect()
    }

    pub(super) fn save_structures(&mut self, structures: &[&Object]) -> Step {
        if structures.is_empty() {
            return Ok(());
        }
        let sizes = self.serialised_sizes(structures)?;
        let largest = sizes.iter().copied().max().unwrap_or(0);
        // SAFETY: the device has acceleration structures, and the buffer is kept after a failure.
        let buffer = unsafe { self.device.serial_buffer(largest, HostAccess::Reads) }?;
        let outcome =
            self.save_in_order(Vec::from_iter(structures.iter().copied().zip(sizes)), &buffer);
        keeping(buffer, outcome).map(drop)
    }

    /// A driver may read a bottom level when it deserialises a top level.
    fn save_in_order(&mut self, mut left: Vec<(&Object, u64)>, buffer: &SerialBuffer) -> Step {
        for takes_top_levels in [false, true] {
            for (object, size) in std::mem::take(&mut left) {
                let bytes = self.serialise(object, buffer, size as usize)?;
                let header = Header::of(bytes)
                    .ok_or_else(|| Stop::broke(format!("the driver did not serialise {object}")))?;
                if header.pointer_count > 0 && !takes_top_levels {
                    left.push((object, size));
                    continue;
                }
                for (offset, part) in
                    (0..).step_by(RESTORED_BYTES).zip(bytes.chunks(RESTORED_BYTES))
                {
                    self.saved.spool.add_contents(
                        Target::Structure { structure: object.id, offset, size },
                        part,
                        false,
                    )?;
                }
            }
        }
        Ok(())
    }

    fn serialise<'c>(
        &self,
        object: &Object,
        into: &'c SerialBuffer,
        size: usize,
    ) -> Step<&'c [u8]> {
        let (device, (address, offset), mapping) = (self.device, into.start, into.buffer.mapping());
        let copy = device.function::<CmdCopyAccelerationStructureToMemoryKHR>()?;
        let info = vk::CopyAccelerationStructureToMemoryInfoKHR::default()
            .src(self.handle(object)?)
            .dst(vk::DeviceOrHostAddressKHR { device_address: address.0 })
            .mode(vk::CopyAccelerationStructureModeKHR::SERIALIZE);
        let record = |raw: &_, commands| {
            // SAFETY: the structure has been built, and the buffer has room for it.
            unsafe {
                barrier(raw, commands, &[]);
                copy(commands, std::ptr::from_ref(&info).cast())
            }
        };
        // SAFETY: likewise. The bytes are read before the next copy.
        unsafe {
            device.run((device.computing_queue()?, self.timeout), record)?;
            mapping.invalidate(Some(offset..offset + size));
            Ok(mapping.bytes().part(offset, size).at_rest())
        }
    }

    fn serialised_sizes(&self, structures: &[&Object]) -> Step<Vec<u64>> {
        let handles = structures
            .iter()
            .map(|it| self.handle(it))
            .collect::<Step<Vec<vk::AccelerationStructureKHR>>>()?;
        let (device, count, mut sizes) =
            (self.device, handles.len() as u32, vec![0; handles.len()]);
        let query_type = vk::QueryType::ACCELERATION_STRUCTURE_SERIALIZATION_SIZE_KHR;
        let write = device.function::<CmdWriteAccelerationStructuresPropertiesKHR>()?;
        let info = vk::QueryPoolCreateInfo::default().query_type(query_type).query_count(count);
        // SAFETY: the structures have been built, and the pool is destroyed only once its work is done.
        unsafe {
            let pool = device.raw.create_query_pool(&info, None)?;
            device.run((device.computing_queue()?, self.timeout), |raw, commands| {
                raw.cmd_reset_query_pool(commands, pool, 0, count);
                barrier(raw, commands, &[]);
                write(commands, count, handles.as_ptr(), query_type, pool, 0);
            })?;
            let outcome = device.raw.get_query_pool_results(
                pool,
                0,
                &mut sizes,
                vk::QueryResultFlags::TYPE_64,
            );
            device.raw.destroy_query_pool(pool, None);
            Ok(outcome.map(|()| sizes)?)
        }
    }
}
