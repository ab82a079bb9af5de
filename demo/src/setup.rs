//! Creates an instance, and collects what a program wants of its device.

use std::collections::BTreeMap;
use std::ffi::{CStr, CString};
use std::ops::Deref;
use std::sync::Arc;

use anyhow::{Context as _, Result, ensure};
use ash::{ext, khr};
use vkpin_bindings::vk;

/// One member of a feature structure. Made by [`feature!`](crate::feature).
#[derive(Clone, Copy)]
pub struct Feature {
    #[doc(hidden)]
    pub structure: vk::StructureType,
    #[doc(hidden)]
    pub size: usize,
    #[doc(hidden)]
    pub offset: usize,
    pub name: &'static str,
}

/// Names a feature: `feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore)`, or for one of Vulkan 1.0
/// `feature!(shader_int64)`.
#[macro_export]
macro_rules! feature {
    ($member:ident) => {
        $crate::feature!(ash::vk::PhysicalDeviceFeatures2, features.$member)
    };
    ($structure:ty, $($member:ident).+) => {
        $crate::Feature {
            structure: <$structure as ash::vk::TaggedStructure>::STRUCTURE_TYPE,
            size: size_of::<$structure>(),
            offset: std::mem::offset_of!($structure, $($member).+),
            name: stringify!($($member).+),
        }
    };
}

/// Feature structures of any type, by `sType`, each as the words that it is made of.
struct FeatureChain(BTreeMap<vk::StructureType, Vec<u64>>);

impl FeatureChain {
    const HEAD: vk::StructureType = vk::StructureType::PHYSICAL_DEVICE_FEATURES_2;

    fn new() -> Self {
        Self(BTreeMap::from([(Self::HEAD, vec![0; size_of::<vk::PhysicalDeviceFeatures2>() / 8])]))
    }

    fn member(&mut self, feature: Feature) -> &mut vk::Bool32 {
        let words = self.0.entry(feature.structure).or_insert_with(|| vec![0; feature.size / 8]);
        &mut bytemuck::cast_slice_mut(words)[feature.offset / 4]
    }

    fn link(&mut self) -> &mut vk::PhysicalDeviceFeatures2<'_> {
        let (head, rest): (Vec<_>, Vec<_>) =
            self.0.iter_mut().partition(|(kind, _)| **kind == Self::HEAD);
        let mut next = std::ptr::null_mut::<vk::BaseOutStructure>();
        for (&s_type, words) in rest.into_iter().chain(head) {
            let structure = words.as_mut_ptr().cast::<vk::BaseOutStructure>();
            // SAFETY: every feature structure starts with this header, and the words are aligned for it.
            unsafe {
                structure.write(vk::BaseOutStructure { s_type, p_next: next, ..Default::default() })
            };
            next = structure;
        }
        // SAFETY: the head was linked last; it has this type, and stays borrowed through `self`.
        unsafe { &mut *next.cast() }
    }
}

/// A `VkInstance` and the loader that made it.
pub struct Instance {
    raw: ash::Instance,
    pub entry: ash::Entry,
    /// Whether `VK_EXT_headless_surface` is enabled.
    pub headless_surface: bool,
}

impl Instance {
    fn new(name: &str, api_version: u32, wants_surface: bool) -> Result<Self> {
        // SAFETY: the Vulkan loader is safe to load at any time.
        let entry =
            unsafe { ash::Entry::load() }.context("no Vulkan loader: install libvulkan1")?;
        // SAFETY: the call has no preconditions.
        let offered = unsafe { entry.enumerate_instance_extension_properties(None) }?;
        let headless_surface = wants_surface && lists(&offered, ext::headless_surface::NAME);
        let mut extensions = vec![ext::debug_utils::NAME.as_ptr()];
        if headless_surface {
            extensions.extend([khr::surface::NAME.as_ptr(), ext::headless_surface::NAME.as_ptr()]);
        }
        let name = CString::new(name)?;
        let application =
            vk::ApplicationInfo::default().application_name(&name).api_version(api_version);
        let info = vk::InstanceCreateInfo::default()
            .application_info(&application)
            .enabled_extension_names(&extensions);
        // SAFETY: the create-info borrows all that it points to.
        let raw =
            unsafe { entry.create_instance(&info, None) }.context("no usable Vulkan driver")?;
        Ok(Self { raw, entry, headless_surface })
    }
}

impl Deref for Instance {
    type Target = ash::Instance;

    fn deref(&self) -> &ash::Instance {
        &self.raw
    }
}

impl Drop for Instance {
    fn drop(&mut self) {
        // SAFETY: each device keeps its instance alive, so none is left.
        unsafe { self.raw.destroy_instance(None) };
    }
}

fn lists(extensions: &[vk::ExtensionProperties], name: &CStr) -> bool {
    extensions.iter().any(|extension| extension.extension_name_as_c_str() == Ok(name))
}

/// An instance, its first physical device, and a wish list. Each [`Setup::build`] makes another device.
#[derive(Clone)]
pub struct Setup {
    pub instance: Arc<Instance>,
    pub physical: vk::PhysicalDevice,
    pub properties: vk::PhysicalDeviceProperties,
    offered: Vec<vk::ExtensionProperties>,
    extensions: Vec<&'static CStr>,
    features: Vec<Feature>,
    more_queues: vk::QueueFlags,
    pub(crate) queue_flags: vk::DeviceQueueCreateFlags,
}

impl Setup {
    /// `api_version` is 1.1 or later.
    pub fn new(name: &str, api_version: u32) -> Result<Self> {
        Self::presenting(name, api_version, false)
    }

    /// As [`Setup::new`]; if `present` is set and the driver can, with headless swapchains enabled.
    pub fn presenting(name: &str, api_version: u32, present: bool) -> Result<Self> {
        let instance = Arc::new(Instance::new(name, api_version, present)?);
        // SAFETY: the instance is alive, and the physical device is one of its own.
        let (physical, properties, offered) = unsafe {
            let physical =
                *instance.enumerate_physical_devices()?.first().context("no Vulkan device")?;
            let properties = instance.get_physical_device_properties(physical);
            (physical, properties, instance.enumerate_device_extension_properties(physical)?)
        };
        let minor = vk::api_version_minor(api_version);
        ensure!(
            properties.api_version >= api_version,
            "this program needs Vulkan 1.{minor}, which the device lacks"
        );
        let extensions = Vec::from_iter(instance.headless_surface.then_some(khr::swapchain::NAME));
        Ok(Self {
            instance,
            physical,
            properties,
            offered,
            extensions,
            features: Vec::new(),
            more_queues: vk::QueueFlags::empty(),
            queue_flags: vk::DeviceQueueCreateFlags::empty(),
        })
    }

    pub fn offers(&self, extension: &CStr) -> bool {
        lists(&self.offered, extension)
    }

    /// The feature's version or extension must be one that the device has.
    pub fn supports(&self, feature: Feature) -> bool {
        let mut chain = FeatureChain::new();
        *chain.member(feature) = vk::FALSE;
        // SAFETY: the chain is made of whole, tagged feature structures.
        unsafe { self.instance.get_physical_device_features2(self.physical, chain.link()) };
        *chain.member(feature) == vk::TRUE
    }

    pub fn extension(mut self, name: &'static CStr) -> Self {
        if !self.extensions.contains(&name) {
            self.extensions.push(name);
        }
        self
    }

    /// Enables an extension, with its feature if it has one, where the device offers it.
    pub fn optional(self, extension: &'static CStr, feature: Option<Feature>) -> Self {
        if !self.offers(extension) {
            eprintln!("note: leaving out what needs {}", extension.to_string_lossy());
            return self;
        }
        feature.into_iter().fold(self.extension(extension), Self::feature)
    }

    pub fn feature(mut self, feature: Feature) -> Self {
        self.features.push(feature);
        self
    }

    /// Enables Vulkan 1.2's `bufferDeviceAddress`.
    pub fn device_addresses(self) -> Self {
        self.feature(feature!(vk::PhysicalDeviceVulkan12Features, buffer_device_address))
    }

    /// Enables Vulkan 1.3's `dynamicRendering`, which [`Commands::render`](crate::Commands::render) needs.
    pub fn dynamic_rendering(self) -> Self {
        self.feature(feature!(vk::PhysicalDeviceVulkan13Features, dynamic_rendering))
    }

    /// Enables the commands that take ranges of addresses.
    pub fn address_commands(self) -> Self {
        let feature =
            feature!(vk::PhysicalDeviceDeviceAddressCommandsFeaturesKHR, device_address_commands);
        self.extension(c"VK_KHR_device_address_commands").feature(feature)
    }

    /// Has the driver lock the queues, if it can.
    pub fn internally_synchronized_queues(mut self) -> Self {
        const NAME: &CStr = c"VK_KHR_internally_synchronized_queues";
        if self.offers(NAME) {
            self.queue_flags = vk::DEVICE_QUEUE_CREATE_INTERNALLY_SYNCHRONIZED_BIT_KHR;
        }
        let feature = feature!(
            vk::PhysicalDeviceInternallySynchronizedQueuesFeaturesKHR,
            internally_synchronized_queues
        );
        self.optional(NAME, Some(feature))
    }

    /// Asks for every queue that can compute, instead of one graphics queue.
    pub fn all_queues(self) -> Self {
        self.queues_with(vk::QueueFlags::COMPUTE)
    }

    /// Asks also for every queue that has one of these flags.
    pub fn queues_with(mut self, flags: vk::QueueFlags) -> Self {
        self.more_queues |= flags;
        self
    }

    /// The device, and its queue families by index.
    pub(crate) fn create_device(
        &self,
    ) -> Result<(ash::Device, Vec<(u32, vk::QueueFamilyProperties)>)> {
        let device = self.properties.device_name_as_c_str()?.to_string_lossy();
        for extension in &self.extensions {
            ensure!(
                self.offers(extension),
                "{device} lacks the extension {}",
                extension.to_string_lossy()
            );
        }
        let mut chain = FeatureChain::new();
        for &feature in &self.features {
            ensure!(self.supports(feature), "{device} lacks the feature {}", feature.name);
            *chain.member(feature) = vk::TRUE;
        }

        // SAFETY: the physical device belongs to the instance.
        let families =
            unsafe { self.instance.get_physical_device_queue_family_properties(self.physical) };
        let mut families: Vec<_> = (0..).zip(families).collect();
        let general = vk::QueueFlags::GRAPHICS | vk::QueueFlags::COMPUTE;
        let first = families.iter().position(|(_, family)| family.queue_flags.contains(general));
        families.swap(0, first.with_context(|| format!("{device} has no graphics queue"))?);
        let general_index = families[0].0;
        if !families[0].1.queue_flags.intersects(self.more_queues) {
            families[0].1.queue_count = 1;
        }
        families.retain(|(index, family)| {
            *index == general_index || family.queue_flags.intersects(self.more_queues)
        });
        let priorities: Vec<_> =
            families.iter().map(|(_, family)| vec![1.0; family.queue_count as usize]).collect();
        let queues: Vec<_> = std::iter::zip(&families, &priorities)
            .map(|((index, _), each)| {
                vk::DeviceQueueCreateInfo::default()
                    .flags(self.queue_flags)
                    .queue_family_index(*index)
                    .queue_priorities(each)
            })
            .collect();

        let extensions: Vec<_> = self.extensions.iter().map(|name| name.as_ptr()).collect();
        let info = vk::DeviceCreateInfo::default()
            .queue_create_infos(&queues)
            .enabled_extension_names(&extensions)
            .push_next(chain.link());
        // SAFETY: the create-info borrows all that it points to, and asks only for what the device has.
        let device = unsafe { self.instance.create_device(self.physical, &info, None) }
            .context("vkCreateDevice")?;
        Ok((device, families))
    }
}
