//! Handles that are destroyed on drop.

use std::ops::Deref;

use anyhow::Result;
use ash::{ext, khr, vk};

use crate::Context;

/// A kind of object that belongs to a device.
pub trait Destroy: vk::Handle + Copy {
    /// # Safety
    /// The object was made by this context's device, and is no longer in use.
    unsafe fn destroy(self, context: &Context);
}

/// Dereferences to its handle. Made by [`Context::own`].
pub struct Owned<'a, H: Destroy> {
    pub(crate) context: &'a Context,
    pub(crate) handle: H,
}

impl Context {
    /// Names an object that was made with `self.device`, and takes over its destruction.
    pub fn own<H: Destroy>(&self, name: &str, handle: H) -> Result<Owned<'_, H>> {
        let owned = Owned { context: self, handle };
        self.name(handle, name)?;
        Ok(owned)
    }

    pub fn fence(&self, name: &str) -> Result<Owned<'_, vk::Fence>> {
        // SAFETY: the default create-info is valid.
        self.own(name, unsafe { self.device.create_fence(&Default::default(), None) }?)
    }

    pub fn semaphore(
        &self,
        name: &str,
        kind: vk::SemaphoreType,
    ) -> Result<Owned<'_, vk::Semaphore>> {
        let mut timeline = vk::SemaphoreTypeCreateInfo::default().semaphore_type(kind);
        let mut info = vk::SemaphoreCreateInfo::default();
        if kind != vk::SemaphoreType::BINARY {
            info = info.push_next(&mut timeline);
        }
        // SAFETY: the create-info borrows all that it points to.
        self.own(name, unsafe { self.device.create_semaphore(&info, None) }?)
    }
}

impl<H: Destroy> Deref for Owned<'_, H> {
    type Target = H;

    fn deref(&self) -> &H {
        &self.handle
    }
}

impl<H: Destroy> Drop for Owned<'_, H> {
    fn drop(&mut self) {
        // SAFETY: this is the handle's only owner, and programs wait for the device before they drop objects.
        unsafe { self.handle.destroy(self.context) };
    }
}

macro_rules! destroyed_by {
    ($($handle:ident: $function:ident $(in $extension:ty)?,)+) => {$(
        impl Destroy for vk::$handle {
            unsafe fn destroy(self, context: &Context) {
                let device = &context.device;
                $(let device = <$extension>::new(&context.instance, device);)?
                // SAFETY: the caller's promise.
                unsafe { device.$function(self, None) };
            }
        }
    )+};
}

destroyed_by! {
    AccelerationStructureKHR: destroy_acceleration_structure in khr::acceleration_structure::Device,
    Buffer: destroy_buffer,
    BufferView: destroy_buffer_view,
    CommandPool: destroy_command_pool,
    DeferredOperationKHR: destroy_deferred_operation in khr::deferred_host_operations::Device,
    DescriptorPool: destroy_descriptor_pool,
    DescriptorSetLayout: destroy_descriptor_set_layout,
    DescriptorUpdateTemplate: destroy_descriptor_update_template,
    DeviceMemory: free_memory,
    Event: destroy_event,
    Fence: destroy_fence,
    Framebuffer: destroy_framebuffer,
    Image: destroy_image,
    ImageView: destroy_image_view,
    Pipeline: destroy_pipeline,
    PipelineCache: destroy_pipeline_cache,
    PipelineLayout: destroy_pipeline_layout,
    QueryPool: destroy_query_pool,
    RenderPass: destroy_render_pass,
    Sampler: destroy_sampler,
    SamplerYcbcrConversion: destroy_sampler_ycbcr_conversion,
    Semaphore: destroy_semaphore,
    ShaderEXT: destroy_shader in ext::shader_object::Device,
    ShaderModule: destroy_shader_module,
    SwapchainKHR: destroy_swapchain in khr::swapchain::Device,
}
