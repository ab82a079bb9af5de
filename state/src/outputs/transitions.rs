//! What each command buffer does to the layouts, owners and contents of images.

use ash::vk::{
    self, AttachmentStoreOp as Store, ImageAspectFlags as Aspect, ImageLayout as Layout,
};
use rustc_hash::FxHashMap;
use vkpin_format::command::*;
use vkpin_format::{Call, Ids, ObjectId};
use vkpin_vulkan::{Valid, parameters as p};

/// Some subresources of an image.
#[derive(Clone, Copy)]
pub struct View {
    pub image: ObjectId,
    pub range: vk::ImageSubresourceRange,
}

impl View {
    pub fn all_of(image: ObjectId) -> Self {
        let range =
            vk::ImageSubresourceRange::default().aspect_mask(Aspect::DEPTH | Aspect::STENCIL);
        Self {
            image,
            range: range
                .level_count(vk::REMAINING_MIP_LEVELS)
                .layer_count(vk::REMAINING_ARRAY_LAYERS),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Transition {
    /// With the old and the new layout, and the source and the destination queue family.
    Barrier(View, [Layout; 2], [u32; 2]),
    /// A transfer or the end of a render pass, and whether it leaves the contents undefined.
    Store(View, bool),
    Execute(ObjectId),
}

/// For all but the stencil aspect, and then for that.
#[derive(Clone, Copy)]
struct Attachment {
    layouts: [[Layout; 2]; 2],
    stores: [Store; 2],
}

#[derive(Default)]
pub struct Transitions {
    views: FxHashMap<ObjectId, View>,
    framebuffers: FxHashMap<ObjectId, Vec<vk::ImageView>>,
    render_passes: FxHashMap<ObjectId, Vec<Attachment>>,
    logs: FxHashMap<ObjectId, Vec<Transition>>,
}

const NO_TRANSFER: [u32; 2] = [vk::QUEUE_FAMILY_IGNORED; 2];

macro_rules! barrier {
    ($it:ident) => {
        Transition::Barrier(
            View { image: ObjectId::of($it.image), range: $it.subresource_range },
            [$it.old_layout, $it.new_layout],
            [$it.src_queue_family_index, $it.dst_queue_family_index],
        )
    };
}

/// What `vkTransitionImageLayout` does.
pub fn on_host(call: &Call) -> Vec<Transition> {
    let all = call.arguments().structs::<vk::HostImageLayoutTransitionInfoEXT>().iter();
    all.map(|it| {
        let view = View { image: ObjectId::of(it.image), range: it.subresource_range };
        Transition::Barrier(view, [it.old_layout, it.new_layout], NO_TRANSFER)
    })
    .collect()
}

impl Transitions {
    pub fn of(&self, command_buffer: ObjectId) -> &[Transition] {
        self.logs.get(&command_buffer).map_or(&[], Vec::as_slice)
    }

    pub fn forget(&mut self, object_type: vk::ObjectType, id: ObjectId) {
        match object_type {
            vk::ObjectType::IMAGE_VIEW => _ = self.views.remove(&id),
            vk::ObjectType::FRAMEBUFFER => _ = self.framebuffers.remove(&id),
            vk::ObjectType::RENDER_PASS => _ = self.render_passes.remove(&id),
            vk::ObjectType::COMMAND_BUFFER => _ = self.logs.remove(&id),
            _ => {}
        }
    }

    pub fn follow(&mut self, call: &Call) {
        let Some(owner) = call.handles().first().map(|first| first.id) else { return };
        let (args, mut new) = (call.arguments(), Vec::new());
        match call.command() {
            CREATE_IMAGE_VIEW | CREATE_FRAMEBUFFER | CREATE_RENDER_PASS | CREATE_RENDER_PASS2 => {
                self.create(call)
            }
            BEGIN_COMMAND_BUFFER => _ = self.logs.remove(&owner),
            CMD_PIPELINE_BARRIER | CMD_WAIT_EVENTS => {
                new.extend(args.structs::<vk::ImageMemoryBarrier>().iter().map(|it| barrier!(it)))
            }
            CMD_PIPELINE_BARRIER2 | CMD_WAIT_EVENTS2 => {
                let infos = args.structs::<vk::DependencyInfo>().iter();
                new.extend(infos.flat_map(|it| it.image_memory_barriers()).map(|it| barrier!(it)))
            }
            CMD_BEGIN_RENDER_PASS | CMD_BEGIN_RENDER_PASS2 => {
                (args.structs().iter()).for_each(|info| self.begin_render_pass(info, &mut new))
            }
            CMD_BEGIN_RENDERING => {
                args.structs().iter().for_each(|info| self.begin_rendering(info, &mut new))
            }
            CMD_CLEAR_COLOR_IMAGE
            | CMD_CLEAR_DEPTH_STENCIL_IMAGE
            | CMD_COPY_IMAGE
            | CMD_COPY_IMAGE2
            | CMD_BLIT_IMAGE
            | CMD_BLIT_IMAGE2
            | CMD_RESOLVE_IMAGE
            | CMD_RESOLVE_IMAGE2
            | CMD_COPY_BUFFER_TO_IMAGE
            | CMD_COPY_BUFFER_TO_IMAGE2
            | CMD_COPY_MEMORY_TO_IMAGE_KHR => {
                let destination = call.objects_of_type(vk::ObjectType::IMAGE).last();
                new.extend(destination.map(|it| Transition::Store(View::all_of(it), false)))
            }
            CMD_EXECUTE_COMMANDS => {
                let secondaries = call.objects_of_type(vk::ObjectType::COMMAND_BUFFER).skip(1);
                new.extend(secondaries.map(Transition::Execute))
            }
            _ => {}
        }
        if !new.is_empty() {
            self.logs.entry(owner).or_default().append(&mut new);
        }
    }

    fn create(&mut self, call: &Call) {
        let Some(id) = call.created() else { return };
        match call.command() {
            CREATE_IMAGE_VIEW => {
                let info = call.args::<p::CreateImageView>().create_info();
                let view = View { image: ObjectId::of(info.image), range: info.subresource_range };
                self.views.insert(id, view);
            }
            CREATE_FRAMEBUFFER => {
                let views = call.args::<p::CreateFramebuffer>().create_info().attachments();
                self.framebuffers.insert(id, views.to_vec());
            }
            CREATE_RENDER_PASS => {
                let all = call.args::<p::CreateRenderPass>().create_info().attachments().iter();
                let attachments = all.map(|it| Attachment {
                    layouts: [[it.initial_layout, it.final_layout]; 2],
                    stores: [it.store_op, it.stencil_store_op],
                });
                self.render_passes.insert(id, attachments.collect());
            }
            _ => {
                let all = call.args::<p::CreateRenderPass2>().create_info().attachments().iter();
                let attachments = all.map(|it| {
                    let layouts = [it.initial_layout, it.final_layout];
                    let stencil = (it.chained::<vk::AttachmentDescriptionStencilLayout>())
                        .map_or(layouts, |it| [it.stencil_initial_layout, it.stencil_final_layout]);
                    Attachment {
                        layouts: [layouts, stencil],
                        stores: [it.store_op, it.stencil_store_op],
                    }
                });
                self.render_passes.insert(id, attachments.collect());
            }
        }
    }

    /// An attachment has the aspects of its format, whatever its view says.
    fn view(&self, view: vk::ImageView, aspect_mask: Aspect) -> Option<View> {
        let View { image, range } = *self.views.get(&ObjectId::of(view))?;
        Some(View { image, range: vk::ImageSubresourceRange { aspect_mask, ..range } })
    }

    fn begin_render_pass(
        &self,
        info: &Valid<vk::RenderPassBeginInfo, Ids>,
        log: &mut Vec<Transition>,
    ) {
        let imageless = (info.chained::<vk::RenderPassAttachmentBeginInfo>())
            .map(|it| it.attachments())
            .filter(|views| !views.is_empty());
        let own = || self.framebuffers.get(&ObjectId::of(info.framebuffer)).map(Vec::as_slice);
        let attachments = self.render_passes.get(&ObjectId::of(info.render_pass));
        let views = imageless.or_else(own).unwrap_or_default();
        for (&view, attachment) in views.iter().zip(attachments.into_iter().flatten()) {
            // A colour image takes any aspect, so its own values come last.
            for (index, aspect) in [(1, Aspect::STENCIL), (0, Aspect::DEPTH)] {
                let Some(view) = self.view(view, aspect) else { continue };
                log.push(Transition::Barrier(view, attachment.layouts[index], NO_TRANSFER));
                log.push(Transition::Store(view, attachment.stores[index] == Store::DONT_CARE));
            }
        }
    }

    fn begin_rendering(&self, info: &Valid<vk::RenderingInfo, Ids>, log: &mut Vec<Transition>) {
        let attachments = (info.color_attachments().iter().map(|it| (it, Aspect::COLOR)))
            .chain(info.depth_attachment().map(|it| (it, Aspect::DEPTH)))
            .chain(info.stencil_attachment().map(|it| (it, Aspect::STENCIL)));
        for (it, aspect) in attachments {
            let own = self.view(it.image_view, aspect);
            log.extend(own.map(|view| Transition::Store(view, it.store_op == Store::DONT_CARE)));
            let resolved =
                self.view(it.resolve_image_view, aspect).filter(|_| !it.resolve_mode.is_empty());
            log.extend(resolved.map(|view| Transition::Store(view, false)));
        }
    }
}
