//! The ways to write descriptors in which the data is untyped, or no set exists.

use anyhow::Result;
use ash::khr::{maintenance6, push_descriptor};
use ash::vk::{self, DescriptorType as Kind, PipelineBindPoint as BindPoint};
use vkpin_demo::{
    Commands, Context, Descriptor, DescriptorSet, Numbers, Owned, POINTER_USAGE, Pipeline,
    Resources, bytes, check_eq, feature, shader,
};

use crate::common::setup;

/// A template's entries and its data, with junk before and between the descriptors.
#[derive(Default)]
struct Packed {
    entries: Vec<vk::DescriptorUpdateTemplateEntry>,
    words: Vec<u64>,
}

impl Packed {
    const JUNK: u64 = 0xbad0_bad0_bad0_bad0;

    /// The bindings come last to first.
    fn of(resources: &Resources) -> Self {
        let mut packed = Self::default();
        for (binding, descriptor) in resources.descriptors().into_iter().enumerate().rev() {
            packed.descriptors(binding as u32, 0, &[descriptor]);
        }
        packed
    }

    fn descriptors(&mut self, binding: u32, first: u32, descriptors: &[Descriptor]) {
        use vk::Handle;
        let words = |descriptor: &Descriptor| match *descriptor {
            Descriptor::Buffer(_, info) => [info.buffer.as_raw(), info.offset, info.range],
            Descriptor::Image(_, info) => {
                [info.sampler.as_raw(), info.image_view.as_raw(), info.image_layout.as_raw() as u64]
            }
            Descriptor::Texels(_, view) => [view.as_raw(), Self::JUNK, Self::JUNK],
            Descriptor::Structure(structure) => [structure.as_raw(), Self::JUNK, Self::JUNK],
        };
        let gap = vec![Self::JUNK; 1 + binding as usize % 3];
        self.entry(binding, first, descriptors.len(), descriptors[0].kind(), 8 * (3 + gap.len()));
        for descriptor in descriptors {
            self.words.extend(words(descriptor).iter().chain(&gap));
        }
    }

    /// For an inline uniform block the counts are in bytes, and the stride is ignored.
    fn inline(&mut self, binding: u32, offset: u32, values: [u32; 2]) {
        self.entry(binding, offset, 8, Kind::INLINE_UNIFORM_BLOCK, 4096);
        self.words.push(bytemuck::cast(values));
    }

    fn entry(&mut self, binding: u32, first: u32, count: usize, kind: Kind, stride: usize) {
        self.words.push(Self::JUNK);
        let entry = vk::DescriptorUpdateTemplateEntry::default()
            .dst_binding(binding)
            .dst_array_element(first);
        self.entries.push(
            entry
                .descriptor_count(count as u32)
                .descriptor_type(kind)
                .offset(8 * self.words.len())
                .stride(stride),
        );
    }

    fn data(&self) -> *const std::ffi::c_void {
        self.words.as_ptr().cast()
    }

    fn template<'a>(
        &self,
        context: &'a Context,
        info: vk::DescriptorUpdateTemplateCreateInfo,
    ) -> Result<Owned<'a, vk::DescriptorUpdateTemplate>> {
        let info = info.descriptor_update_entries(&self.entries);
        // SAFETY: the create-info borrows the entries.
        context.own("template", unsafe {
            context.device.create_descriptor_update_template(&info, None)
        }?)
    }

    fn update(&self, context: &Context, set: &DescriptorSet) -> Result<()> {
        let info =
            vk::DescriptorUpdateTemplateCreateInfo::default().descriptor_set_layout(*set.layout);
        let template = self.template(context, info)?;
        // SAFETY: the data is laid out as the entries say.
        unsafe {
            context.device.update_descriptor_set_with_template(**set, *template, self.data())
        };
        Ok(())
    }
}

/// Runs `descriptors.comp` once `bind` has made the resources available.
fn exercise(
    context: &Context,
    pipeline: &Pipeline,
    resources: &Resources,
    bind: impl FnOnce(&Commands),
) -> Result<()> {
    context.run(|commands| {
        bind(commands);
        resources.dispatch(commands, pipeline);
    })?;
    resources.check()
}

fn every_kind(context: &Context) -> Result<()> {
    let resources = Resources::new(context, "template", 0x1000_0000)?;
    let set = context.empty_set("every-kind", &DescriptorSet::bindings(&Resources::KINDS))?;
    Packed::of(&resources).update(context, &set)?;
    let pipeline =
        context.compute_pipeline("every-kind", shader!("descriptors.comp"), &[*set.layout])?;
    exercise(context, &pipeline, &resources, |commands| commands.bind_set(&pipeline, *set))
}

/// Fills an array and an inline uniform block piece by piece: by template, by write and by copy.
fn arrays_and_blocks(context: &Context) -> Result<()> {
    let numbers = (0..3)
        .map(|index| Numbers::new(context, &format!("input.{index}"), 10 + index))
        .collect::<Result<Vec<_>>>()?;
    let inputs: Vec<_> = numbers.iter().map(|each| Descriptor::storage(&each.buffer)).collect();
    let results = context.buffer("gathered", POINTER_USAGE, 4 * 11)?;
    let mut bindings = DescriptorSet::bindings(&[
        Kind::STORAGE_BUFFER,
        Kind::STORAGE_BUFFER,
        Kind::INLINE_UNIFORM_BLOCK,
    ]);
    bindings[0].descriptor_count = 3;
    bindings[2].descriptor_count = 32;
    let [set, spare] =
        [context.empty_set("gather", &bindings)?, context.empty_set("spare", &bindings)?];

    let mut packed = Packed::default();
    packed.inline(2, 24, [7, 8]);
    // This entry runs past the end of binding 0, into binding 1.
    packed.descriptors(0, 1, &[inputs[1], inputs[2], Descriptor::storage(&results)]);
    packed.inline(2, 0, [1, 2]);
    packed.update(context, &set)?;
    spare.write(0, &inputs[0]);

    let values = bytes![[3u32, 4, 5, 6]];
    let mut block = vk::WriteDescriptorSetInlineUniformBlock::default().data(&values);
    let write = vk::WriteDescriptorSet::default()
        .dst_set(*set)
        .dst_binding(2)
        .dst_array_element(8)
        .descriptor_count(16);
    let write = write.descriptor_type(Kind::INLINE_UNIFORM_BLOCK).push_next(&mut block);
    let copy = vk::CopyDescriptorSet::default().src_set(*spare).dst_set(*set).descriptor_count(1);
    // SAFETY: both updates lie within their bindings.
    unsafe { context.device.update_descriptor_sets(&[write], &[copy]) };

    let pipeline = context.compute_pipeline("gather", shader!("gather.comp"), &[*set.layout])?;
    context.run(|commands| {
        commands.bind_set(&pipeline, *set);
        commands.dispatch(&pipeline, &[], 1);
    })?;
    check_eq("gathered", &results.read(), &[1u32, 2, 3, 4, 5, 6, 7, 8, 10, 11, 12])
}

/// Pushes descriptors with and without a template, through the first or the second form of each command.
fn pushed(context: &Context, second_form: bool) -> Result<()> {
    let name = if second_form { "push2" } else { "push" };
    let first = push_descriptor::Device::new(&context.instance, &context.device);
    let second = maintenance6::Device::new(&context.instance, &context.device);
    let set_layout = context.set_layout(
        name,
        vk::DescriptorSetLayoutCreateFlags::PUSH_DESCRIPTOR_KHR,
        &Resources::KINDS,
    )?;
    let pipeline = context.compute_pipeline(name, shader!("descriptors.comp"), &[*set_layout])?;
    let layout = *pipeline.layout;

    let resources =
        Resources::new(context, &format!("{name}.writes"), 0x2000_0000 << u32::from(second_form))?;
    let descriptors = resources.descriptors();
    let writes: Vec<_> =
        (0..).zip(&descriptors).map(|(binding, each)| each.write(binding)).collect();
    let info = vk::PushDescriptorSetInfoKHR::default()
        .stage_flags(vk::ShaderStageFlags::COMPUTE)
        .layout(layout)
        .descriptor_writes(&writes);
    // SAFETY: the writes borrow the descriptors, and the form's extension is enabled.
    exercise(context, &pipeline, &resources, |commands| unsafe {
        match second_form {
            false => first.cmd_push_descriptor_set(
                commands.handle,
                BindPoint::COMPUTE,
                layout,
                0,
                &writes,
            ),
            true => (second.fp().cmd_push_descriptor_set2_khr)(commands.handle, &info),
        }
    })?;

    let resources = Resources::new(
        context,
        &format!("{name}.template"),
        0x3000_0000 << u32::from(second_form),
    )?;
    let packed = Packed::of(&resources);
    let info = vk::DescriptorUpdateTemplateCreateInfo::default()
        .template_type(vk::DescriptorUpdateTemplateType::PUSH_DESCRIPTORS_KHR)
        .pipeline_bind_point(BindPoint::COMPUTE)
        .pipeline_layout(layout);
    let template = packed.template(context, info)?;
    let mut info = vk::PushDescriptorSetWithTemplateInfoKHR::default()
        .descriptor_update_template(*template)
        .layout(layout);
    info.p_data = packed.data();
    // SAFETY: the data is laid out as the template says, and the form's extension is enabled.
    exercise(context, &pipeline, &resources, |commands| unsafe {
        match second_form {
            false => first.cmd_push_descriptor_set_with_template(
                commands.handle,
                *template,
                layout,
                0,
                packed.data(),
            ),
            true => {
                (second.fp().cmd_push_descriptor_set_with_template2_khr)(commands.handle, &info)
            }
        }
    })
}

/// The second forms of binding a set and of pushing constants.
fn bound_by_second_forms(context: &Context) -> Result<()> {
    let functions = maintenance6::Device::new(&context.instance, &context.device);
    let numbers = Numbers::new(context, "numbers", 0)?;
    let set = context.descriptor_set("numbers.set", &[Descriptor::storage(&numbers.buffer)])?;
    let pipeline = context.compute_pipeline("stride", shader!("stride.comp"), &[*set.layout])?;
    let (sets, values) = ([*set], bytes![2u32, 100u32]);
    let bind = vk::BindDescriptorSetsInfoKHR::default()
        .stage_flags(vk::ShaderStageFlags::COMPUTE)
        .layout(*pipeline.layout)
        .descriptor_sets(&sets);
    let push = vk::PushConstantsInfoKHR::default()
        .stage_flags(vk::ShaderStageFlags::ALL)
        .layout(*pipeline.layout)
        .values(&values);
    // SAFETY: the extension is enabled, and the infos borrow all that they point to.
    context.run(|commands| unsafe {
        (functions.fp().cmd_bind_descriptor_sets2_khr)(commands.handle, &bind);
        (functions.fp().cmd_push_constants2_khr)(commands.handle, &push);
        commands.dispatch(&pipeline, &[], Numbers::COUNT / 2);
    })?;
    numbers.check(|number| if number % 2 == 0 { number + 100 } else { number })
}

pub fn run() -> Result<()> {
    let setup = setup()?
        .feature(feature!(vk::PhysicalDeviceVulkan13Features, inline_uniform_block))
        .optional(push_descriptor::NAME, None)
        .optional(
            maintenance6::NAME,
            Some(feature!(vk::PhysicalDeviceMaintenance6FeaturesKHR, maintenance6)),
        );
    let context = setup.build()?;
    every_kind(&context)?;
    arrays_and_blocks(&context)?;
    if setup.offers(push_descriptor::NAME) {
        pushed(&context, false)?;
        if setup.offers(maintenance6::NAME) {
            pushed(&context, true)?;
            bound_by_second_forms(&context)?;
        }
    }
    Ok(())
}
