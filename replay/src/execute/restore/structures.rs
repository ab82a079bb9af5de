//! Deserialises acceleration structures.

use ash::vk::{self, Handle};
use vkpin_driver::HostAccess;
use vkpin_vulkan::parameters::{
    CmdCopyMemoryToAccelerationStructureKHR, GetDeviceAccelerationStructureCompatibilityKHR,
};

use super::restorer::{On, Restorer};
use crate::execute::own_work::keeping;
use crate::execute::serialised::Header;
use crate::stop::{Step, Stop};

impl Restorer {
    /// For the `bytes` at an offset in a serialised form of this size.
    pub fn structure(&mut self, on: &On, (offset, size): (u64, u64), bytes: &[u8]) -> Step {
        // The serialised form adds a pointer for each instance, and an instance takes more than that.
        let largest = on.object.size().saturating_mul(2).saturating_add(1 << 20);
        if offset != self.serialised.len() as u64 || size > largest {
            return Err(Stop::nonsense(
                "the parts of an acceleration structure do not fit together",
            ));
        }
        self.serialised.extend_from_slice(bytes);
        if (self.serialised.len() as u64) < size {
            return Ok(());
        }
        self.flush()?;
        deserialise(on, &std::mem::take(&mut self.serialised))
    }
}

fn deserialise(on: &On, bytes: &[u8]) -> Step {
    let device = &on.device;
    let header = Header::of(bytes).filter(|it| it.deserialised_size <= on.object.size());
    let header = header
        .ok_or_else(|| Stop::nonsense(format!("the contents of {} do not fit it", on.object)))?;
    let check = device.function::<GetDeviceAccelerationStructureCompatibilityKHR>()?;
    let version = vk::AccelerationStructureVersionInfoKHR::default().version_data(&header.version);
    let mut answer = vk::AccelerationStructureCompatibilityKHR::INCOMPATIBLE;
    // SAFETY: both pointers lead to one element.
    unsafe { check(device.raw.handle(), std::ptr::from_ref(&version).cast(), &mut answer) };
    if answer != vk::AccelerationStructureCompatibilityKHR::COMPATIBLE {
        return Err(Stop::machine(format!(
            "the cut holds {} as another driver serialised it, which this one cannot read; cut the trace again with \
             this driver, or use --addresses-only",
            on.object
        )));
    }
    let copy = device.function::<CmdCopyMemoryToAccelerationStructureKHR>()?;
    // SAFETY: the acceleration structure is the device's and is large enough, and the buffer is kept after a failure.
    // Like a shader, what the driver reads behind the header is the trace's word.
    unsafe {
        let source = device.serial_buffer(bytes.len() as u64, HostAccess::Writes)?;
        let (address, offset) = source.start;
        source.buffer.mapping().write(std::iter::once((offset, bytes)));
        let info = vk::CopyMemoryToAccelerationStructureInfoKHR::default()
            .src(vk::DeviceOrHostAddressConstKHR { device_address: address.0 })
            .dst(vk::AccelerationStructureKHR::from_raw(on.handle))
            .mode(vk::CopyAccelerationStructureModeKHR::DESERIALIZE);
        let record = |_: &_, commands| copy(commands, std::ptr::from_ref(&info).cast());
        keeping(source, device.run((device.computing_queue()?, on.timeout), record)).map(drop)
    }
}
