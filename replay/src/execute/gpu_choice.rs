//! Finds the GPU on which a device was recorded.

use vkpin_format::DeviceInfo;

use crate::observe::Findings;
use crate::options::Options;
use crate::stop::{Step, Stop};

fn is_same_gpu(a: &DeviceInfo, b: &DeviceInfo) -> bool {
    (a.vendor_id, a.device_id, a.driver_id) == (b.vendor_id, b.device_id, b.driver_id)
}

fn describe(gpu: &DeviceInfo) -> String {
    let name = gpu.name.escape_debug();
    format!(
        "{name} (vendor {:#06x}, device {:#06x}, driver id {})",
        gpu.vendor_id, gpu.device_id, gpu.driver_id
    )
}

/// Returns an index of `present`.
pub fn choose(
    present: &[DeviceInfo],
    recorded: &DeviceInfo,
    options: &Options,
    findings: &mut Findings,
) -> Step<usize> {
    let same_gpu = || (0..present.len()).filter(|&index| is_same_gpu(&present[index], recorded));
    let same_version =
        same_gpu().find(|&index| present[index].driver_version == recorded.driver_version);
    let index = options.device.or(same_version).or(same_gpu().next()).unwrap_or(0);
    let Some(chosen) = present.get(index) else {
        return Err(Stop::machine(match present.len() {
            0 => "this machine has no Vulkan device; install a driver, then try `vkpin doctor`"
                .to_owned(),
            count => format!(
                "there is no device {index}, only 0 to {}; `vkpin doctor` lists them",
                count - 1
            ),
        }));
    };

    if !is_same_gpu(chosen, recorded) {
        let candidates = if options.device.is_some() || options.force {
            &present[index..=index]
        } else {
            present
        };
        let here = candidates.iter().map(describe).collect::<Vec<_>>().join(" and ");
        let difference =
            format!("the trace was recorded on {}, and this is {here}", describe(recorded));
        if !options.force {
            return Err(Stop::other_gpu(format!(
                "{difference}; replay it on that GPU, or try with --force"
            )));
        }
        findings.note(difference);
    } else if (chosen.driver_version, &chosen.driver) != (recorded.driver_version, &recorded.driver)
    {
        let version =
            |gpu: &DeviceInfo| format!("{} ({:#x})", gpu.driver.escape_debug(), gpu.driver_version);
        findings.note(format!(
            "another driver version: recorded with {}, replayed with {}",
            version(recorded),
            version(chosen)
        ));
    }
    log::debug!("replaying on device {index}, {}", describe(chosen));
    Ok(index)
}
