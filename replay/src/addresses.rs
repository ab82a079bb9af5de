//! Buffers and acceleration structures: asking for their addresses, and checking what the driver gives.

use std::rc::Rc;

use ash::vk::{self, ObjectType};
use vkpin_format::command::BIND_BUFFER_MEMORY;
use vkpin_format::{Call, DeviceAddress, Fact, ObjectId};

use crate::MismatchKind;
use crate::device::{Device, succeeded};
use crate::edit::{edit, enchain, unchain};
use crate::findings::Subject;
use crate::memory::Memory;
use crate::objects::{Detail, id_in, no_such};
use crate::pass::{Pass, Scope};
use crate::stop::{Step, Stop, required};

const STRUCTURE_ALIGNMENT: u64 = 256;

#[derive(Clone, Copy, PartialEq)]
enum Backing {
    None,
    Sparse,
    /// With the call that made the memory.
    Memory(ObjectId, u64),
    /// The driver refused the binding.
    Refused,
}

pub struct Buffer {
    /// The call that made it, which tells it from a later object with the same id.
    made_at: u64,
    size: u64,
    backing: Backing,
    memory_offset: u64,

    is_checked: bool,
    /// The address, less its offset, of the first generic structure in it that was checked.
    generic_base: Option<DeviceAddress>,
}

pub struct Structure {
    buffer: ObjectId,
    buffer_made_at: u64,
    offset: u64,
    is_generic: bool,
    is_requested: bool,
    is_checked: bool,
}

pub fn opaque_address(call: &Call) -> Option<u64> {
    call.facts().iter().find_map(|fact| match fact {
        Fact::Opaque(opaque) if opaque.0 != 0 => Some(opaque.0),
        _ => None,
    })
}

impl Pass<'_> {
    /// Makes a linked call that carries a `request`. If the driver refuses that, it is a mismatch, and
    /// the call is made again after `withdraw`, so that the replay can go on to find the rest.
    pub fn invoke_requesting(
        &mut self,
        device: &Device,
        call: &Call,
        request: Option<u64>,
        withdraw: impl FnOnce(),
    ) -> Step {
        let result = device.invoke_result(call)?;
        let Some(request) = request.filter(|_| result.as_raw() < 0) else {
            return succeeded(result);
        };
        withdraw();
        // Some drivers call a taken address a lack of memory. Only success without the request tells.
        device.invoke_ok(call)?;
        let slot = required(call.handles().last())?;
        self.refused((slot.object_type, slot.id), result, Some(request));
        Ok(())
    }

    pub fn refused(&mut self, subject: Subject, result: vk::Result, request: Option<u64>) {
        self.findings.mismatch(
            MismatchKind::Refused,
            subject,
            format!("the driver refused the recorded address with VK_{result:?}"),
            |mismatch| {
                mismatch.recorded =
                    request.filter(|&request| request != 0).map(|request| format!("{request:#x}"));
            },
        );
    }

    pub fn create_buffer(&mut self, call: &mut Call) -> Step {
        let device = self.objects.link(call, None)?;
        let info = edit::<vk::BufferCreateInfo>(call)?;
        unchain::<vk::BufferOpaqueCaptureAddressCreateInfo>(&mut info.p_next);
        unchain::<vk::BufferDeviceAddressCreateInfoEXT>(&mut info.p_next);
        let unrequested = info.p_next;
        self.request_descriptor_data(&device, call, &mut info.p_next)?;

        let is_flagged = info.flags.contains(vk::BufferCreateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY);
        let mut request = None;
        if is_flagged && !self.options.ignore_opaque {
            if device.uses_ext_addresses {
                request =
                    self.lookahead.address_of(required(call.created())?).map(|address| address.0);
                let structure = vk::BufferDeviceAddressCreateInfoEXT::default()
                    .device_address(request.unwrap_or(0));
                enchain(call, &mut info.p_next, structure);
            } else if let Some(opaque) = opaque_address(call) {
                request = Some(opaque);
                enchain(
                    call,
                    &mut info.p_next,
                    vk::BufferOpaqueCaptureAddressCreateInfo::default()
                        .opaque_capture_address(opaque),
                );
            }
        }
        let backing = if info.flags.contains(vk::BufferCreateFlags::SPARSE_BINDING) {
            Backing::Sparse
        } else {
            Backing::None
        };
        let buffer = Buffer {
            made_at: self.findings.at.0,
            size: info.size,
            backing,
            memory_offset: 0,
            is_checked: false,
            generic_base: None,
        };
        self.invoke_requesting(&device, call, request, || info.p_next = unrequested)?;
        self.objects.adopt(call, device, Detail::Buffer(buffer))
    }

    pub fn bind_buffers(&mut self, call: &mut Call) -> Step {
        if call.command() == BIND_BUFFER_MEMORY {
            self.note_binding(
                ObjectId(call.argument(1)),
                ObjectId(call.argument(2)),
                call.argument(3),
            )?;
        }
        for info in call.structures::<vk::BindBufferMemoryInfo>() {
            self.note_binding(id_in(info.buffer), id_in(info.memory), info.memory_offset)?;
        }
        match self.objects.link(call, None)?.invoke_result(call)? {
            result @ (vk::Result::ERROR_INVALID_OPAQUE_CAPTURE_ADDRESS
            | vk::Result::ERROR_OUT_OF_DEVICE_MEMORY) => {
                for subject @ (_, id) in
                    call.objects().filter(|&(object_type, _)| object_type == ObjectType::BUFFER)
                {
                    self.objects.buffer(id)?.backing = Backing::Refused;
                    self.refused(subject, result, None);
                }
                Ok(())
            }
            result => succeeded(result),
        }
    }

    fn note_binding(&mut self, buffer: ObjectId, memory: ObjectId, offset: u64) -> Step {
        let Memory { size: room, made_at, .. } = *self.objects.memory(memory)?;
        let state = self.objects.buffer(buffer)?;
        if offset.checked_add(state.size).is_none_or(|end| end > room) {
            return Err(Stop::nonsense(format!(
                "buffer {buffer} is bound beyond the end of memory {memory}"
            )));
        }
        if state.backing != Backing::None {
            return Err(Stop::nonsense(format!("buffer {buffer} is sparse, or bound already")));
        }
        (state.backing, state.memory_offset) = (Backing::Memory(memory, made_at), offset);
        Ok(())
    }

    /// Whether the driver may be asked for an address in this buffer.
    fn has_address(&mut self, buffer: ObjectId, is_expected: bool) -> Step<bool> {
        let backing = self.objects.buffer(buffer)?.backing;
        match backing {
            Backing::Sparse => Ok(true),
            Backing::Memory(memory, made_at)
                if self.objects.memory(memory).is_ok_and(|it| it.made_at == made_at) =>
            {
                Ok(true)
            }
            Backing::None | Backing::Memory(..) if is_expected => {
                Err(Stop::nonsense(format!("buffer {buffer} has no memory")))
            }
            _ => Ok(false),
        }
    }

    /// Asks the driver for the address that `call` asked for. Returns it if this is the object's
    /// first, comparable address, which has then been compared.
    fn check_address(
        &mut self,
        call: &mut Call,
        subject: Subject,
        buffer: ObjectId,
        is_first: bool,
        is_requested: bool,
    ) -> Step<Option<(Rc<Device>, DeviceAddress)>> {
        let has_address = self.has_address(buffer, call.unpinnable_reason().is_none())?;
        let device = self.objects.link(call, None)?;
        // Also for an unpinnable one, since lavapipe learns of a buffer's address only when asked.
        let replayed = if has_address && (is_first || self.scope == Scope::Work) {
            device.invoke(call)?
        } else {
            0
        };
        if !is_first {
            return Ok(None);
        }
        if let Some(reason) = call.unpinnable_reason() {
            self.findings.unpinnable(MismatchKind::Address, reason);
            if self.scope == Scope::Work {
                self.findings.note("work that follows an unpinnable address can differ or crash; --addresses-only skips it");
            }
            return Ok(None);
        }
        let both = [call.returned(), replayed].map(u64::to_le_bytes);
        self.findings.compare_pinned(
            MismatchKind::Address,
            subject,
            is_requested,
            [&both[0], &both[1]],
        );
        Ok(has_address.then_some((device, DeviceAddress(replayed))))
    }

    fn check_alignment(&mut self, subject: Subject, address: DeviceAddress, alignment: u64) {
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

    fn broken_rule(&mut self, subject: Subject, address: DeviceAddress, rule: String) {
        self.findings.mismatch(MismatchKind::Invariant, subject, rule, |mismatch| {
            mismatch.replayed = Some(address.to_string())
        });
    }

    pub fn check_buffer_address(&mut self, call: &mut Call) -> Step {
        let id = id_in(required(call.structure::<vk::BufferDeviceAddressInfo>())?.buffer);
        let is_first = !std::mem::replace(&mut self.objects.buffer(id)?.is_checked, true);
        let subject = (ObjectType::BUFFER, id);
        if let Some((device, address)) = self.check_address(call, subject, id, is_first, true)? {
            let buffer = required(call.structure::<vk::BufferDeviceAddressInfo>())?.buffer;
            // SAFETY: the buffer is linked.
            let needs = unsafe { device.raw.get_buffer_memory_requirements(buffer) };
            self.check_alignment(subject, address, needs.alignment);
        }
        Ok(())
    }

    pub fn create_structure(&mut self, call: &mut Call) -> Step {
        let info = edit::<vk::AccelerationStructureCreateInfoKHR>(call)?;
        let buffer = id_in(info.buffer);
        let Buffer { size: room, made_at: buffer_made_at, .. } = *self.objects.buffer(buffer)?;
        if info.offset.checked_add(info.size).is_none_or(|end| end > room) {
            return Err(Stop::nonsense(format!(
                "the structure lies beyond the end of buffer {buffer}"
            )));
        }
        let request = call.facts().iter().find_map(|fact| match fact {
            Fact::Request(address) => Some(address.0),
            _ => None,
        });
        let is_generic = info.ty == vk::AccelerationStructureTypeKHR::GENERIC;
        let structure = Structure {
            buffer,
            buffer_made_at,
            offset: info.offset,
            is_generic,
            is_requested: request.is_some(),
            is_checked: false,
        };
        // A driver compares a request with the buffer's address, which needs memory.
        let has_address = self.has_address(buffer, false)?;
        let request = request.filter(|_| has_address && !self.options.ignore_opaque);

        let device = self.objects.link(call, None)?;
        let unrequested = info.p_next;
        self.request_descriptor_data(&device, call, &mut info.p_next)?;
        info.device_address = request.unwrap_or(0);
        self.invoke_requesting(&device, call, request, || {
            (info.device_address, info.p_next) = (0, unrequested)
        })?;
        self.objects.adopt(call, device, Detail::Structure(structure))
    }

    pub fn check_structure_address(&mut self, call: &mut Call) -> Step {
        let id = id_in(
            required(call.structure::<vk::AccelerationStructureDeviceAddressInfoKHR>())?
                .acceleration_structure,
        );
        let state = self.objects.structure(id)?;
        let is_first = !std::mem::replace(&mut state.is_checked, true);
        let Structure { buffer, buffer_made_at, offset, is_generic, is_requested, .. } = *state;
        if self.objects.buffer(buffer)?.made_at != buffer_made_at {
            return Err(no_such(ObjectType::BUFFER, buffer));
        }
        let subject = (ObjectType::ACCELERATION_STRUCTURE_KHR, id);
        if let Some((_, address)) =
            self.check_address(call, subject, buffer, is_first, is_requested)?
        {
            // Mesa 25.0 lets a storage buffer be bound at a multiple of 64, and its structures then lie
            // as the buffer does. That is so without vkpin too, and no reason to fail a replay.
            let inherited = self.objects.buffer(buffer)?.memory_offset % STRUCTURE_ALIGNMENT;
            if inherited != 0 && address.0 % STRUCTURE_ALIGNMENT == inherited {
                self.findings.note("some structures are not 256-aligned as Vulkan promises, because the driver accepts a smaller alignment for their buffers");
            } else {
                self.check_alignment(subject, address, STRUCTURE_ALIGNMENT);
            }
            let base = DeviceAddress(address.0.wrapping_sub(offset));
            if is_generic && *self.objects.buffer(buffer)?.generic_base.get_or_insert(base) != base
            {
                let rule =
                    format!("generic structures in buffer {buffer} do not differ by their offsets");
                self.broken_rule(subject, address, rule);
            }
        }
        Ok(())
    }
}
