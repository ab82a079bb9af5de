//! Handles that are destroyed on drop.

use std::ops::Deref;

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
    Semaphore: destroy_semaphore,
    ShaderEXT: destroy_shader in ext::shader_object::Device,
    ShaderModule: destroy_shader_module,
    SwapchainKHR: destroy_swapchain in khr::swapchain::Device,
}
