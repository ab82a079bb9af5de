//! What a replay keeps of a device whose buffers and images it reads back.

use ash::vk;
use rustc_hash::FxHashSet;
use vkpin_format::{Call, Ids, ObjectId, command};
use vkpin_state::outputs::{Outputs, Written};
use vkpin_state::{Object, State};
use vkpin_vulkan::parameters::CreateSwapchainKHR;
use vkpin_vulkan::{Edit, Valid};

use super::device::Device;
use super::readback::Readback;
use super::usages::{BOTH_WAYS, allow_transfers};

#[derive(Default)]
pub struct Inspection {
    pub outputs: Outputs,
    /// Its shaders can read a clock.
    pub has_clocks: bool,
    /// What is read is also to be written back, in a cut.
    is_for_cut: bool,
    /// The buffers and images that no transfer can read.
    unreadable: FxHashSet<ObjectId>,
    /// The buffers that have a dedicated allocation, which can be filled once they are bound to it.
    pub unfilled: FxHashSet<ObjectId>,
    /// Submissions that ran side by side have stored through pointers, which could not be read meanwhile.
    pub owed: Option<Written>,
    /// Those that no work uses.
    pub spare: Vec<Readback>,
}

impl Inspection {
    pub fn new(info: &Valid<vk::DeviceCreateInfo, Ids>, is_for_cut: bool) -> Self {
        Self {
            has_clocks: info.enabled_extension_names().contains(&ash::khr::shader_clock::NAME),
            is_for_cut,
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

    /// Lets transfers read a new image, if they can.
    pub fn prepare_image(
        &mut self,
        device: &Device,
        id: ObjectId,
        info: &mut Edit<vk::ImageCreateInfo>,
    ) {
        let is_sparse =
            info.finish().flags_in_force().contains(vk::ImageCreateFlags::SPARSE_BINDING);
        let is_readable = match self.is_for_cut {
            true => allow_transfers(device, id, info, BOTH_WAYS),
            false => {
                !is_sparse && allow_transfers(device, id, info, vk::ImageUsageFlags::TRANSFER_SRC)
            }
        };
        self.unreadable.extend((!is_readable).then_some(id));
    }
}
