//! What each command of a command buffer adds to its log.

use std::ops::Range;

use vkpin_bindings::vk;
use vkpin_vulkan::{AnyArgs, Command, CommandId, Valid, parameters as p};

use super::descriptors::{Descriptor, is_storage};
use super::extents::Texels;
use super::log::{Commands, Entry, ImageCopy, Point, Pushed, QueryCopy};
use super::resources::Place::{self, Address, Buffer};

/// Makes the list of commands and their handling from one table, so that the two cannot differ.
macro_rules! logged {
    (|$log:ident, $args:ident| $($($command:ident)|+ => $body:expr,)*) => {
        /// Whether [`Commands::record`] does anything for this command, given by its core name.
        pub const fn is_logged(command: CommandId) -> bool {
            matches!(command, $($(p::$command::ID)|+)|*)
        }

        impl Commands {
            /// Adds a command that is being recorded into the command buffer.
            pub fn record(&mut self, args: AnyArgs) {
                let $log = self;
                match args.command() {
                    $($(p::$command::ID => {
                        #[allow(unused_variables)]
                        let $args = args.typed::<p::$command>();
                        $body;
                    })+)*
                    _ => {}
                }
            }
        }
    };
}

logged! { |log, args|
    CmdBindPipeline => {
        log.add(Entry::Pipeline(Point::new(args.pipeline_bind_point()), args.pipeline()))
    },
    CmdBindShadersEXT => {
        for (index, &stage) in args.stages().iter().enumerate() {
            let shader = args.shaders().get(index).copied().unwrap_or_default();
            Point::all_of(stage).for_each(|point| log.add(Entry::Shader(point, stage, shader)));
        }
    },
    CmdBindDescriptorSets => {
        let point = Point::new(args.pipeline_bind_point());
        log.bind_sets(point, args.first_set(), args.descriptor_sets(), args.dynamic_offsets())
    },
    CmdBindDescriptorSets2 => {
        let info = args.bind_descriptor_sets_info();
        for point in Point::all_of(info.stage_flags) {
            log.bind_sets(point, info.first_set, info.descriptor_sets(), info.dynamic_offsets());
        }
    },
    CmdPushDescriptorSet => {
        log.push_set(Point::new(args.pipeline_bind_point()), args.set(), args.descriptor_writes())
    },
    CmdPushDescriptorSet2 => {
        let info = args.push_descriptor_set_info();
        for point in Point::all_of(info.stage_flags) {
            log.push_set(point, info.set, info.descriptor_writes());
        }
    },
    // A part of each heap is reserved for the driver's own descriptors.
    CmdBindSamplerHeapEXT | CmdBindResourceHeapEXT => {
        let info = args.bind_info();
        let reserved = info.heap_range.address.saturating_add(info.reserved_range_offset);
        log.add(Entry::Opaque(Address(reserved), info.reserved_range_size))
    },

    CmdDispatch
    | CmdDispatchBase
    | CmdDispatchIndirect
    | CmdDispatchIndirect2KHR
    | CmdDispatchTileQCOM => log.dispatch(Point::Compute),
    CmdTraceRaysKHR | CmdTraceRaysIndirectKHR | CmdTraceRaysIndirect2KHR => {
        log.dispatch(Point::RayTracing)
    },
    CmdPreprocessGeneratedCommandsEXT => log.preprocess(args.generated_commands_info()),
    CmdExecuteGeneratedCommandsEXT => {
        let info = args.generated_commands_info();
        log.preprocess(info);
        log.entries.extend(Point::all_of(info.shader_stages).map(Entry::Generated))
    },
    CmdExecuteCommands => {
        log.entries.extend(args.command_buffers().iter().copied().map(Entry::Execute))
    },

    CmdFillBuffer => {
        log.add(Entry::Whole(Buffer(args.dst_buffer(), args.dst_offset()), args.size()))
    },
    CmdUpdateBuffer => {
        log.add(Entry::Whole(Buffer(args.dst_buffer(), args.dst_offset()), args.data_size()))
    },
    CmdWriteBufferMarkerAMD | CmdWriteBufferMarker2AMD => {
        log.add(Entry::Whole(Buffer(args.dst_buffer(), args.dst_offset()), 4))
    },
    CmdFillMemoryKHR => {
        log.add(Entry::Whole(Address(args.dst_range().address), args.dst_range().size))
    },
    CmdUpdateMemoryKHR => {
        log.add(Entry::Whole(Address(args.dst_range().address), args.data_size()))
    },
    CmdWriteMarkerToMemoryAMD => log.add(Entry::Whole(Address(args.info().dst_range.address), 4)),
    CmdCopyBuffer => {
        for it in args.regions() {
            log.copy(
                Buffer(args.src_buffer(), it.src_offset),
                Buffer(args.dst_buffer(), it.dst_offset),
                it.size,
            );
        }
    },
    CmdCopyBuffer2 => {
        let info = args.copy_buffer_info();
        for it in info.regions() {
            log.copy(
                Buffer(info.src_buffer, it.src_offset),
                Buffer(info.dst_buffer, it.dst_offset),
                it.size,
            );
        }
    },
    CmdCopyMemoryKHR => {
        for it in args.copy_memory_info().iter().flat_map(|info| info.regions()) {
            log.copy(
                Address(it.src_range.address),
                Address(it.dst_range.address),
                it.src_range.size,
            );
        }
    },
    CmdDecompressMemoryEXT => {
        for it in args.decompress_memory_info_ext().regions() {
            log.add(Entry::Possible(Address(it.dst_address), it.decompressed_size));
        }
    },
    CmdDecompressMemoryNV => {
        for it in args.decompress_memory_regions() {
            log.add(Entry::Possible(Address(it.dst_address), it.decompressed_size));
        }
    },
    CmdCopyMemoryIndirectKHR
    | CmdCopyMemoryIndirectNV
    | CmdDecompressMemoryIndirectCountEXT
    | CmdDecompressMemoryIndirectCountNV => log.add(Entry::ThroughPointers),

    CmdCopyImageToBuffer => {
        for it in args.regions() {
            let texels = texels(
                it.buffer_row_length,
                it.buffer_image_height,
                it.image_subresource,
                it.image_extent,
            );
            log.copy_image(
                args.src_image(),
                texels,
                Buffer(args.dst_buffer(), it.buffer_offset),
                false,
            );
        }
    },
    CmdCopyImageToBuffer2 => {
        let info = args.copy_image_to_buffer_info();
        for it in info.regions() {
            let texels = texels(
                it.buffer_row_length,
                it.buffer_image_height,
                it.image_subresource,
                it.image_extent,
            );
            log.copy_image(
                info.src_image,
                texels,
                Buffer(info.dst_buffer, it.buffer_offset),
                is_rotated(it),
            );
        }
    },
    CmdCopyImageToMemoryKHR => {
        if let Some(info) = args.copy_memory_info() {
            for it in info.regions() {
                let texels = texels(
                    it.address_row_length,
                    it.address_image_height,
                    it.image_subresource,
                    it.image_extent,
                );
                log.copy_image(
                    info.image,
                    texels,
                    Address(it.address_range.address),
                    is_rotated(it),
                );
            }
        }
    },

    CmdCopyImage
    | CmdBlitImage
    | CmdResolveImage
    | CmdCopyBufferToImage
    | CmdCopyMemoryToImageIndirectNV => log.add(Entry::Image(args.dst_image())),
    CmdClearColorImage | CmdClearDepthStencilImage => log.add(Entry::Image(args.image())),
    CmdCopyImage2 => log.add(Entry::Image(args.copy_image_info().dst_image)),
    CmdBlitImage2 => log.add(Entry::Image(args.blit_image_info().dst_image)),
    CmdResolveImage2 => log.add(Entry::Image(args.resolve_image_info().dst_image)),
    CmdCopyBufferToImage2 => log.add(Entry::Image(args.copy_buffer_to_image_info().dst_image)),
    CmdCopyMemoryToImageKHR => {
        log.entries.extend(args.copy_memory_info().map(|it| Entry::Image(it.image)))
    },
    CmdCopyMemoryToImageIndirectKHR => {
        log.add(Entry::Image(args.copy_memory_to_image_indirect_info().dst_image))
    },
    CmdBeginRenderPass | CmdBeginRenderPass2 => log.begin_render_pass(args.render_pass_begin()),
    CmdBeginRendering => log.begin_rendering(args.rendering_info()),
    CmdPipelineBarrier => log.transitions(args.image_memory_barriers()),
    CmdPipelineBarrier2 => log.transitions2(args.dependency_info()),

    CmdBindTransformFeedbackBuffersEXT => {
        for (index, (&buffer, &offset)) in args.buffers().iter().zip(args.offsets()).enumerate() {
            let size = args.sizes().get(index).copied().unwrap_or(vk::WHOLE_SIZE);
            log.add(Entry::Possible(Buffer(buffer, offset), size));
        }
    },
    CmdEndTransformFeedbackEXT => {
        for (index, &buffer) in args.counter_buffers().iter().enumerate() {
            let offset = args.counter_buffer_offsets().get(index).copied().unwrap_or(0);
            log.add(Entry::Possible(Buffer(buffer, offset), 4));
        }
    },
    CmdBindTransformFeedbackBuffers2EXT => {
        for it in args.binding_infos() {
            log.add(Entry::Possible(Address(it.address_range.address), it.address_range.size));
        }
    },
    CmdEndTransformFeedback2EXT => {
        for it in args.counter_infos() {
            log.add(Entry::Possible(
                Address(it.address_range.address),
                it.address_range.size.min(4),
            ));
        }
    },

    CmdBuildAccelerationStructuresKHR | CmdBuildAccelerationStructuresIndirectKHR => log
        .entries
        .extend(args.infos().iter().map(|it| Entry::Structure(it.dst_acceleration_structure))),
    CmdCopyAccelerationStructureKHR | CmdCopyMemoryToAccelerationStructureKHR => {
        log.add(Entry::Structure(args.info().dst))
    },
    // Only the device knows how long a serialized acceleration structure is.
    CmdCopyAccelerationStructureToMemoryKHR => {
        log.add(Entry::Opaque(Address(args.info().dst()), vk::WHOLE_SIZE))
    },

    CmdEndQuery | CmdEndQueryIndexedEXT | CmdWriteTimestamp | CmdWriteTimestamp2 => {
        log.queries(args.query_pool(), args.query(), 1)
    },
    CmdWriteAccelerationStructuresPropertiesKHR => {
        log.queries(args.query_pool(), args.first_query(), args.acceleration_structure_count())
    },
    CmdCopyQueryPoolResults => log.add(Entry::QueryCopy(Box::new(QueryCopy {
        pool: args.query_pool(),
        count: args.query_count(),
        to: Buffer(args.dst_buffer(), args.dst_offset()),
        stride: args.stride(),
        flags: args.flags(),
    }))),
    CmdCopyQueryPoolResultsToMemoryKHR => log.add(Entry::QueryCopy(Box::new(QueryCopy {
        pool: args.query_pool(),
        count: args.query_count(),
        to: Address(args.dst_range().address),
        stride: args.dst_range().stride,
        flags: args.query_result_flags(),
    }))),

    CmdSetEvent => log.add(Entry::SetEvent(args.event())),
    CmdSetEvent2 => {
        log.transitions2(args.dependency_info());
        log.add(Entry::SetEvent(args.event()))
    },
    CmdResetEvent | CmdResetEvent2 => log.add(Entry::ResetEvent(args.event())),
    CmdWaitEvents => {
        log.wait(args.events(), args.src_stage_mask().contains(vk::PipelineStageFlags::HOST));
        log.transitions(args.image_memory_barriers())
    },
    CmdWaitEvents2 => {
        log.wait(args.events(), args.dependency_infos().iter().any(has_host_source));
        args.dependency_infos().iter().for_each(|info| log.transitions2(info))
    },
}

fn texels(
    row_length: u32,
    image_height: u32,
    subresource: vk::ImageSubresourceLayers,
    extent: vk::Extent3D,
) -> Texels {
    Texels { row_length, image_height, subresource, extent }
}

fn is_rotated(region: &Valid<impl vk::TaggedStructure>) -> bool {
    region.chained::<vk::CopyCommandTransformInfoQCOM>().is_some()
}

fn has_host_source(info: &Valid<vk::DependencyInfo>) -> bool {
    let ranges = info.chained::<vk::MemoryRangeBarriersInfoKHR>().into_iter();
    (info.memory_barriers().iter().map(|it| it.src_stage_mask))
        .chain(info.buffer_memory_barriers().iter().map(|it| it.src_stage_mask))
        .chain(info.image_memory_barriers().iter().map(|it| it.src_stage_mask))
        .chain(ranges.flat_map(|it| it.memory_range_barriers()).map(|it| it.src_stage_mask))
        .any(|stages| stages.contains(vk::PipelineStageFlags2::HOST))
}

/// Returns where they lie.
fn append<T: Copy>(all: &mut Vec<T>, new: &[T]) -> Range<u32> {
    let start = all.len() as u32;
    all.extend_from_slice(new);
    start..all.len() as u32
}

impl Commands {
    #[inline]
    fn add(&mut self, entry: Entry) {
        self.entries.push(entry);
    }

    fn bind_sets(&mut self, point: Point, first: u32, sets: &[vk::DescriptorSet], offsets: &[u32]) {
        let (sets, offsets) = (append(&mut self.sets, sets), append(&mut self.offsets, offsets));
        self.add(Entry::Sets { point, first, sets, offsets });
    }

    fn push_set(&mut self, point: Point, set: u32, writes: &[Valid<vk::WriteDescriptorSet>]) {
        for write in writes.iter().filter(|it| is_storage(it.descriptor_type)) {
            for (index, descriptor) in Descriptor::all_of(write).enumerate() {
                let element = write.dst_array_element.saturating_add(index as u32);
                self.add(Entry::Push(point, self.pushed.len() as u32));
                self.pushed.push(Pushed { set, binding: write.dst_binding, element, descriptor });
            }
        }
    }

    fn dispatch(&mut self, point: Point) {
        if !matches!(self.entries.last(), Some(&Entry::Dispatch(last)) if last == point) {
            self.add(Entry::Dispatch(point));
        }
    }

    fn preprocess(&mut self, info: &vk::GeneratedCommandsInfoEXT) {
        self.add(Entry::Opaque(Address(info.preprocess_address), info.preprocess_size));
    }

    fn copy(&mut self, from: Place, to: Place, size: u64) {
        self.add(Entry::Copy(self.copies.len() as u32));
        self.copies.push((from, to, size));
    }

    fn copy_image(&mut self, image: vk::Image, texels: Texels, to: Place, is_rotated: bool) {
        self.add(Entry::ImageCopy(Box::new(ImageCopy { image, texels, to, is_rotated })));
    }

    fn begin_render_pass(&mut self, info: &Valid<vk::RenderPassBeginInfo>) {
        self.add(Entry::Framebuffer(info.framebuffer));
        if let Some(imageless) = info.chained::<vk::RenderPassAttachmentBeginInfo>() {
            self.entries.extend(imageless.attachments().iter().copied().map(Entry::View));
        }
    }

    fn begin_rendering(&mut self, info: &Valid<vk::RenderingInfo>) {
        let others = info.depth_attachment().into_iter().chain(info.stencil_attachment());
        for attachment in info.color_attachments().iter().chain(others) {
            self.add(Entry::View(attachment.image_view));
            if attachment.resolve_mode != vk::ResolveModeFlags::NONE {
                self.add(Entry::View(attachment.resolve_image_view));
            }
        }
        if info.view_mask != 0 {
            self.add(Entry::Views(info.view_mask.count_ones()));
        }
    }

    fn transitions(&mut self, barriers: &[Valid<vk::ImageMemoryBarrier>]) {
        let changing = barriers.iter().filter(|it| it.old_layout != it.new_layout);
        self.entries.extend(changing.map(|it| Entry::Transition(it.image)));
    }

    fn transitions2(&mut self, info: &Valid<vk::DependencyInfo>) {
        let barriers = info.image_memory_barriers();
        let changing = barriers.iter().filter(|it| it.old_layout != it.new_layout);
        self.entries.extend(changing.map(|it| Entry::Transition(it.image)));
    }

    fn queries(&mut self, pool: vk::QueryPool, first: u32, count: u32) {
        self.add(Entry::Queries(pool, first..first.saturating_add(count)));
    }

    fn wait(&mut self, events: &[vk::Event], is_for_host: bool) {
        self.entries.extend(events.iter().copied().map(Entry::WaitForEvent));
        self.entries.extend(is_for_host.then_some(Entry::WaitForHost));
    }
}
