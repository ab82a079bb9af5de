//! Descriptors are identical in another process, and shaders can use them.

use crate::child::{MODERN, Notes, round_trip, run_on};
use crate::pinned;
use anyhow::Result;
use ash::{ext, vk};
use vkpin_demo::{COLOR_FORMAT, Context, DescriptorSet, Image, Memory, Owned, feature};
use vkpin_tests::Driver;

type Token = [u8; 8];
type Bytes = [u8; 256];
type Type = vk::DescriptorType;
type Mode = vk::SamplerAddressMode;

const TEXELS: [u32; 2] = [0x1122_3344, 0x5566_7788];

fn context() -> Result<Context> {
    type Features<'a> = vk::PhysicalDeviceDescriptorBufferFeaturesEXT<'a>;
    let setup = pinned::setup()?.extension(ext::descriptor_buffer::NAME);
    setup
        .extension(ext::robustness2::NAME)
        .feature(feature!(vk::PhysicalDeviceRobustness2FeaturesEXT, null_descriptor))
        .feature(feature!(Features, descriptor_buffer))
        .feature(feature!(Features, descriptor_buffer_capture_replay))
        .build()
}

/// Adds the request for `token`, if there is one, to a create-info and runs `create`.
fn requesting<T>(token: Option<Token>, create: impl FnOnce(*const std::ffi::c_void) -> T) -> T {
    let request = token.as_ref().map(|token| vk::OpaqueCaptureDescriptorDataCreateInfoEXT {
        opaque_capture_descriptor_data: token.as_ptr().cast(),
        ..Default::default()
    });
    create(request.as_ref().map_or(std::ptr::null(), |it| std::ptr::from_ref(it).cast()))
}

struct Maker<'a> {
    context: &'a Context,
    calls: ext::descriptor_buffer::Device,
}

/// Two texels in a row, which the host can reach.
struct Texture<'a> {
    view: Owned<'a, vk::ImageView>,
    image: Owned<'a, vk::Image>,
    memory: Memory<'a>,
}

impl<'a> Maker<'a> {
    fn new(context: &'a Context) -> Self {
        Self {
            context,
            calls: ext::descriptor_buffer::Device::new(&context.instance, &context.device),
        }
    }

    fn sampler(
        &self,
        mode: Mode,
        request: Option<Token>,
    ) -> Result<(Owned<'a, vk::Sampler>, Token)> {
        let flags = vk::SamplerCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT;
        let info = vk::SamplerCreateInfo::default().flags(flags).address_mode_u(mode);
        let mut token = Token::default();
        // SAFETY: the infos point to live values, and a token has the size that the layer reports.
        unsafe {
            let create = |p_next| {
                self.context.device.create_sampler(&vk::SamplerCreateInfo { p_next, ..info }, None)
            };
            let sampler = self.context.own("sampler", requesting(request, create)?)?;
            let query = vk::SamplerCaptureDescriptorDataInfoEXT::default().sampler(*sampler);
            self.calls.get_sampler_opaque_capture_descriptor_data(&query, &mut token)?;
            Ok((sampler, token))
        }
    }

    fn texture(
        &self,
        notes: &mut Notes,
        name: &str,
        usage: vk::ImageUsageFlags,
    ) -> Result<Texture<'a>> {
        let (device, view_name) = (&self.context.device, format!("{name} view"));
        let memory = pinned::noted(self.context, notes, name, 1 << 16)?;
        let info = vk::ImageCreateInfo::default()
            .flags(vk::ImageCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT)
            .image_type(vk::ImageType::TYPE_2D)
            .format(COLOR_FORMAT)
            .extent(vk::Extent3D { width: 2, height: 1, depth: 1 })
            .mip_levels(1)
            .array_layers(1)
            .samples(vk::SampleCountFlags::TYPE_1)
            .tiling(vk::ImageTiling::LINEAR)
            .usage(usage);
        let mut token = Token::default();
        // SAFETY: the infos point to live values, and a token has the size that the layer reports.
        unsafe {
            let create =
                |p_next| device.create_image(&vk::ImageCreateInfo { p_next, ..info }, None);
            let image = self.context.own(name, requesting(notes.request(name), create)?)?;
            device.bind_image_memory(*image, *memory, 0)?;
            let query = vk::ImageCaptureDescriptorDataInfoEXT::default().image(*image);
            self.calls.get_image_opaque_capture_descriptor_data(&query, &mut token)?;
            notes.keep(name, token);

            let info = vk::ImageViewCreateInfo::default()
                .flags(vk::ImageViewCreateFlags::DESCRIPTOR_BUFFER_CAPTURE_REPLAY_EXT)
                .image(*image)
                .view_type(vk::ImageViewType::TYPE_2D)
                .format(COLOR_FORMAT)
                .subresource_range(Image::COLOR_RANGE);
            let create = |p_next| {
                device.create_image_view(&vk::ImageViewCreateInfo { p_next, ..info }, None)
            };
            let view =
                self.context.own(&view_name, requesting(notes.request(&view_name), create)?)?;
            let query = vk::ImageViewCaptureDescriptorDataInfoEXT::default().image_view(*view);
            self.calls.get_image_view_opaque_capture_descriptor_data(&query, &mut token)?;
            notes.keep(&view_name, token);
            Ok(Texture { view, image, memory })
        }
    }

    fn size(&self, ty: Type) -> usize {
        let sizes: vk::PhysicalDeviceDescriptorBufferPropertiesEXT = self.context.properties_of();
        match ty {
            Type::SAMPLER => sizes.sampler_descriptor_size,
            Type::COMBINED_IMAGE_SAMPLER => sizes.combined_image_sampler_descriptor_size,
            Type::SAMPLED_IMAGE => sizes.sampled_image_descriptor_size,
            Type::STORAGE_IMAGE => sizes.storage_image_descriptor_size,
            Type::UNIFORM_TEXEL_BUFFER => sizes.uniform_texel_buffer_descriptor_size,
            Type::STORAGE_TEXEL_BUFFER => sizes.storage_texel_buffer_descriptor_size,
            Type::UNIFORM_BUFFER => sizes.uniform_buffer_descriptor_size,
            _ => sizes.storage_buffer_descriptor_size,
        }
    }

    /// `data` is null, or points to what this type of descriptor is made from.
    fn descriptor<T>(&self, ty: Type, data: *const T, filler: u8) -> Bytes {
        let info = vk::DescriptorGetInfoEXT::default().ty(ty);
        let info = info.data(vk::DescriptorDataEXT { p_sampler: data.cast() });
        let mut bytes = [0; 256];
        let written = &mut bytes[..self.size(ty)];
        written.fill(filler);
        // SAFETY: each member of the union that is used here is a pointer.
        unsafe { self.calls.get_descriptor(&info, written) };
        bytes
    }

    /// Runs the shader with these descriptors as its bindings.
    fn dispatch(
        &self,
        descriptors: &[(Type, Bytes)],
        images: [vk::Image; 2],
        between: impl FnOnce(),
    ) -> Result<()> {
        let context = self.context;
        let types: Vec<_> = descriptors.iter().map(|it| it.0).collect();
        let mut bindings = DescriptorSet::bindings(&types);
        // lavapipe crashes on a descriptor buffer that is visible to all stages.
        bindings.iter_mut().for_each(|it| it.stage_flags = vk::ShaderStageFlags::COMPUTE);
        let flags = vk::DescriptorSetLayoutCreateFlags::DESCRIPTOR_BUFFER_EXT;
        let info = vk::DescriptorSetLayoutCreateInfo::default().flags(flags).bindings(&bindings);
        // SAFETY: the create-info borrows all that it points to.
        let layout = context
            .own("set", unsafe { context.device.create_descriptor_set_layout(&info, None) }?)?;
        let pipeline = context.compute_pipeline_with(
            "all",
            shader!("descriptors.comp"),
            &[*layout],
            |info| {
                context.create_compute(
                    Default::default(),
                    info.flags(vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT),
                )
            },
        )?;
        let usage = vk::BufferUsageFlags::RESOURCE_DESCRIPTOR_BUFFER_EXT
            | vk::BufferUsageFlags::SAMPLER_DESCRIPTOR_BUFFER_EXT
            | vk::BufferUsageFlags::SHADER_DEVICE_ADDRESS;
        let mut bytes = vec![0_u8; size_of_val(descriptors)];
        for (binding, (ty, descriptor)) in (0..).zip(descriptors) {
            // SAFETY: the layout has this binding.
            let at =
                unsafe { self.calls.get_descriptor_set_layout_binding_offset(*layout, binding) };
            bytes[at as usize..][..self.size(*ty)].copy_from_slice(&descriptor[..self.size(*ty)]);
        }
        let set = context.buffer_with("descriptors", usage, &bytes)?;
        let binding =
            vk::DescriptorBufferBindingInfoEXT::default().address(set.address()).usage(usage);
        let layouts = [vk::ImageLayout::UNDEFINED, vk::ImageLayout::GENERAL];
        context.run(|commands| {
            images.iter().for_each(|&it| commands.transition(it, Image::COLOR_RANGE, layouts))
        })?;
        between();
        // SAFETY: the buffer holds a descriptor for each binding.
        context.run(|commands| unsafe {
            self.calls.cmd_bind_descriptor_buffers(commands.handle, &[binding]);
            self.calls.cmd_set_descriptor_buffer_offsets(
                commands.handle,
                pipeline.bind_point,
                *pipeline.layout,
                0,
                &[0],
                &[0],
            );
            commands.dispatch(&pipeline, &[0; 4], 1);
        })
    }
}

fn every_kind(notes: &mut Notes) -> Result<()> {
    let context = context()?;
    let maker = Maker::new(&context);
    let (mut textures, mut samplers) = ([None, None], [None, None, None, None]);
    for index in notes.order(2) {
        let usage = [vk::ImageUsageFlags::SAMPLED, vk::ImageUsageFlags::STORAGE][index];
        textures[index] = Some(maker.texture(notes, &format!("image {index}"), usage)?);
    }
    for index in notes.order(4) {
        let mode = [Mode::MIRRORED_REPEAT, Mode::REPEAT, Mode::CLAMP_TO_EDGE, Mode::REPEAT][index];
        let name = format!("sampler {index}");
        let (sampler, token) = maker.sampler(mode, notes.request(&name))?;
        notes.keep(&name, token);
        samplers[index] = Some(sampler);
    }
    let ([sampled, stored], samplers) =
        (textures.map(Option::unwrap), samplers.map(Option::unwrap));

    let memory = pinned::noted(&context, notes, "data", 1024)?;
    let mut info = pinned::buffer_info(1024);
    info.usage |= vk::BufferUsageFlags::UNIFORM_BUFFER
        | vk::BufferUsageFlags::UNIFORM_TEXEL_BUFFER
        | vk::BufferUsageFlags::STORAGE_TEXEL_BUFFER;
    let data = pinned::bound(&context, &info, &memory, 0)?;
    let part = |index: u64| {
        let info = vk::DescriptorAddressInfoEXT::default().format(vk::Format::R32_UINT);
        info.address(data.address() + 256 * index).range(256)
    };
    let image = |texture: &Texture| vk::DescriptorImageInfo {
        sampler: *samplers[2],
        image_view: *texture.view,
        image_layout: vk::ImageLayout::GENERAL,
    };
    // What a descriptor is written over must not show through.
    let filler = u8::from(notes.replaying());
    let from_buffer = |ty, index| (ty, maker.descriptor(ty, &part(index), filler));
    let from_image = |ty, texture| (ty, maker.descriptor(ty, &image(texture), filler));
    let descriptors = [
        from_buffer(Type::UNIFORM_BUFFER, 0),
        from_buffer(Type::STORAGE_BUFFER, 1),
        from_buffer(Type::UNIFORM_TEXEL_BUFFER, 2),
        from_buffer(Type::STORAGE_TEXEL_BUFFER, 3),
        from_image(Type::SAMPLED_IMAGE, &sampled),
        (Type::SAMPLER, maker.descriptor(Type::SAMPLER, &*samplers[3], filler)),
        from_image(Type::COMBINED_IMAGE_SAMPLER, &sampled),
        from_image(Type::STORAGE_IMAGE, &stored),
    ];
    notes.same("a sampler", maker.descriptor(Type::SAMPLER, &*samplers[0], filler))?;
    for (ty, bytes) in descriptors {
        notes.same(&format!("{ty:?}"), bytes)?;
        if ![Type::SAMPLER, Type::COMBINED_IMAGE_SAMPLER].contains(&ty) {
            notes.same(
                &format!("null {ty:?}"),
                maker.descriptor(ty, std::ptr::null::<()>(), filler),
            )?;
        }
    }

    // A sampler that comes after the descriptors moves the driver's tables.
    let _late = maker.sampler(Mode::CLAMP_TO_BORDER, None)?;
    memory.write(0, &[100_u32]);
    memory.write(512, &[0_u32, 200]);
    maker.dispatch(&descriptors, [*sampled.image, *stored.image], || {
        sampled.memory.write(0, &TEXELS)
    })?;
    assert_eq!(memory.read::<u32>(256, 4), [100, 200, TEXELS[0], TEXELS[1]]);
    assert_eq!(memory.read::<u32>(768, 1), [101]);
    assert_eq!(stored.memory.read::<u32>(0, 1), [102]);
    Ok(())
}

#[test]
fn every_kind_of_descriptor_is_identical_and_works() {
    round_trip(&MODERN, "a sampler", every_kind);
}

#[test]
fn devices_that_are_alive_together_each_have_working_descriptors() {
    round_trip(&MODERN, "a sampler", |notes| {
        let other = context()?;
        let _sampler = Maker::new(&other).sampler(Mode::REPEAT, None)?;
        every_kind(notes)
    });
}

/// Since Mesa 26, each size of texel buffer has code of its own in the driver.
#[test]
fn thousands_of_formats_and_sizes_have_identical_descriptors() {
    const FORMATS: [vk::Format; 4] = [
        vk::Format::R8_UNORM,
        vk::Format::R16_SFLOAT,
        vk::Format::R32_UINT,
        vk::Format::R8G8B8A8_SNORM,
    ];
    round_trip(&[Driver::Lavapipe26], "texels 1999", |notes| {
        let context = context()?;
        let maker = Maker::new(&context);
        // Withheld opaque addresses would otherwise come back by luck.
        let _first = (notes.request::<u64>("data.opaque").is_none() && notes.replaying())
            .then(|| pinned::allocate(&context, 1, 0));
        let memory = pinned::noted(&context, notes, "data", 1 << 16)?;
        let info = pinned::buffer_info(1 << 16);
        let info = info.usage(info.usage | vk::BufferUsageFlags::UNIFORM_TEXEL_BUFFER);
        let data = pinned::bound(&context, &info, &memory, 0)?;
        for index in notes.order(2000) {
            let part = vk::DescriptorAddressInfoEXT::default().address(data.address());
            let part = part.format(FORMATS[index % 4]).range(4 + index as u64 / 4 * 4);
            let bytes = maker.descriptor(Type::UNIFORM_TEXEL_BUFFER, &part, 0);
            notes.same(&format!("texels {index}"), xxhash_rust::xxh3::xxh3_64(&bytes))?;
        }
        Ok(())
    });
}

#[test]
fn taken_and_senseless_sampler_requests_are_refused() {
    run_on(&MODERN, || {
        let context = context()?;
        let maker = Maker::new(&context);
        let (_sampler, taken) = maker.sampler(Mode::REPEAT, None)?;
        let row = |row: u32| [&taken[..4], &row.to_le_bytes()].concat().try_into().unwrap();
        let requests = [
            (Mode::CLAMP_TO_EDGE, taken),
            (Mode::CLAMP_TO_EDGE, row(u32::MAX)),
            (Mode::CLAMP_TO_EDGE, [0xab; 8]),
            (Mode::REPEAT, row(3)),
        ];
        for (mode, request) in requests {
            assert!(pinned::is_refusal(maker.sampler(mode, Some(request))), "{request:?}");
        }
        assert_eq!(maker.sampler(Mode::CLAMP_TO_EDGE, Some(row(9)))?.1, row(9));
        Ok(())
    });
}
