//! What a replay keeps of a device whose buffers and images it reads back.

use ash::vk;
use rustc_hash::{FxHashMap, FxHashSet};
use vkpin_format::{Call, Ids, ObjectId, command};
use vkpin_state::outputs::{Outputs, Written};
use vkpin_state::{Object, State};
use vkpin_vulkan::parameters::CreateSwapchainKHR;
use vkpin_vulkan::{Edit, Valid};

use super::device::Device;
use super::readback::Readback;

#[derive(Default)]
pub struct Inspection {
    pub outputs: Outputs,
    /// Its shaders can read a clock.
    pub has_clocks: bool,
    has_imageless_framebuffers: bool,
    /// The buffers and images that no transfer can read.
    unreadable: FxHashSet<ObjectId>,
    /// Of the images that got more, if a framebuffer may state it.
    given_usages: FxHashMap<ObjectId, vk::ImageUsageFlags>,
    /// The buffers that have a dedicated allocation, which can be filled once they are bound to it.
    pub unfilled: FxHashSet<ObjectId>,
    /// Submissions that ran side by side have stored through pointers, which could not be read meanwhile.
    pub owed: Option<Written>,
    /// Those that no work uses.
    pub spare: Vec<Readback>,
}

impl Inspection {
    pub fn new(info: &Valid<vk::DeviceCreateInfo, Ids>) -> Self {
        let core = info.chained::<vk::PhysicalDeviceVulkan12Features>();
        let own = info.chained::<vk::PhysicalDeviceImagelessFramebufferFeatures>();
        let imageless =
            core.map(|it| it.imageless_framebuffer).or(own.map(|it| it.imageless_framebuffer));
        Self {
            has_clocks: info.enabled_extension_names().contains(&ash::khr::shader_clock::NAME),
            has_imageless_framebuffers: imageless.is_some_and(|it| it != 0),
            ..Self::default()
        }
    }

    pub fn follow(&mut self, call: &Call, state: &State) {
        self.outputs.follow(call, state);
        // Capture has made a swapchain's images readable wherever the window system allowed that.
        if call.command() == command::CREATE_SWAPCHAIN_KHR {
            let args = call.args::<CreateSwapchainKHR>();
            if !args.create_info().usage_in_force().contains(vk::ImageUsageFlags::TRANSFER_SRC) {
                self.unreadable.insert(args.swapchain());
            }
        }
    }

    pub fn forget(&mut self, object: &Object) {
        self.outputs.forget(object);
        self.unreadable.remove(&object.id);
        self.given_usages.remove(&object.id);
        self.unfilled.remove(&object.id);
    }

    pub fn is_readable(&self, object: &Object) -> bool {
        [Some(object.id), object.parent].iter().flatten().all(|id| !self.unreadable.contains(id))
    }

    /// Lets transfers read and fill a new buffer.
    pub fn prepare_buffer(&mut self, id: ObjectId, info: &mut Edit<vk::BufferCreateInfo>) {
        if info.flags.contains(vk::BufferCreateFlags::PROTECTED) {
            self.unreadable.insert(id);
        }
        info.add_usage(vk::BufferUsageFlags::TRANSFER_SRC | vk::BufferUsageFlags::TRANSFER_DST);
    }

    /// Lets transfers read a new image, unless that could change what another process or Vulkan expects of it.
    pub fn prepare_image(
        &mut self,
        device: &Device,
        id: ObjectId,
        info: &mut Edit<vk::ImageCreateInfo>,
    ) {
        use vk::{ImageCreateFlags as Flags, ImageUsageFlags as Usage};
        let given = info.finish();
        let (usage, stencil) =
            (given.usage_in_force(), given.chained::<vk::ImageStencilUsageCreateInfo>());
        let is_source = [Some(usage), stencil.map(|it| it.stencil_usage)]
            .into_iter()
            .flatten()
            .all(|usage| usage.contains(Usage::TRANSFER_SRC));
        // SAFETY: the GPU is the instance's.
        let format = unsafe {
            device
                .instance
                .raw
                .get_physical_device_format_properties(device.gpu.handle(), given.format)
        };
        let features = match given.tiling {
            vk::ImageTiling::OPTIMAL => format.optimal_tiling_features,
            vk::ImageTiling::LINEAR => format.linear_tiling_features,
            _ => Default::default(),
        };
        let can_become_source = features.contains(vk::FormatFeatureFlags::TRANSFER_SRC)
            && !usage.contains(Usage::TRANSIENT_ATTACHMENT)
            && stencil.is_none()
            && given
                .chained::<vk::ExternalMemoryImageCreateInfo>()
                .is_none_or(|it| it.handle_types.is_empty());
        let hidden = Flags::SPARSE_BINDING | Flags::PROTECTED | Flags::SUBSAMPLED_EXT;
        if given.flags_in_force().intersects(hidden) || !(is_source || can_become_source) {
            self.unreadable.insert(id);
        } else if !is_source {
            info.add_usage(Usage::TRANSFER_SRC);
            self.given_usages.extend(self.has_imageless_framebuffers.then_some((id, usage)));
        }
    }

    /// The usage that the views of an image must keep, since an imageless framebuffer states it.
    pub fn usage_of_views(&self, image: ObjectId) -> Option<vk::ImageUsageFlags> {
        self.given_usages.get(&image).copied()
    }
}
