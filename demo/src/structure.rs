//! Acceleration structures.

use std::ops::Deref;

use anyhow::{Context as _, Result};
use ash::{khr, vk};

use crate::{Buffer, Context, Owned, Setup, feature, print_address};

/// The usage of a buffer that holds structures.
pub const STRUCTURE_USAGE: vk::BufferUsageFlags = vk::BufferUsageFlags::from_raw(
    vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS.as_raw()
        | vk::BufferUsageFlags::ACCELERATION_STRUCTURE_STORAGE_KHR.as_raw(),
);

/// Dereferences to its handle.
pub struct Structure<'a> {
    handle: Owned<'a, vk::AccelerationStructureKHR>,
    storage: Option<Buffer<'a>>,
    pub address: vk::DeviceAddress,
}

impl Setup {
    /// Enables acceleration structures and device addresses.
    pub fn structures(self) -> Self {
        self.device_addresses()
            .extension(khr::acceleration_structure::NAME)
            .extension(khr::deferred_host_operations::NAME)
            .feature(feature!(
                vk::PhysicalDeviceAccelerationStructureFeaturesKHR,
                acceleration_structure
            ))
    }
}

impl Context {
    pub fn structure_functions(&self) -> khr::acceleration_structure::Device {
        khr::acceleration_structure::Device::new(&self.instance, &self.device)
    }

    /// A structure that is not built yet, in a part of a bound buffer. Its address is taken and printed.
    pub fn structure_in(
        &self,
        name: &str,
        kind: vk::AccelerationStructureTypeKHR,
        buffer: &Buffer,
        offset: u64,
        size: u64,
    ) -> Result<Structure<'_>> {
        let functions = self.structure_functions();
        let info = vk::AccelerationStructureCreateInfoKHR::default()
            .ty(kind)
            .buffer(**buffer)
            .offset(offset)
            .size(size);
        // SAFETY: the buffer is alive and bound.
        let created = unsafe { functions.create_acceleration_structure(&info, None) };
        self.own_structure(name, created.with_context(|| format!("creating {name}"))?)
    }

    /// Takes over a new structure. Its address is taken and printed.
    pub fn own_structure(
        &self,
        name: &str,
        handle: vk::AccelerationStructureKHR,
    ) -> Result<Structure<'_>> {
        let (functions, handle) = (self.structure_functions(), self.own(name, handle)?);
        let info = vk::AccelerationStructureDeviceAddressInfoKHR::default()
            .acceleration_structure(*handle);
        // SAFETY: the structure is alive.
        let address = unsafe { functions.get_acceleration_structure_device_address(&info) };
        print_address(name, address);
        Ok(Structure { handle, storage: None, address })
    }

    /// As [`Context::structure_in`], in a buffer of its own.
    pub fn structure(
        &self,
        name: &str,
        kind: vk::AccelerationStructureTypeKHR,
        size: u64,
    ) -> Result<Structure<'_>> {
        let storage = self.buffer(&format!("{name}.storage"), STRUCTURE_USAGE, size)?;
        let mut structure = self.structure_in(name, kind, &storage, 0, size)?;
        structure.storage = Some(storage);
        Ok(structure)
    }
}

impl<'a> Structure<'a> {
    /// Destroys the handle, and keeps the buffer if it has one of its own.
    pub fn into_storage(self) -> Option<Buffer<'a>> {
        self.storage
    }
}

impl Deref for Structure<'_> {
    type Target = vk::AccelerationStructureKHR;

    fn deref(&self) -> &vk::AccelerationStructureKHR {
        &self.handle
    }
}
