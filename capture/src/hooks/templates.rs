//! Descriptor update templates. Their data has a layout that only the template knows, so an update is
//! recorded as the descriptor writes that it stands for.

use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type};
use vkpin_vulkan::command::{CMD_PUSH_DESCRIPTOR_SET_KHR, UPDATE_DESCRIPTOR_SETS};
use vkpin_vulkan::parameters::{
    CmdPushDescriptorSet, CmdPushDescriptorSetWithTemplate, CmdPushDescriptorSetWithTemplate2,
    CreateDescriptorUpdateTemplate, DestroyDescriptorUpdateTemplate,
    UpdateDescriptorSetWithTemplate, UpdateDescriptorSets,
};
use vkpin_vulkan::{Args, Arguments};

use crate::call::Intercepted;
use crate::device::Device;
use crate::full_depth::{FullDepth, Template};

pub fn create(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CreateDescriptorUpdateTemplate>,
) {
    if call.forward_and_record(args) {
        let info = args.create_info();
        let entries = info.descriptor_update_entries().iter().map(|entry| **entry).collect();
        let template = Template { entries, bind_point: info.pipeline_bind_point };
        full.templates.write().insert(args.descriptor_update_template(), Arc::new(template));
    }
}

pub fn destroy(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<DestroyDescriptorUpdateTemplate>,
) {
    full.templates.write().remove(&args.descriptor_update_template());
    call.record_and_forward(args);
}

/// The descriptors of one entry, side by side, and the struct that some types are chained in.
#[derive(Default)]
struct Gathered {
    words: Vec<u64>,
    inline: vk::WriteDescriptorSetInlineUniformBlock<'static>,
    acceleration_structures: vk::WriteDescriptorSetAccelerationStructureKHR<'static>,
}

impl Gathered {
    /// # Safety
    /// `data` is what the application passed for the entry's template. The result is used only while
    /// that and `self` stay where they are.
    unsafe fn write(
        &mut self,
        entry: &vk::DescriptorUpdateTemplateEntry,
        data: *const u8,
    ) -> vk::WriteDescriptorSet<'static> {
        let (first, count) = (data.wrapping_add(entry.offset), entry.descriptor_count);
        let mut write = (vk::WriteDescriptorSet::default()
            .descriptor_type(entry.descriptor_type)
            .descriptor_count(count))
        .dst_binding(entry.dst_binding)
        .dst_array_element(entry.dst_array_element);
        let words_each = match entry.descriptor_type {
            Type::INLINE_UNIFORM_BLOCK => {
                (self.inline.data_size, self.inline.p_data) = (count, first.cast());
                write.p_next = (&raw const self.inline).cast();
                return write;
            }
            Type::UNIFORM_TEXEL_BUFFER
            | Type::STORAGE_TEXEL_BUFFER
            | Type::ACCELERATION_STRUCTURE_KHR => 1,
            // An image info is as long as a buffer info.
            _ => size_of::<vk::DescriptorBufferInfo>() / 8,
        };
        for element in
            (0..count as usize).map(|index| first.wrapping_add(index * entry.stride).cast::<u64>())
        {
            // SAFETY: the entry says that a descriptor lies there.
            self.words
                .extend((0..words_each).map(|word| unsafe { element.add(word).read_unaligned() }));
        }
        // The type decides which of these is read.
        let gathered = self.words.as_ptr();
        (write.p_image_info, write.p_buffer_info, write.p_texel_buffer_view) =
            (gathered.cast(), gathered.cast(), gathered.cast());
        if entry.descriptor_type == Type::ACCELERATION_STRUCTURE_KHR {
            (
                self.acceleration_structures.acceleration_structure_count,
                self.acceleration_structures.p_acceleration_structures,
            ) = (count, gathered.cast());
            write.p_next = (&raw const self.acceleration_structures).cast();
        }
        write
    }
}

/// Where the descriptors of a template go.
enum Target {
    Set(vk::Device, vk::DescriptorSet),
    Pushed(vk::CommandBuffer, vk::PipelineLayout, u32),
}

/// Records the writes that the application's `data` for `template` stands for.
fn record_writes(
    full: &FullDepth,
    call: &mut Intercepted,
    (template, data): (vk::DescriptorUpdateTemplate, *const std::ffi::c_void),
    target: Target,
) {
    let Some(template) = full.templates.read().get(&template).cloned() else { return };
    let set = if let Target::Set(_, set) = target { set } else { vk::DescriptorSet::null() };
    let mut gathered: Vec<_> = template.entries.iter().map(|_| Gathered::default()).collect();
    // SAFETY: the data is the application's for this template, and nothing moves before the call is recorded.
    let write =
        |(entry, room): (_, &mut Gathered)| unsafe { room.write(entry, data.cast()) }.dst_set(set);
    let writes: Vec<_> = template.entries.iter().zip(&mut gathered).map(write).collect();
    let (descriptor_write_count, p_descriptor_writes) = (writes.len() as u32, writes.as_ptr());
    match target {
        Target::Set(device, _) => {
            let parameters = UpdateDescriptorSets {
                device,
                descriptor_write_count,
                p_descriptor_writes,
                descriptor_copy_count: 0,
                p_descriptor_copies: std::ptr::null(),
            };
            // SAFETY: the writes are valid, and outlive the recording.
            let args = unsafe { Args::<_>::new(parameters) };
            call.record_as(UPDATE_DESCRIPTOR_SETS, args);
            full.follow(call, args.untyped());
        }
        Target::Pushed(command_buffer, layout, set) => {
            let parameters = CmdPushDescriptorSet {
                command_buffer,
                pipeline_bind_point: template.bind_point,
                layout,
                set,
                descriptor_write_count,
                p_descriptor_writes,
            };
            // SAFETY: likewise.
            let args = unsafe { Args::<_>::new(parameters) };
            call.record_as(CMD_PUSH_DESCRIPTOR_SET_KHR, args);
            full.follow(call, args.untyped());
        }
    }
}

pub fn update(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<UpdateDescriptorSetWithTemplate>,
) {
    call.forward(args);
    let target = Target::Set(args.device(), args.descriptor_set());
    record_writes(full, call, (args.descriptor_update_template(), args.raw().p_data), target);
}

pub fn push(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdPushDescriptorSetWithTemplate>,
) {
    call.forward(args);
    let target = Target::Pushed(args.command_buffer(), args.layout(), args.set());
    record_writes(full, call, (args.descriptor_update_template(), args.raw().p_data), target);
}

pub fn push2(
    _: &Device,
    full: &FullDepth,
    call: &mut Intercepted,
    args: Args<CmdPushDescriptorSetWithTemplate2>,
) {
    call.forward(args);
    let info = args.push_descriptor_set_with_template_info();
    let target = Target::Pushed(args.command_buffer(), info.layout, info.set);
    record_writes(full, call, (info.descriptor_update_template, info.p_data), target);
}
