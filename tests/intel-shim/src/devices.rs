//! libdrm's list of devices, which it would read from `/dev` and `/sys`.

use std::ffi::{CString, c_char, c_int};

use crate::chip::{CHIP, REVISION};
use crate::memory;

const INTEL: u16 = 0x8086;
const DRM_BUS_PCI: c_int = 0;
const DRM_NODE_RENDER: usize = 2;

/// `drmDevice`.
#[repr(C)]
pub struct Device {
    nodes: Box<[*const c_char; 3]>,
    available_nodes: c_int,
    bus_type: c_int,
    bus: Box<PciBus>,
    ids: Box<PciIds>,
    /// Beyond libdrm's fields: what `nodes` points to.
    path: CString,
}

/// `drmPciBusInfo`.
#[repr(C)]
struct PciBus {
    domain: u16,
    bus: u8,
    device: u8,
    function: u8,
}

/// `drmPciDeviceInfo`.
#[repr(C)]
struct PciIds {
    vendor: u16,
    device: u16,
    subsystem: [u16; 2],
    revision: u8,
}

fn device() -> Option<Box<Device>> {
    let chip = (*CHIP)?;
    let path = CString::new(memory::node().ok()?).ok()?;
    let mut nodes = Box::new([c"".as_ptr(); 3]);
    nodes[DRM_NODE_RENDER] = path.as_ptr();
    Some(Box::new(Device {
        nodes,
        available_nodes: 1 << DRM_NODE_RENDER,
        bus_type: DRM_BUS_PCI,
        bus: Box::new(PciBus { domain: 0, bus: 0, device: 2, function: 0 }),
        ids: Box::new(PciIds {
            vendor: INTEL,
            device: chip.pci_id,
            subsystem: [0; 2],
            revision: REVISION,
        }),
        path,
    }))
}

/// # Safety
///
/// `list` is null, or has `room` elements.
#[unsafe(no_mangle)]
unsafe extern "C" fn drmGetDevices2(_flags: u32, list: *mut *mut Device, room: c_int) -> c_int {
    let Some(device) = device() else { return 0 };
    if !list.is_null() && room > 0 {
        // SAFETY: there is room for one.
        unsafe { list.write(Box::into_raw(device)) };
    }
    1
}

/// # Safety
///
/// `found` can be written.
#[unsafe(no_mangle)]
unsafe extern "C" fn drmGetDevice2(_file: c_int, flags: u32, found: *mut *mut Device) -> c_int {
    // SAFETY: the caller's promise.
    if unsafe { drmGetDevices2(flags, found, 1) } == 1 { 0 } else { -libc::ENODEV }
}

#[unsafe(no_mangle)]
extern "C" fn drmFreeDevice(device: Option<&mut Option<Box<Device>>>) {
    if let Some(device) = device {
        *device = None;
    }
}

/// # Safety
///
/// `list` and `count` are from `drmGetDevices2`, which lists one device at most.
#[unsafe(no_mangle)]
unsafe extern "C" fn drmFreeDevices(list: *mut Option<Box<Device>>, count: c_int) {
    if count > 0 {
        // SAFETY: the caller's promise.
        drmFreeDevice(unsafe { list.as_mut() });
    }
}
