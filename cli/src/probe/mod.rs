//! The small Vulkan program that `vkpin doctor` runs, captures and replays. It always runs in a child process.

mod exercises;
mod problem;
mod subject;

use std::{env, fs, io};

use ash::{ext, khr};
pub use problem::Problem;
use serde::{Deserialize, Serialize};
pub use subject::Subject;
use vkpin_bindings::vk;
use vkpin_driver::{DESCRIPTOR_HEAP, Functions, Gpu};
use vkpin_format::DeviceInfo;

use crate::error::{Error, Exit, Result};
use crate::launch::helper;

/// The hidden subcommand. Its arguments are a [`Task`] as JSON, and the file for the [`Reply`].
pub const NAME: &str = "doctor-probe";

#[derive(Serialize, Deserialize)]
pub enum Task {
    List,
    Exercise { device: usize, subject: Subject },
}

/// The feature bits that a device reports for a subject.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct FeatureBits {
    pub has_feature: bool,
    pub has_capture_replay: bool,
}

#[derive(Serialize, Deserialize)]
pub struct ListedDevice {
    pub info: DeviceInfo,
    pub is_cpu: bool,
    /// In the order of [`Subject::ALL`].
    features: [FeatureBits; Subject::ALL.len()],
}

impl ListedDevice {
    pub fn bits(&self, subject: Subject) -> FeatureBits {
        self.features[subject as usize]
    }
}

#[derive(Serialize, Deserialize)]
pub struct DeviceList {
    pub loader_version: u32,
    pub devices: Vec<ListedDevice>,
}

/// The devices as they were found, or what went wrong.
pub type Reply = Result<DeviceList, Problem>;

pub fn run() -> Result<Exit> {
    let mut arguments = env::args_os().skip(2);
    let task = arguments.next().and_then(|task| serde_json::from_str(task.to_str()?).ok());
    let (Some(task), Some(file)) = (task, arguments.next()) else {
        return Err(Error::usage("this command is vkpin's own; use `vkpin doctor`"));
    };
    fs::write(file, serde_json::to_vec(&perform(&task)).map_err(io::Error::from)?)?;
    helper::exit()
}

/// Nothing is destroyed, since the process ends at once.
fn perform(task: &Task) -> Reply {
    // SAFETY: this is the system's Vulkan loader, and it is never unloaded.
    let entry = unsafe { ash::Entry::load() }.map_err(|it| Problem::NoLoader(it.to_string()))?;
    let entry: &ash::Entry = Box::leak(Box::new(entry));
    let (loader_version, instance, gpus) = open(entry)?;
    if let Task::Exercise { device, subject } = *task {
        let gpu = gpus.get(device).filter(|gpu| feature_bits(gpu, subject).has_feature);
        let gpu = gpu.ok_or(Problem::DeviceChanged)?;
        // SAFETY: the GPU is this instance's, and has the subject's feature.
        unsafe { exercises::run(&instance, gpu, subject) }
            .map_err(|error| Problem::CallFailed(error.as_raw()))?;
    }
    let listed = |gpu: &Gpu| ListedDevice {
        info: gpu.info(),
        is_cpu: gpu.properties.device_type == vk::PhysicalDeviceType::CPU,
        features: Subject::ALL.map(|subject| feature_bits(gpu, subject)),
    };
    Ok(DeviceList { loader_version, devices: gpus.iter().map(listed).collect() })
}

fn open(entry: &'static ash::Entry) -> Result<(u32, ash::Instance, Vec<Gpu>), Problem> {
    let no_instance = |error: vk::Result| Problem::NoInstance(error.as_raw());
    let application = vk::ApplicationInfo::default()
        .application_name(c"vkpin doctor")
        .api_version(vk::API_VERSION_1_3);
    // SAFETY: the create-info borrows all that it points to, and the instance is never destroyed.
    unsafe {
        let version = entry.try_enumerate_instance_version().map_err(no_instance)?;
        let instance = entry
            .create_instance(
                &vk::InstanceCreateInfo::default().application_info(&application),
                None,
            )
            .map_err(no_instance)?;
        let handle = instance.handle();
        let functions = Functions::new(move |name| {
            entry
                .get_instance_proc_addr(handle, name.as_ptr())
                .map_or(std::ptr::null(), |it| it as *const _)
        });
        // Where no driver finds a device, some loaders list none and others fail.
        let physical = instance.enumerate_physical_devices().ok().filter(|all| !all.is_empty());
        let physical = physical.ok_or(Problem::NoDevice)?;
        let gpus =
            physical.into_iter().map(|gpu| Gpu::new(&instance, &functions, true, gpu)).collect();
        Ok((version.unwrap_or(vk::API_VERSION_1_0), instance, gpus))
    }
}

fn feature_bits(gpu: &Gpu, subject: Subject) -> FeatureBits {
    let is_core = gpu.properties.api_version >= vk::API_VERSION_1_2;
    let (feature, capture_replay) = match subject {
        Subject::Buffers if is_core || gpu.offers(khr::buffer_device_address::NAME) => {
            let it: vk::PhysicalDeviceBufferDeviceAddressFeatures = gpu.features();
            (it.buffer_device_address, it.buffer_device_address_capture_replay)
        }
        Subject::AccelerationStructures if gpu.offers(khr::acceleration_structure::NAME) => {
            let it: vk::PhysicalDeviceAccelerationStructureFeaturesKHR = gpu.features();
            (it.acceleration_structure, it.acceleration_structure_capture_replay)
        }
        Subject::GroupHandles if gpu.offers(khr::ray_tracing_pipeline::NAME) => {
            let it: vk::PhysicalDeviceRayTracingPipelineFeaturesKHR = gpu.features();
            (it.ray_tracing_pipeline, it.ray_tracing_pipeline_shader_group_handle_capture_replay)
        }
        Subject::Descriptors if gpu.offers(ext::descriptor_buffer::NAME) => {
            let it: vk::PhysicalDeviceDescriptorBufferFeaturesEXT = gpu.features();
            (it.descriptor_buffer, it.descriptor_buffer_capture_replay)
        }
        Subject::DescriptorHeaps if gpu.offers(DESCRIPTOR_HEAP) => {
            let it: vk::PhysicalDeviceDescriptorHeapFeaturesEXT = gpu.features();
            (it.descriptor_heap, it.descriptor_heap_capture_replay)
        }
        _ => return FeatureBits::default(),
    };
    FeatureBits {
        has_feature: feature != vk::FALSE,
        has_capture_replay: capture_replay != vk::FALSE,
    }
}
