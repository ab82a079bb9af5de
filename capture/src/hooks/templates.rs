//! Descriptor update templates. Their data has a layout that only the template knows, so an update is
//! recorded as the descriptor writes that it stands for.

use std::ffi::c_void;
use std::sync::Arc;

use ash::vk::{self, DescriptorType as Type, Handle};
use vkpin_format::command::*;
use vkpin_format::journal::Order;
use vkpin_format::schema::Word;
use vkpin_layer::slice;

use super::Work;
use crate::Intercepted;

pub struct Template {
    entries: Vec<vk::DescriptorUpdateTemplateEntry>,
    bind_point: vk::PipelineBindPoint,
}

pub fn create(work: &Work, call: &mut Intercepted) {
    if call.forward_and_record() {
        // SAFETY: the command's signature.
        let (info, &handle) =
            unsafe { (call.pointee::<vk::DescriptorUpdateTemplateCreateInfo>(1), call.pointee(3)) };
        // SAFETY: the application's array is valid.
        let entries =
            unsafe { slice(info.p_descriptor_update_entries, info.descriptor_update_entry_count) }
                .to_vec();
        work.templates
            .write()
            .insert(handle, Arc::new(Template { entries, bind_point: info.pipeline_bind_point }));
    }
}

/// The descriptors of one entry, side by side, and the structure that some types are chained in.
#[derive(Default)]
struct Gathered {
    words: Vec<u64>,
    inline: vk::WriteDescriptorSetInlineUniformBlock<'static>,
    structures: vk::WriteDescriptorSetAccelerationStructureKHR<'static>,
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
                self.structures.acceleration_structure_count,
                self.structures.p_acceleration_structures,
            ) = (count, gathered.cast());
            write.p_next = (&raw const self.structures).cast();
        }
        write
    }
}

/// Calls `record` with the template's bind point, and the count of its writes and the pointer to them.
fn with_writes(
    work: &Work,
    (template, data): (vk::DescriptorUpdateTemplate, *const c_void),
    set: vk::DescriptorSet,
    record: impl FnOnce(vk::PipelineBindPoint, [u64; 2]),
) {
    let Some(template) = work.templates.read().get(&template).cloned() else { return };
    let mut gathered: Vec<Gathered> =
        template.entries.iter().map(|_| Gathered::default()).collect();
    // SAFETY: the data is the application's for this template, and nothing moves until `record` is done.
    let writes: Vec<_> = (template.entries.iter().zip(&mut gathered))
        .map(|(entry, room)| unsafe { room.write(entry, data.cast()) }.dst_set(set))
        .collect();
    record(template.bind_point, [writes.len() as u64, writes.as_ptr().to_word()]);
}

pub fn update(work: &Work, call: &mut Intercepted) {
    call.forward();
    with_writes(work, (call.handle(2), call.argument(3)), call.handle(1), |_, [count, writes]| {
        // SAFETY: these are that command's arguments, and outlive the recording.
        unsafe {
            call.become_equivalent(UPDATE_DESCRIPTOR_SETS, &[call.argument(0), count, writes, 0, 0])
        };
        call.record();
    });
}

pub fn record_push(work: &Work, call: &mut Intercepted) {
    let (template, layout, set, data) = if call.command() == CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE {
        (call.handle(1), call.argument(2), call.argument(3), call.argument(4))
    } else {
        // SAFETY: the command's signature.
        let info = unsafe { call.pointee::<vk::PushDescriptorSetWithTemplateInfoKHR>(1) };
        (info.descriptor_update_template, info.layout.as_raw(), info.set.into(), info.p_data)
    };
    let commands = call.argument(0);
    with_writes(
        work,
        (template, data),
        vk::DescriptorSet::null(),
        |bind_point, [count, writes]| {
            let bind_point = (bind_point.as_raw() as u32).to_word();
            // SAFETY: these are that command's arguments, and outlive the recording.
            unsafe {
                call.become_equivalent(
                    CMD_PUSH_DESCRIPTOR_SET_KHR,
                    &[commands, bind_point, layout, set, count, writes],
                )
            };
            call.record_in(Order::InCommandBuffer(commands));
        },
    );
}
