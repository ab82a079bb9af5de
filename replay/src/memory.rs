//! Allocations, the host's writes to them, and the device's.

use std::rc::Rc;

use ash::vk::{self, Handle, ObjectType};
use memmap2::MmapMut;
use vkpin_common::pages::Mapping;
use vkpin_format::{Call, Digest, HostWrite, ObjectId, Output, Results};

use crate::MismatchKind;
use crate::addresses::opaque_address;
use crate::device::Device;
use crate::edit::{edit, enchain, unchain};
use crate::objects::Detail;
use crate::pass::{Pass, Scope};
use crate::stop::{Step, Stop};

pub struct Memory {
    pub size: u64,
    /// The call that made it, which tells it from a later object with the same id.
    pub made_at: u64,
    flags: vk::MemoryPropertyFlags,
    mapping: Option<Mapping>,
    /// What stands in for host memory that the application imported.
    _imported: Option<MmapMut>,
}

fn outside(memory: ObjectId) -> Stop {
    Stop::nonsense(format!("a range lies outside memory {memory}"))
}

impl Pass<'_> {
    pub fn allocate_memory(&mut self, call: &mut Call) -> Step {
        // An allocation may be dedicated to an image, and those are not part of an address replay.
        let device = self
            .objects
            .link(call, (self.scope == Scope::Addresses).then_some(ObjectType::IMAGE))?;
        let import = call
            .chained::<vk::MemoryAllocateInfo, vk::ImportMemoryHostPointerInfoEXT>()
            .map(|import| import.handle_type);
        let info = edit::<vk::MemoryAllocateInfo>(call)?;
        let size = info.allocation_size;
        let flags = (device.gpu.memory_flags(info.memory_type_index)).ok_or_else(|| {
            Stop::machine(format!("the device has no memory type {}", info.memory_type_index))
        })?;

        // A descriptor's number means nothing here, and must not pick one of this process's files.
        unchain::<vk::ImportMemoryFdInfoKHR>(&mut info.p_next);
        unchain::<vk::ImportMemoryHostPointerInfoEXT>(&mut info.p_next);
        unchain::<vk::MemoryOpaqueCaptureAddressAllocateInfo>(&mut info.p_next);
        let mut imported = None;
        if import == Some(vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT) {
            let pages = MmapMut::map_anon(size as usize)
                .map_err(|error| Stop::broke(format!("no host memory to import: {error}")))?;
            let structure = vk::ImportMemoryHostPointerInfoEXT::default()
                .handle_type(vk::ExternalMemoryHandleTypeFlags::HOST_ALLOCATION_EXT)
                .host_pointer(imported.insert(pages).as_mut_ptr().cast());
            enchain(call, &mut info.p_next, structure);
        }
        let unrequested = info.p_next;
        let request =
            opaque_address(call).filter(|_| !self.options.ignore_opaque && import.is_none());
        if let Some(opaque) = request {
            enchain(
                call,
                &mut info.p_next,
                vk::MemoryOpaqueCaptureAddressAllocateInfo::default()
                    .opaque_capture_address(opaque),
            );
        }
        self.invoke_requesting(&device, call, request, || info.p_next = unrequested)?;

        if self.scope == Scope::Work && flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE) {
            let handle = vk::DeviceMemory::from_raw(call.handle(call.handles().len() - 1));
            // SAFETY: the allocation is new.
            unsafe { Mapping::new(&device.raw, handle, size, flags) }?.zero_and_unmap(&device.raw);
        }
        self.objects.adopt(
            call,
            device,
            Detail::Memory(Box::new(Memory {
                size,
                made_at: self.findings.at.0,
                flags,
                mapping: None,
                _imported: imported,
            })),
        )
    }

    fn mapping(&mut self, id: ObjectId) -> Step<(Rc<Device>, &Mapping)> {
        let object = self.objects.get(ObjectType::DEVICE_MEMORY, id)?;
        let (device, handle) =
            (Rc::clone(&object.device), vk::DeviceMemory::from_raw(object.handle));
        let memory = self.objects.memory(id)?;
        if !memory.flags.contains(vk::MemoryPropertyFlags::HOST_VISIBLE) {
            return Err(Stop::nonsense(format!("memory {id} is not host-visible")));
        }
        let mapping = match &mut memory.mapping {
            Some(mapping) => mapping,
            // SAFETY: only this maps it, and the mapping is dropped when the allocation is freed.
            none => none
                .insert(unsafe { Mapping::new(&device.raw, handle, memory.size, memory.flags) }?),
        };
        Ok((device, mapping))
    }

    pub fn host_write(&mut self, write: &HostWrite) -> Step {
        let (device, mapping) = self.mapping(write.memory)?;
        for (offset, bytes) in write.runs() {
            let target =
                mapping.address_of(offset, bytes.len()).ok_or_else(|| outside(write.memory))?;
            // SAFETY: the range lies inside the mapping.
            unsafe { target.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len()) };
        }
        mapping.flush(&device.raw);
        Ok(())
    }

    pub fn check_results(&mut self, results: &Results) -> Step {
        // Also without comparing: host writes that follow count on the device being done.
        let device = &self.objects.get(ObjectType::DEVICE, results.device)?.device;
        for output in &results.outputs {
            self.objects.of_device(device, ObjectType::DEVICE_MEMORY, output.memory)?;
        }
        device.waited(device.wait_for_queues(None, self.options.timeout))?;
        if self.options.no_results {
            return Ok(());
        }
        results.outputs.iter().try_for_each(|output| self.check_output(output))
    }

    fn check_output(&mut self, output: &Output) -> Step {
        let (device, mapping) = self.mapping(output.memory)?;
        mapping.invalidate(&device.raw);
        let mut first_difference: Option<([u64; 2], [Digest; 2])> = None;
        for piece in &output.pieces {
            let size = piece.size as usize;
            let start = (output.memory_offset.checked_add(piece.offset))
                .and_then(|offset| mapping.address_of(offset, size))
                .ok_or_else(|| outside(output.memory))?;
            // SAFETY: the range lies inside the mapping, and the device is idle.
            let replayed = Digest::of(unsafe { std::slice::from_raw_parts(start, size) });
            let end = piece.offset + size as u64;
            match &mut first_difference {
                None if replayed == piece.digest => {}
                None => first_difference = Some(([piece.offset, end], [piece.digest, replayed])),
                Some((range, _)) if replayed != piece.digest && range[1] == piece.offset => {
                    range[1] = end
                }
                Some(_) => break,
            }
        }
        let is_image = self.objects.get(ObjectType::IMAGE, output.object).is_ok();
        let subject =
            (if is_image { ObjectType::IMAGE } else { ObjectType::BUFFER }, output.object);
        let (range, digests) = first_difference
            .map_or((None, [Digest(0); 2]), |(range, digests)| (Some(range), digests));
        self.findings.compare_result(
            MismatchKind::Result,
            subject,
            "the device computed something else",
            range,
            digests,
        );
        Ok(())
    }
}
