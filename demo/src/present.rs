//! Swapchains on a headless surface.

use anyhow::{Context as _, Result, ensure};
use ash::{ext, khr, vk};

use crate::{Commands, Context, Image, Owned};

pub struct Surface<'a> {
    context: &'a Context,
    functions: khr::surface::Instance,
    pub handle: vk::SurfaceKHR,
}

impl<'a> Surface<'a> {
    /// The context must come from [`Setup::presenting`](crate::Setup::presenting).
    pub fn new(context: &'a Context) -> Result<Self> {
        let instance = &context.instance;
        ensure!(
            instance.headless_surface,
            "the driver lacks the extension VK_EXT_headless_surface"
        );
        let headless = ext::headless_surface::Instance::new(&instance.entry, instance);
        // SAFETY: the extension is enabled.
        let handle = unsafe { headless.create_headless_surface(&Default::default(), None) }?;
        let surface = Self {
            context,
            functions: khr::surface::Instance::new(&instance.entry, instance),
            handle,
        };
        // SAFETY: the surface and the physical device belong to the same instance.
        let supported = unsafe {
            surface.functions.get_physical_device_surface_support(
                context.physical,
                context.queue().family,
                handle,
            )
        }?;
        ensure!(supported, "the graphics queue cannot present");
        Ok(surface)
    }

    /// For a clipped swapchain whose images can be copied to and drawn to.
    pub fn swapchain_info(
        &self,
        extent: vk::Extent2D,
    ) -> Result<vk::SwapchainCreateInfoKHR<'static>> {
        let context = self.context;
        // SAFETY: the surface and the physical device belong to the same instance.
        let (capabilities, formats) = unsafe {
            (
                self.functions
                    .get_physical_device_surface_capabilities(context.physical, self.handle)?,
                self.functions
                    .get_physical_device_surface_formats(context.physical, self.handle)?,
            )
        };
        let format = formats
            .iter()
            .find(|each| {
                matches!(each.format, vk::Format::B8G8R8A8_UNORM | vk::Format::R8G8B8A8_UNORM)
            })
            .context("the surface has no 8-bit UNORM format")?;
        Ok(vk::SwapchainCreateInfoKHR::default()
            .surface(self.handle)
            .min_image_count(capabilities.min_image_count.max(3))
            .image_format(format.format)
            .image_color_space(format.color_space)
            .image_extent(extent)
            .image_array_layers(1)
            .image_usage(vk::ImageUsageFlags::TRANSFER_DST | vk::ImageUsageFlags::COLOR_ATTACHMENT)
            .pre_transform(capabilities.current_transform)
            .composite_alpha(vk::CompositeAlphaFlagsKHR::OPAQUE)
            .present_mode(vk::PresentModeKHR::FIFO)
            .clipped(true))
    }

    pub fn swapchain(
        &self,
        name: &str,
        extent: vk::Extent2D,
        old: Option<&Swapchain>,
    ) -> Result<Swapchain<'a>> {
        let context = self.context;
        let info = self
            .swapchain_info(extent)?
            .old_swapchain(old.map_or(vk::SwapchainKHR::null(), |old| *old.handle));
        let functions = khr::swapchain::Device::new(&context.instance, &context.device);
        // SAFETY: the create-info asks for what the surface supports.
        let handle = context.own(name, unsafe { functions.create_swapchain(&info, None) }?)?;
        // SAFETY: the swapchain is alive.
        let images = unsafe { functions.get_swapchain_images(*handle) }?;
        let drawn = (0..images.len())
            .map(|index| {
                context.semaphore(&format!("{name}.drawn.{index}"), vk::SemaphoreType::BINARY)
            })
            .collect::<Result<_>>()?;
        Ok(Swapchain { handle, functions, images, drawn, extent })
    }
}

impl Drop for Surface<'_> {
    fn drop(&mut self) {
        // SAFETY: programs drop their swapchains first.
        unsafe { self.functions.destroy_surface(self.handle, None) };
    }
}

/// Dropping it waits for the first queue.
pub struct Swapchain<'a> {
    pub handle: Owned<'a, vk::SwapchainKHR>,
    functions: khr::swapchain::Device,
    images: Vec<vk::Image>,
    /// For each image, what its presentation waits for.
    drawn: Vec<Owned<'a, vk::Semaphore>>,
    pub extent: vk::Extent2D,
}

impl Swapchain<'_> {
    /// The index of the next image, which is usable once `acquired` is signalled.
    pub fn acquire(&self, acquired: vk::Semaphore) -> Result<u32> {
        // SAFETY: the swapchain is alive.
        Ok(unsafe {
            self.functions.acquire_next_image(*self.handle, u64::MAX, acquired, vk::Fence::null())
        }?
        .0)
    }

    /// Scales `source` over an acquired image, and leaves that ready to present.
    pub fn blit(&self, commands: &Commands, source: &Image, index: u32) {
        use vk::ImageLayout as Layout;
        let image = self.images[index as usize];
        let corners = |extent: vk::Extent2D| {
            [
                vk::Offset3D::default(),
                vk::Offset3D { x: extent.width as i32, y: extent.height as i32, z: 1 },
            ]
        };
        let region = [vk::ImageBlit::default()
            .src_subresource(Image::COLOR_LAYERS)
            .src_offsets(corners(source.extent))
            .dst_subresource(Image::COLOR_LAYERS)
            .dst_offsets(corners(self.extent))];
        let writable = Layout::TRANSFER_DST_OPTIMAL;
        commands.transition(image, Image::COLOR_RANGE, [Layout::UNDEFINED, writable]);
        let Commands { device, handle } = *commands;
        // SAFETY: the command buffer is recording, and the region lies within both images.
        unsafe {
            device.cmd_blit_image(
                handle,
                **source,
                Layout::GENERAL,
                image,
                writable,
                &region,
                vk::Filter::NEAREST,
            )
        };
        commands.transition(image, Image::COLOR_RANGE, [writable, Layout::PRESENT_SRC_KHR]);
    }

    /// Submits the commands that draw an acquired image, and presents it.
    pub fn submit(
        &self,
        index: u32,
        acquired: vk::Semaphore,
        commands: vk::CommandBuffer,
        done: vk::Fence,
    ) -> Result<()> {
        self.submit_with(Default::default(), index, acquired, commands, done)
    }

    /// The same with the `pNext` chain of `chained`.
    pub fn submit_with(
        &self,
        chained: vk::PresentInfoKHR,
        index: u32,
        acquired: vk::Semaphore,
        commands: vk::CommandBuffer,
        done: vk::Fence,
    ) -> Result<()> {
        let context = self.handle.context;
        let (acquired, commands, drawn) = ([acquired], [commands], [*self.drawn[index as usize]]);
        let submit = vk::SubmitInfo::default()
            .wait_semaphores(&acquired)
            .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS])
            .command_buffers(&commands)
            .signal_semaphores(&drawn);
        context.submit(context.queue(), submit, done)?;
        let (swapchains, indices) = ([*self.handle], [index]);
        let info = chained.wait_semaphores(&drawn).swapchains(&swapchains).image_indices(&indices);
        // SAFETY: the queue is locked, and the image was acquired.
        unsafe { self.functions.queue_present(*context.queue().lock(), &info) }
            .context("vkQueuePresentKHR")?;
        Ok(())
    }
}

impl Drop for Swapchain<'_> {
    fn drop(&mut self) {
        let context = self.handle.context;
        // SAFETY: the queue is locked.
        let _ = unsafe { context.device.queue_wait_idle(*context.queue().lock()) };
    }
}

/// Runs a frame at a time, and presents it if the context can.
pub struct Presenter<'a> {
    context: &'a Context,
    window: Option<(Swapchain<'a>, Surface<'a>)>,
    acquired: Owned<'a, vk::Semaphore>,
    done: Owned<'a, vk::Fence>,
}

impl<'a> Presenter<'a> {
    pub fn new(context: &'a Context, extent: vk::Extent2D) -> Result<Self> {
        let mut window = None;
        if context.instance.headless_surface {
            let surface = Surface::new(context)?;
            window = Some((surface.swapchain("swapchain", extent, None)?, surface));
        }
        let acquired = context.semaphore("frame.acquired", vk::SemaphoreType::BINARY)?;
        Ok(Self { context, window, acquired, done: context.fence("frame.done")? })
    }

    /// As [`Context::run`], for commands that draw `image`.
    pub fn frame(&self, image: &Image, record: impl FnOnce(&Commands)) -> Result<()> {
        let Some((swapchain, _)) = &self.window else { return self.context.run(record) };
        let index = swapchain.acquire(*self.acquired)?;
        let pool = self.context.command_pool("frame", self.context.queue())?;
        let commands = pool.record(|commands| {
            record(commands);
            swapchain.blit(commands, image, index);
        })?;
        swapchain.submit(index, *self.acquired, commands, *self.done)?;
        self.context.wait(*self.done)
    }
}
