//! What a replay has in place of memory that the application imported.
//!
//! An import cannot request an address. If it kept the capture-replay flag, the driver could give it one that a
//! later allocation requests. So it loses the flag, and so do the resources that are bound to it.

use std::os::fd::{AsRawFd, FromRawFd, IntoRawFd, OwnedFd};

use ash::vk::{self, ExternalMemoryHandleTypeFlags as HandleType, Handle};
use memmap2::MmapMut;
use vkpin_format::Fact;
use vkpin_state::Kind;
use vkpin_vulkan::Chain;
use vkpin_vulkan::parameters::{AllocateMemory, GetMemoryFdKHR};

use super::requests::opaque_address;
use crate::execute::executor::Executor;
use crate::report::Uncompared;
use crate::scope::Scope;
use crate::stop::{Step, Stop, succeeded};
use crate::validate::Checked;

pub enum Import {
    /// An ordinary allocation, which the recorded host writes fill.
    StandIn,
    /// The same, for host memory.
    Pages(MmapMut),
    /// The memory of another allocation of the replay's.
    Shared(HandleType, OwnedFd),
}

/// Room for the struct that an import adds to a chain.
#[derive(Default)]
pub struct ImportInfo<'a> {
    pages: vk::ImportMemoryHostPointerInfoEXT<'a>,
    shared: vk::ImportMemoryFdInfoKHR<'a>,
}

impl Import {
    /// `None` if the call imports nothing.
    pub fn of(executor: &mut Executor, call: &Checked<AllocateMemory>) -> Step<Option<Self>> {
        let info = call.args().allocate_info();
        let pages = info.chained::<vk::ImportMemoryHostPointerInfoEXT>();
        if pages.is_some_and(|it| it.handle_type == HandleType::HOST_ALLOCATION_EXT) {
            let pages = MmapMut::map_anon(info.allocation_size as usize)
                .map_err(|error| Stop::broke(format!("no host memory to import: {error}")))?;
            return Ok(Some(Self::Pages(pages)));
        }
        let shared = share(executor, call)?;
        Ok(shared.or((info.is_import() && opaque_address(call).is_none()).then_some(Self::StandIn)))
    }

    pub fn add_to<'a>(&mut self, chain: &mut Chain<'a>, room: &'a mut ImportInfo) {
        if let Some(mut info) = chain.find_mut::<vk::MemoryAllocateFlagsInfo>() {
            *info.flags_mut() &= !vk::MemoryAllocateFlags::DEVICE_ADDRESS_CAPTURE_REPLAY;
        }
        match self {
            Self::StandIn => {}
            Self::Pages(pages) => {
                room.pages.handle_type = HandleType::HOST_ALLOCATION_EXT;
                room.pages.p_host_pointer = pages.as_mut_ptr().cast();
                // SAFETY: the pages are as large as the allocation, and are kept with it.
                unsafe { chain.push_unchecked(&mut room.pages) };
            }
            Self::Shared(handle_type, descriptor) => {
                (room.shared.handle_type, room.shared.fd) = (*handle_type, descriptor.as_raw_fd());
                // SAFETY: the descriptor is open, and is given up once the driver has taken it.
                unsafe { chain.push_unchecked(&mut room.shared) };
            }
        }
    }

    /// For when the allocation has been made. Returns what must be kept with it.
    pub fn finish(self) -> Option<MmapMut> {
        match self {
            Self::StandIn => None,
            Self::Pages(pages) => Some(pages),
            Self::Shared(_, descriptor) => {
                _ = descriptor.into_raw_fd();
                None
            }
        }
    }
}

/// Exports the allocation that the application's import came from, if the work needs the two to be one.
fn share(executor: &mut Executor, call: &Checked<AllocateMemory>) -> Step<Option<Import>> {
    let (context, info) = (call.context(), call.args().allocate_info());
    let exporter = call.facts().iter().find_map(|fact| match *fact {
        Fact::SharedWith(id) if context.scope == Scope::Everything => Some(id),
        _ => None,
    });
    let Some((exporter, import)) = exporter.zip(info.chained::<vk::ImportMemoryFdInfoKHR>()) else {
        return Ok(None);
    };
    let handle_type = import.handle_type;
    // Another thread may have freed it meanwhile.
    let exporter = context.state.get(exporter).filter(|object| {
        matches!(&object.kind, Kind::Memory(memory) if object.created < context.number
            && memory.size >= info.allocation_size
            && handle_type.as_raw().is_power_of_two()
            && memory.export_types.contains(handle_type))
    });
    let Some(exporter) = exporter else {
        executor.findings.uncompared(Uncompared::SharedMemory);
        return Ok(None);
    };
    let exporter = executor.objects.get(exporter.index)?;
    let (device, memory) = (exporter.device(), vk::DeviceMemory::from_raw(exporter.handle()));
    let query = vk::MemoryGetFdInfoKHR::default().memory(memory).handle_type(handle_type);
    let (export, mut descriptor) = (device.function::<GetMemoryFdKHR>()?, -1);
    // SAFETY: the memory is the device's, and was allocated to be exported as this type.
    succeeded(unsafe { export(device.raw.handle(), (&raw const query).cast(), &mut descriptor) })?;
    if descriptor < 0 {
        return Err(Stop::broke("the driver exported no file descriptor"));
    }
    // SAFETY: the driver has just handed it over.
    Ok(Some(Import::Shared(handle_type, unsafe { OwnedFd::from_raw_fd(descriptor) })))
}
