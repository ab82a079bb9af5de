//! Follows the objects of one device.

use std::ops::{Deref, Range};

use vkpin_bindings::vk;
use vkpin_vulkan::{AnyArgs, Command, CommandId, parameters as p};

use super::batch::Batch;
use super::descriptors::Descriptors;
use super::extents::QueryPool;
use super::log::Commands;
use super::resources::{Place, Resources};
use super::set::WriteSet;
use super::shaders::{Code, Shaders};
use super::taint::{Taint, Taints};
use super::written::Written;

/// What is needed of a device's objects to tell what its command buffers write.
#[derive(Default)]
pub struct Table {
    resources: Resources,
    shaders: Shaders,
    descriptors: Descriptors,
    taints: Taints,
}

impl Table {
    /// One whose write sets also have the [objects](super::Named) that are written.
    pub fn by_object() -> Self {
        let mut table = Self::default();
        table.resources.is_by_object = true;
        table
    }

    /// The buffers whose addresses have been taken, in no order.
    pub fn addressed_buffers(&self) -> impl Iterator<Item = vk::Buffer> {
        self.resources.addressed_buffers()
    }

    /// The parts of `range` that hold volatile or opaque bytes.
    pub fn tainted(
        &self,
        memory: vk::DeviceMemory,
        range: Range<u64>,
    ) -> impl Iterator<Item = Range<u64>> {
        self.taints.within(memory, range).map(|(part, _)| part)
    }

    /// What a batch can write. Batches must be given in the order of their submission, which taint follows.
    pub fn submit<L: Deref<Target = Commands>>(
        &mut self,
        command_buffers: &[vk::CommandBuffer],
        log_of: impl Fn(vk::CommandBuffer) -> Option<L>,
    ) -> WriteSet {
        let mut batch =
            Batch::new(&self.resources, &self.shaders, &self.descriptors, &mut self.taints);
        command_buffers.iter().for_each(|&it| batch.execute(it, &log_of));
        batch.finish()
    }

    /// What a copy on the host to this image can write. It leaves taint as it is.
    pub fn of_image(&self, image: vk::Image) -> WriteSet {
        let mut taints = Taints::default();
        let mut written = Written::new(&self.resources, &mut taints);
        written.image(image);
        written.finish()
    }

    /// Whether all of an acceleration structure's bytes were last written as that.
    pub fn is_built(&self, structure: vk::AccelerationStructureKHR) -> bool {
        self.resources.span_of_structure(structure).is_ok_and(|span| {
            let first = self.taints.within(span.memory, span.range.clone()).next();
            first == Some((span.range, Taint::Structure(structure)))
        })
    }

    /// For an acceleration structure that no logged command has written. Returns where it lies.
    pub fn note_built(
        &mut self,
        structure: vk::AccelerationStructureKHR,
    ) -> Option<(vk::DeviceMemory, Range<u64>)> {
        let span = self.resources.span_of_structure(structure).ok()?;
        self.taints.add(span.memory, span.range.clone(), Taint::Structure(structure));
        Some((span.memory, span.range))
    }

    pub fn bytes_of_query(&self, pool: vk::QueryPool, flags: vk::QueryResultFlags) -> Option<u64> {
        self.resources.query_pools.get(&pool).map(|it| it.bytes_of_each(flags))
    }

    pub fn has_taint(&self) -> bool {
        !self.taints.is_empty()
    }

    pub fn note_host_write(&mut self, memory: vk::DeviceMemory, range: Range<u64>) {
        self.taints.clear(memory, range);
    }

    /// Takes the place of `vkBindImageMemory`, since only the driver knows an image's size.
    pub fn bind_image(&mut self, image: vk::Image, memory: vk::DeviceMemory, range: Range<u64>) {
        self.resources.bind_image(image, memory, range);
    }

    fn remove_buffer(&mut self, buffer: vk::Buffer) {
        if self.has_taint()
            && let Ok(span) = self.resources.span(Place::Buffer(buffer, 0), vk::WHOLE_SIZE)
        {
            self.taints.clear(span.memory, span.range);
        }
        self.resources.remove_buffer(buffer);
    }

    fn remove_structure(&mut self, structure: vk::AccelerationStructureKHR) {
        if let Ok(span) = self.resources.span_of_structure(structure) {
            self.taints.end_structure(structure, &span);
        }
        self.resources.remove_structure(structure);
    }

    fn note_view_masks(&mut self, masks: impl Iterator<Item = u32>) {
        let most = &mut self.resources.most_views;
        *most = masks.map(u32::count_ones).fold(*most, u32::max);
    }
}

/// Makes a list of commands and their handling from one table, so that the two cannot differ.
macro_rules! followed {
    (
        $(#[$list_doc:meta])* const fn $is_listed:ident;
        $(#[$doc:meta])* fn $name:ident($table:ident, $args:ident $(, $extra:ident: $type:ty)*);
        $($($command:ident)|+ => $body:expr,)*
    ) => {
        $(#[$list_doc])*
        #[inline]
        pub const fn $is_listed(command: CommandId) -> bool {
            matches!(command, $($(p::$command::ID)|+)|*)
        }

        impl Table {
            $(#[$doc])*
            pub fn $name(&mut self, args: AnyArgs $(, $extra: $type)*) {
                let $table = self;
                match args.command() {
                    $($(p::$command::ID => {
                        let $args = args.typed::<p::$command>();
                        $body;
                    })+)*
                    _ => {}
                }
            }
        }
    };
}

followed! {
    /// Whether [`Table::before`] does anything for this command, given by its core name.
    const fn is_followed_before;
    /// Follows a call that ends objects. The driver must not have it yet: once that has freed a handle,
    /// another thread may be given it.
    fn before(table, args);

    FreeMemory => {
        table.resources.free(args.memory());
        table.taints.forget(args.memory())
    },
    DestroyBuffer => table.remove_buffer(args.buffer()),
    DestroyBufferView => table.resources.buffer_views.remove(&args.buffer_view()),
    DestroyImage => table.resources.remove_image(args.image()),
    DestroyImageView => table.resources.image_views.remove(&args.image_view()),
    DestroySwapchainKHR => table.resources.remove_swapchain(args.swapchain()),
    DestroyFramebuffer => table.resources.framebuffers.remove(&args.framebuffer()),
    DestroyQueryPool => table.resources.query_pools.remove(&args.query_pool()),
    DestroyAccelerationStructureKHR => table.remove_structure(args.acceleration_structure()),
    DestroyShaderModule => table.shaders.modules.remove(&args.shader_module()),
    DestroyPipeline => table.shaders.pipelines.remove(&args.pipeline()),
    DestroyShaderEXT => table.shaders.objects.remove(&args.shader()),
    DestroyDescriptorSetLayout => table.descriptors.remove_layout(args.descriptor_set_layout()),
    FreeDescriptorSets => table.descriptors.free(args.descriptor_pool(), args.descriptor_sets()),
    ResetDescriptorPool | DestroyDescriptorPool => table.descriptors.empty(args.descriptor_pool()),
}

followed! {
    /// Whether [`Table::after`] does anything for this command, given by its core name.
    const fn is_followed_after;
    /// Follows a call that has succeeded, or has made some of its pipelines or shaders. An update through
    /// a template must be given as the writes that it stands for.
    fn after(table, args, returned: u64, code: Code);

    CreateBuffer => table.resources.add_buffer(args.buffer(), args.create_info()),
    BindBufferMemory => {
        table.resources.bind_buffer(args.buffer(), args.memory(), args.memory_offset())
    },
    BindBufferMemory2 => {
        for it in args.bind_infos() {
            table.resources.bind_buffer(it.buffer, it.memory, it.memory_offset);
        }
    },
    GetBufferDeviceAddress => table.resources.set_address(args.info().buffer, returned),
    CreateBufferView => {
        let info = args.create_info();
        table
            .resources
            .buffer_views
            .insert(args.view(), (Place::Buffer(info.buffer, info.offset), info.range))
    },
    CreateImage => table.resources.add_image(args.image(), args.create_info()),
    CreateImageView => table.resources.image_views.insert(args.view(), args.create_info().image),
    CreateSwapchainKHR => table.resources.add_swapchain(args.swapchain(), args.create_info()),
    GetSwapchainImagesKHR => {
        table.resources.add_swapchain_images(args.swapchain(), &args.swapchain_images())
    },
    CreateFramebuffer => table
        .resources
        .framebuffers
        .insert(args.framebuffer(), args.create_info().attachments().to_vec()),
    CreateRenderPass => {
        if let Some(it) = args.create_info().chained::<vk::RenderPassMultiviewCreateInfo>() {
            table.note_view_masks(it.view_masks().iter().copied());
        }
    },
    CreateRenderPass2 => {
        table.note_view_masks(args.create_info().subpasses().iter().map(|it| it.view_mask))
    },
    CreateQueryPool => {
        table.resources.query_pools.insert(args.query_pool(), QueryPool::new(args.create_info()))
    },
    CreateAccelerationStructureKHR => {
        let info = args.create_info();
        let place = Place::Buffer(info.buffer, info.offset);
        table.resources.add_structure(args.acceleration_structure(), place, info.size)
    },
    CreateAccelerationStructure2KHR => {
        let range = args.create_info().address_range;
        table.resources.add_structure(
            args.acceleration_structure(),
            Place::Address(range.address),
            range.size,
        )
    },
    CreateShaderModule => table.shaders.add_module(args.shader_module(), code),
    CreateComputePipelines | CreateGraphicsPipelines | CreateRayTracingPipelinesKHR => {
        table.shaders.add_pipelines(args.pipelines(), code)
    },
    CreateShadersEXT => table.shaders.add_objects(args, code, &table.descriptors),
    CreateDescriptorSetLayout => {
        table.descriptors.add_layout(args.set_layout(), args.create_info())
    },
    AllocateDescriptorSets => {
        table.descriptors.allocate(args.allocate_info(), &args.descriptor_sets())
    },
    UpdateDescriptorSets => {
        args.descriptor_writes().iter().for_each(|write| table.descriptors.write(write));
        args.descriptor_copies().iter().for_each(|copy| table.descriptors.copy(copy))
    },
}
