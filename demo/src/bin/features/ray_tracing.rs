//! `ray-tracing [--png FILE] [--no-present]`: balls on a chequered floor, in three frames.
//!
//! The pipeline is linked from two libraries in a deferred operation, and each record of its binding table points to
//! its data. The first frame is traced directly, the second with its size in a buffer, and the third with its
//! binding table's addresses in that buffer too.

use anyhow::{Result, bail};
use ash::khr;
use ash::vk::{self, RayTracingShaderGroupTypeKHR as GroupKind, ShaderStageFlags as Stage};
use vkpin_demo::{
    Arguments, Context, Descriptor, DescriptorSet, Owned, POINTER_USAGE, Pipeline, Presenter,
    Setup, bytes, check, feature, shader, stage, write_png,
};

use crate::binding_table::{
    BindingTable, compile, enable_ray_tracing, functions, general_group, group,
};
use crate::geometry::{Built, Geometry, INPUT_USAGE, instance, transform};

const EXTENT: vk::Extent2D = vk::Extent2D { width: 480, height: 270 };

// The groups of the linked pipeline.
const CAMERA: usize = 0;
const SKY: usize = 1;
const FLOOR: usize = 2;
const BALL: usize = 3;

/// Where each ball stands (x and z), its radius, and its colour with how much it mirrors.
const BALLS: [([f32; 2], f32, [f32; 4]); 6] = [
    ([0.0, 0.0], 1.0, [0.85, 0.05, 0.04, 0.12]),
    ([-2.3, -0.9], 1.1, [0.9, 0.9, 0.9, 0.85]),
    ([2.1, -0.2], 0.8, [0.04, 0.25, 0.85, 0.15]),
    ([-1.1, 1.8], 0.42, [0.95, 0.6, 0.05, 0.2]),
    ([1.4, 1.7], 0.34, [0.05, 0.65, 0.3, 0.15]),
    ([2.9, 1.2], 0.28, [0.6, 0.1, 0.7, 0.15]),
];

const INTERFACE: &vk::RayTracingPipelineInterfaceCreateInfoKHR =
    &vk::RayTracingPipelineInterfaceCreateInfoKHR {
        s_type: vk::StructureType::RAY_TRACING_PIPELINE_INTERFACE_CREATE_INFO_KHR,
        p_next: std::ptr::null(),
        max_pipeline_ray_payload_size: 32,
        max_pipeline_ray_hit_attribute_size: 8,
        _marker: std::marker::PhantomData,
    };

fn library<'a>(
    context: &'a Context,
    name: &str,
    common: vk::RayTracingPipelineCreateInfoKHR,
    shaders: &[(Stage, &[u8])],
) -> Result<Owned<'a, vk::Pipeline>> {
    let modules = shaders
        .iter()
        .map(|(_, code)| context.shader_module(name, code))
        .collect::<Result<Vec<_>>>()?;
    let stages: Vec<_> =
        shaders.iter().zip(&modules).map(|((kind, _), module)| stage(*kind, **module)).collect();
    context.own(
        name,
        compile(context, common.flags(vk::PipelineCreateFlags::LIBRARY_KHR).stages(&stages))?,
    )
}

fn compile_deferred(
    context: &Context,
    info: &vk::RayTracingPipelineCreateInfoKHR,
) -> Result<vk::Pipeline> {
    let deferred = khr::deferred_host_operations::Device::new(&context.instance, &context.device);
    let create = functions(context).fp().create_ray_tracing_pipelines_khr;
    let mut pipeline = vk::Pipeline::null();
    // SAFETY: the create-info and `pipeline` stay in place until the operation has completed.
    unsafe {
        let operation = context.own("link", deferred.create_deferred_operation(None)?)?;
        let cache = vk::PipelineCache::null();
        match create(
            context.device.handle(),
            *operation,
            cache,
            1,
            info,
            std::ptr::null(),
            &raw mut pipeline,
        ) {
            vk::Result::OPERATION_DEFERRED_KHR => {
                while deferred.deferred_operation_join(*operation)
                    == Err(vk::Result::THREAD_IDLE_KHR)
                {
                    std::thread::yield_now();
                }
                deferred.get_deferred_operation_result(*operation)?;
            }
            vk::Result::OPERATION_NOT_DEFERRED_KHR | vk::Result::SUCCESS => {}
            error => bail!("linking the pipeline: {error}"),
        }
    }
    Ok(pipeline)
}

fn pipeline<'a>(
    context: &'a Context,
    set: &DescriptorSet,
) -> Result<(Pipeline<'a>, [Owned<'a, vk::Pipeline>; 2])> {
    let layout = context.pipeline_layout("scene.layout", &[*set.layout])?;
    let common = vk::RayTracingPipelineCreateInfoKHR::default()
        .layout(*layout)
        .library_interface(INTERFACE)
        .max_pipeline_ray_recursion_depth(1);
    let view =
        [(Stage::RAYGEN_KHR, shader!("scene.rgen")), (Stage::MISS_KHR, shader!("sky.rmiss"))];
    let view =
        library(context, "view", common.groups(&[general_group(0), general_group(1)]), &view)?;
    let shapes = [
        (Stage::CLOSEST_HIT_KHR, shader!("floor.rchit")),
        (Stage::CLOSEST_HIT_KHR, shader!("ball.rchit")),
        (Stage::INTERSECTION_KHR, shader!("ball.rint")),
    ];
    let groups = [
        group(GroupKind::TRIANGLES_HIT_GROUP).closest_hit_shader(0),
        group(GroupKind::PROCEDURAL_HIT_GROUP).closest_hit_shader(1).intersection_shader(2),
    ];
    let shapes = library(context, "shapes", common.groups(&groups), &shapes)?;

    let libraries = [*view, *shapes];
    let libraries = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
    let handle =
        context.own("scene", compile_deferred(context, &common.library_info(&libraries))?)?;
    Ok((
        Pipeline { handle, layout, bind_point: vk::PipelineBindPoint::RAY_TRACING_KHR },
        [view, shapes],
    ))
}

/// The top level, and the bottom levels that it uses. Instance 0 is the floor, and the balls follow.
fn scene(context: &Context) -> Result<[Built<'_>; 3]> {
    let corners = [[-200.0f32, 0.0, 100.0], [200.0, 0.0, 100.0], [0.0, 0.0, -200.0]];
    let corners = context.buffer_with("floor.vertices", INPUT_USAGE, &corners)?;
    let floor = Built::new(context, "floor", &[Geometry::triangle(&corners, None, None)])?;
    let bounds = context.buffer_with("ball.bounds", INPUT_USAGE, &[[-1.0f32; 3], [1.0; 3]])?;
    let ball = Built::new(context, "ball", &[Geometry::boxes(&bounds)])?;
    let mut instances = instance(transform(1.0, [0.0; 3]), 0, &floor.structure);
    for (index, ([x, z], radius, _)) in (1..).zip(BALLS) {
        instances.extend(instance(transform(radius, [x, radius, z]), index, &ball.structure));
    }
    let instances = context.buffer_with("instances", INPUT_USAGE, &instances)?;
    Ok([Built::new(context, "top", &[Geometry::instances(&instances, false)])?, floor, ball])
}

fn check_picture(pixels: &[u8]) -> Result<()> {
    let at = |x: u32, y: u32| &pixels[(4 * (y * EXTENT.width + x)) as usize..][..3];
    let (ball, sky) = (at(EXTENT.width / 2, EXTENT.height / 2 - 20), at(0, 0));
    check("the ball in the middle is red", ball[0] > 150 && ball[1] < 120)?;
    check("the sky is blue", sky[2] > 200 && sky[0] < sky[2])?;
    let last_row = (0..EXTENT.width).map(|x| at(x, EXTENT.height - 1)[1]);
    check(
        "the floor is chequered",
        last_row.clone().any(|green| green > 160) && last_row.min() < Some(130),
    )
}

pub fn run(mut arguments: Arguments) -> Result<()> {
    let png = arguments.value("--png")?;
    let present = !arguments.flag("--no-present");
    arguments.finish()?;
    let context = enable_ray_tracing(Setup::presenting("features", vk::API_VERSION_1_3, present)?)
        .extension(khr::pipeline_library::NAME)
        .extension(khr::ray_tracing_maintenance1::NAME)
        .feature(feature!(
            vk::PhysicalDeviceRayTracingPipelineFeaturesKHR,
            ray_tracing_pipeline_trace_rays_indirect
        ))
        .feature(feature!(
            vk::PhysicalDeviceRayTracingMaintenance1FeaturesKHR,
            ray_tracing_pipeline_trace_rays_indirect2
        ))
        .build()?;
    let [top, _floor, _ball] = scene(&context)?;
    let target = context.target("picture", EXTENT)?;
    let picture = Descriptor::Image(
        vk::DescriptorType::STORAGE_IMAGE,
        target.image.info(vk::Sampler::null()),
    );
    let set =
        context.descriptor_set("scene.set", &[Descriptor::Structure(*top.structure), picture])?;
    let (pipeline, _libraries) = pipeline(&context, &set)?;

    let material =
        |name: &str, colors: [[f32; 4]; 2]| context.buffer_with(name, POINTER_USAGE, &colors);
    let sky = material("material.sky", [[0.25, 0.45, 0.9, 0.0], [0.8, 0.74, 0.7, 0.0]])?;
    let floor = material("material.floor", [[0.85, 0.85, 0.85, 0.2], [0.06, 0.07, 0.1, 0.0]])?;
    let balls = (0..)
        .zip(BALLS)
        .map(|(index, (.., color))| material(&format!("material.ball.{index}"), [color; 2]));
    let balls = balls.collect::<Result<Vec<_>>>()?;
    let mut hits = vec![(FLOOR, floor.address())];
    hits.extend(balls.iter().map(|ball| (BALL, ball.address())));
    let camera = context.buffer("camera", POINTER_USAGE, 4)?;
    let records = [&[(CAMERA, camera.address())], &[(SKY, sky.address())], &hits[..], &[]];
    let table = BindingTable::new(&context, "table", &pipeline, records)?;

    // A `VkTraceRaysIndirectCommand2KHR`, which ends with a `VkTraceRaysIndirectCommandKHR`.
    let [generation, others @ ..] = table.regions;
    let others = others.map(|region| [region.device_address, region.size, region.stride]);
    let launch = bytes![
        generation.device_address,
        generation.size,
        others,
        [EXTENT.width, EXTENT.height, 1, 0]
    ];
    let launch = context.buffer_with(
        "launch",
        POINTER_USAGE | vk::BufferUsageFlags::INDIRECT_BUFFER,
        &launch,
    )?;
    let maintenance =
        khr::ray_tracing_maintenance1::Device::new(&context.instance, &context.device);

    let presenter = Presenter::new(&context, EXTENT)?;
    let mut previous = Vec::new();
    for frame in 0..3u8 {
        camera.write(0, &[0.08 * f32::from(frame) - 0.1]);
        presenter.frame(&target.image, |commands| {
            commands.discard(&target.image);
            commands.bind(&pipeline, &[]);
            commands.bind_set(&pipeline, *set);
            match frame {
                0 => table.trace(commands, EXTENT.width, EXTENT.height),
                1 => table.trace_indirect(commands, launch.address() + launch.size - 16),
                // SAFETY: the buffer holds the table's regions and the picture's size.
                _ => unsafe {
                    maintenance.cmd_trace_rays_indirect2(commands.handle, launch.address())
                },
            }
            commands.read_back(&target);
        })?;
        let pixels = target.pixels.read();
        check_picture(&pixels)?;
        check(&format!("frame {frame} differs from the one before"), pixels != previous)?;
        previous = pixels;
    }
    png.map_or(Ok(()), |path| write_png(path.as_ref(), EXTENT, &previous))
}
