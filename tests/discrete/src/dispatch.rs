//! The instances and devices, and how this layer's functions find the next layer's.

use std::collections::HashMap;
use std::ffi::{CStr, CString, c_void};
use std::mem::transmute_copy;

use ash::vk;
use parking_lot::Mutex;
use vkpin_layer::{DeviceKey, DeviceLink, DispatchMap, Dispatchable, InstanceKey, InstanceLink};

use crate::allocation::Allocation;

pub struct Instance {
    pub handle: vk::Instance,
    pub link: InstanceLink,
    pub next: Functions,
}

pub struct Device {
    pub link: DeviceLink,
    pub next: Functions,
    pub allocations: Mutex<HashMap<vk::DeviceMemory, Allocation>>,
}

pub static INSTANCES: DispatchMap<InstanceKey, Instance> = DispatchMap::new();
pub static DEVICES: DispatchMap<DeviceKey, Device> = DispatchMap::new();

/// The next layer's versions of the hooked commands, under whichever alias it has.
///
/// They are looked up at creation: later, the loader may answer with the top of the chain.
pub struct Functions(HashMap<&'static str, usize>);

impl Functions {
    pub fn load(names: &[&[&'static str]], lookup: impl Fn(&CStr) -> *const c_void) -> Self {
        let find = |name: &'static str| {
            let aliases =
                ["", "KHR"].into_iter().flat_map(|end| CString::new([name, end].concat()));
            Some((name, aliases.map(|it| lookup(&it) as usize).find(|&it| it != 0)?))
        };
        Self(names.concat().into_iter().filter_map(find).collect())
    }

    /// # Safety
    /// `F` is the command's `PFN_` type.
    pub unsafe fn get<F>(&self, name: &str) -> F {
        // SAFETY: the caller's promise. A hook is given out only over a function.
        unsafe { transmute_copy(&self.0[name]) }
    }
}

/// Defines a module's `HOOKED`, and its `hook`, which finds a function by its command's name without `KHR`.
macro_rules! hooks {
    ($($name:literal => $function:ident as $pfn:ty,)+) => {
        pub const HOOKED: &[&str] = &[$($name),+];

        pub fn hook(name: &str) -> vk::PFN_vkVoidFunction {
            match name {
                $($name => vkpin_layer::void_function!($function as $pfn),)+
                _ => None,
            }
        }
    };
}
pub(crate) use hooks;

/// Defines hooks that call the next layer, and then do something more. `$owner` is [`instance_of`] or [`device_of`].
macro_rules! hooks_after {
    ($owner:ident: $(
        $name:literal => $function:ident($handle:ident: $kind:ty $(, $argument:ident: $type:ty)*)
            $(-> $result:ty)? $after:block
    )+) => {
        $crate::dispatch::hooks! {
            $($name => $function as unsafe extern "system" fn($kind $(, $type)*) $(-> $result)?,)+
        }

        $(unsafe extern "system" fn $function($handle: $kind $(, $argument: $type)*) $(-> $result)? {
            // SAFETY: valid arguments, and the row has the command's parameters.
            unsafe {
                let next: unsafe extern "system" fn($kind $(, $type)*) $(-> $result)? =
                    $owner($handle).next.get($name);
                let result = next($handle $(, $argument)*);
                $after
                result
            }
        })+
    };
}
pub(crate) use hooks_after;

/// # Safety
/// `handle` is alive, and was created through this layer.
pub unsafe fn instance_of<'a>(handle: impl Dispatchable<Key = InstanceKey>) -> &'a Instance {
    // SAFETY: the caller's promise.
    unsafe { INSTANCES.of(handle) }.expect("the instance was created through this layer")
}

/// # Safety
/// As for [`instance_of`].
pub unsafe fn device_of<'a>(handle: impl Dispatchable<Key = DeviceKey>) -> &'a Device {
    // SAFETY: the caller's promise.
    unsafe { DEVICES.of(handle) }.expect("the device was created through this layer")
}
