//! Writes to descriptor sets. Engines often write a whole table, with the handles of destroyed objects in the
//! places that no shader reads. The trace has null there, which the driver must not get.

use std::ops::Range;

use ash::vk::{self, DescriptorType as Type, Handle};
use vkpin_format::Ids;
use vkpin_state::Object;
use vkpin_vulkan::parameters::{
    CmdPushDescriptorSet, CmdPushDescriptorSet2, CreateDescriptorSetLayout, UpdateDescriptorSets,
};
use vkpin_vulkan::{Args, Valid};

use crate::execute::device::Device;
use crate::execute::executor::Executor;
use crate::execute::linked::Linked;
use crate::execute::objects::{Live, Objects};
use crate::observe::Findings;
use crate::stop::{Step, required};
use crate::validate::Checked;

type Write<'a> = Valid<vk::WriteDescriptorSet<'a>>;
type Structures<'a> = vk::WriteDescriptorSetAccelerationStructureKHR<'a>;

pub fn create_layout(executor: &mut Executor, call: Checked<CreateDescriptorSetLayout>) -> Step {
    let call = Linked::new(&mut executor.objects, call)?;
    if call.args().create_info().bindings().iter().any(|it| !it.immutable_samplers().is_empty()) {
        call.device().has_immutable_samplers.set(true);
    }
    call.invoke_and_adopt()
}

/// Where the samplers lie that `writes` leave null in combined image samplers.
fn null_samplers(writes: &[Valid<vk::WriteDescriptorSet, Ids>]) -> Vec<usize> {
    let combined = writes.iter().filter(|it| it.descriptor_type == Type::COMBINED_IMAGE_SAMPLER);
    let samplers = combined.flat_map(|write| write.image_info()).map(|info| &info.sampler);
    samplers.filter(|sampler| sampler.is_null()).map(|it| std::ptr::from_ref(it).addr()).collect()
}

/// Links a call that has null samplers at `homes`. Such a one is either destroyed, and then no shader reads its
/// descriptor, or immutable, and then the driver ignores it. Any live sampler will do in both cases.
fn link<'a, C>(
    objects: &'a mut Objects,
    call: Checked<'a, C>,
    homes: Vec<usize>,
) -> Step<Linked<'a, C>> {
    let state = call.context().state;
    let owner = required(call.handles().first().and_then(|first| state.get(first.id)))?;
    let device = objects.get(owner.index)?.device();
    let is_sampler =
        |it: &&Object| it.object_type == vk::ObjectType::SAMPLER && it.device == owner.device;
    let sampler = (!homes.is_empty() && device.has_immutable_samplers.get())
        .then(|| {
            state
                .get(device.some_sampler.get())
                .filter(is_sampler)
                .or_else(|| state.objects().find(is_sampler))
        })
        .flatten()
        .inspect(|sampler| device.some_sampler.set(sampler.id));
    let sampler = sampler.map(|it| objects.get(it.index).map(Live::handle)).transpose()?;
    let mut call = Linked::new(objects, call)?;
    for (home, sampler) in homes.into_iter().filter_map(|home| Some((home, sampler?))) {
        // SAFETY: it is a sampler's handle among this call's arguments, and the new one is the device's.
        unsafe { call.overwrite(home, sampler) };
    }
    Ok(call)
}

/// Whether descriptor `index` of `write` lacks an object that the driver needs.
fn is_dead(device: &Device, write: &Write, index: usize) -> bool {
    let image = write.image_info().get(index);
    let lacks_sampler = image.is_some_and(|it| it.sampler.is_null());
    let lacks_resource = image.is_some_and(|it| it.image_view.is_null())
        || write.buffer_info().get(index).is_some_and(|it| it.buffer.is_null())
        || write.texel_buffer_view().get(index).is_some_and(|it| it.is_null())
        || (write.chained::<Structures>())
            .and_then(|list| list.acceleration_structures().get(index))
            .is_some_and(|it| it.is_null());
    match write.descriptor_type {
        Type::SAMPLER => lacks_sampler,
        Type::COMBINED_IMAGE_SAMPLER if lacks_sampler => true,
        Type::INLINE_UNIFORM_BLOCK => false,
        _ => lacks_resource && !device.has_null_descriptors,
    }
}

/// How many descriptors a write has in its arrays. An inline block or a newer type has none there.
fn listed_count(write: &Write) -> usize {
    let structures =
        write.chained::<Structures>().map_or(0, |it| it.acceleration_structures().len());
    let lengths =
        [write.image_info().len(), write.buffer_info().len(), write.texel_buffer_view().len()];
    lengths.into_iter().fold(structures, usize::max).min(write.descriptor_count as usize)
}

/// A call's writes, split around their dead descriptors.
struct LiveWrites<'a> {
    writes: Vec<vk::WriteDescriptorSet<'a>>,
    /// Some of the writes point to these.
    #[allow(clippy::vec_box, reason = "they must not move as the list grows")]
    _structures: Vec<Box<Structures<'a>>>,
}

impl<'a> LiveWrites<'a> {
    /// `None` if there is no dead descriptor.
    fn of(device: &Device, given: &'a [Write<'a>], findings: &mut Findings) -> Option<Self> {
        let has_dead = |write| (0..listed_count(write)).any(|index| is_dead(device, write, index));
        given.iter().any(has_dead).then_some(())?;
        findings.note("the application wrote descriptors of objects that it had destroyed; the replay left those descriptors out");
        let mut live = Self { writes: Vec::new(), _structures: Vec::new() };
        for write in given {
            if !has_dead(write) {
                live.writes.push(**write);
                continue;
            }
            let (count, mut start) = (listed_count(write), 0);
            for end in (0..=count).filter(|&index| index == count || is_dead(device, write, index))
            {
                if start < end {
                    live.push_part(write, start..end);
                }
                start = end + 1;
            }
        }
        Some(live)
    }

    fn push_part(&mut self, write: &Write<'a>, part: Range<usize>) {
        let count = part.len() as u32;
        let mut narrowed = vk::WriteDescriptorSet {
            dst_array_element: write.dst_array_element.wrapping_add(part.start as u32),
            descriptor_count: count,
            // The type decides which of these is read.
            p_image_info: write.p_image_info.wrapping_add(part.start),
            p_buffer_info: write.p_buffer_info.wrapping_add(part.start),
            p_texel_buffer_view: write.p_texel_buffer_view.wrapping_add(part.start),
            ..**write
        };
        if let Some(list) = write.chained::<Structures>() {
            let structures = Box::new(Structures {
                acceleration_structure_count: count,
                p_acceleration_structures: list.p_acceleration_structures.wrapping_add(part.start),
                ..Default::default()
            });
            narrowed.p_next = (&raw const *structures).cast();
            self._structures.push(structures);
        }
        self.writes.push(narrowed);
    }
}

macro_rules! write {
    ($name:ident, $command:ident, $needs_a_write:literal) => {
        pub fn $name(executor: &mut Executor, call: Checked<$command>) -> Step {
            let homes = null_samplers(call.args().descriptor_writes());
            let call = link(&mut executor.objects, call, homes)?;
            let given = call.args().descriptor_writes();
            let Some(live) = LiveWrites::of(call.device(), given, executor.findings) else {
                return call.invoke();
            };
            if $needs_a_write && live.writes.is_empty() {
                return Ok(());
            }
            let parameters = $command {
                descriptor_write_count: live.writes.len() as u32,
                p_descriptor_writes: live.writes.as_ptr().cast(),
                ..call.args().raw()
            };
            // SAFETY: these are the linked arguments, with parts of their own writes.
            call.invoke_with(unsafe { Args::<_>::new(parameters) }).map(drop)
        }
    };
}

write!(update, UpdateDescriptorSets, false);
write!(push, CmdPushDescriptorSet, true);

pub fn push2(executor: &mut Executor, call: Checked<CmdPushDescriptorSet2>) -> Step {
    let homes = null_samplers(call.args().push_descriptor_set_info().descriptor_writes());
    let call = link(&mut executor.objects, call, homes)?;
    let given = call.args().push_descriptor_set_info();
    let Some(live) = LiveWrites::of(call.device(), given.descriptor_writes(), executor.findings)
    else {
        return call.invoke();
    };
    if live.writes.is_empty() {
        return Ok(());
    }
    let info = (**given).descriptor_writes(&live.writes);
    let parameters = CmdPushDescriptorSet2 {
        p_push_descriptor_set_info: (&raw const info).cast(),
        ..call.args().raw()
    };
    // SAFETY: these are the linked arguments, with parts of their own writes.
    call.invoke_with(unsafe { Args::<_>::new(parameters) }).map(drop)
}
