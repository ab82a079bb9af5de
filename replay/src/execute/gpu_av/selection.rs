//! Keeps the layer out of ray tracing pipelines, where the code that it adds would change their groups' handles.
//!
//! The layer cannot be told to leave a shader out. It can only be told, for a whole instance, to take none but the
//! modules of some name. So each module gets that name when it goes into another kind of pipeline.

use std::ffi::CStr;

use ash::vk::{self, DriverId};
use vkpin_format::{CommandId, Decoder, DeviceInfo, Fact, Trace};
use vkpin_vulkan::command::CREATE_DEVICE;
use vkpin_vulkan::parameters::SetDebugUtilsObjectNameEXT;

use super::settings::SELECTED;
use super::spirv;
use crate::execute::device::Device;
use crate::stop::{Step, succeeded};

const LEFT_OUT: &CStr = c"left out by vkpin";

/// Mesa's drivers for GPUs put a hash of the shader into each handle, whatever is requested.
fn hashes_code(device: &DeviceInfo) -> bool {
    [DriverId::MESA_RADV, DriverId::INTEL_OPEN_SOURCE_MESA]
        .contains(&DriverId::from_raw(device.driver_id))
}

/// The layer changes only code that has pointers.
fn traces_rays_with_pointers(code: &[u32]) -> bool {
    const CAPABILITY: u32 = 17;
    const RAY_TRACING: u32 = 4479;
    const POINTERS: u32 = 5347;
    let capabilities = || spirv::instructions(code).take_while(|it| it.0 == CAPABILITY);
    [RAY_TRACING, POINTERS].iter().all(|&wanted| capabilities().any(|it| it.1 == [wanted]))
}

/// Whether the trace requests handles that the layer would change. Damage just ends the search.
pub fn is_needed(trace: &Trace) -> bool {
    let (mut records, mut decoder) = (trace.records(), Decoder::new());
    let (mut has_driver, mut has_code, mut has_requests) = (false, false, false);
    while !(has_code && has_requests)
        && let Ok(Some(record)) = records.read()
    {
        let is_wanted = (record.tag.command().map(CommandId::canonical))
            .is_some_and(|it| it == CREATE_DEVICE || (has_driver && spirv::can_bring_code(it)));
        let call = is_wanted.then(|| record.parse_call(&mut decoder).ok().flatten()).flatten();
        let Some(call) = call else { continue };
        for fact in call.facts() {
            match fact {
                Fact::Device { info, .. } => has_driver |= hashes_code(info),
                Fact::Groups(groups) => has_requests |= !groups.requests.is_empty(),
                _ => {}
            }
        }
        has_code = has_code || spirv::any_in_call(&call, traces_rays_with_pointers);
    }
    has_code && has_requests
}

/// Decides whether the layer changes the module in the next pipelines.
///
/// # Safety
/// The module is the device's, whose instance selects shaders.
pub unsafe fn mark(device: &Device, module: vk::ShaderModule, is_selected: bool) -> Step {
    let name = if is_selected { SELECTED } else { LEFT_OUT };
    let info = vk::DebugUtilsObjectNameInfoEXT::default().object_handle(module).object_name(name);
    let set_name = device.function::<SetDebugUtilsObjectNameEXT>()?;
    // SAFETY: by the caller's word, and such an instance has `VK_EXT_debug_utils`.
    succeeded(unsafe { set_name(device.raw.handle(), (&raw const info).cast()) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ray_tracing_without_pointers_needs_no_selection() {
        let with = |capabilities: &[u32]| {
            let instructions = capabilities.iter().flat_map(|&it| [2 << 16 | 17, it]);
            let code = [spirv::MAGIC, 0, 0, 0, 0].into_iter().chain(instructions);
            traces_rays_with_pointers(&Vec::from_iter(code))
        };
        assert!(with(&[5347, 1, 4479]));
        assert!(!with(&[1, 4479]) && !with(&[1, 5347]));
    }
}
