//! Shader group handles come back in any order of compilation, and the recorded bytes work.

use crate::child::{MODERN, round_trip, run_on};
use crate::pinned;
use anyhow::Result;
use ash::{ext, khr, vk};
use std::thread;
use vkpin_demo::{Context, Owned, bytes, feature, stage};

type Token = [u8; 8];
type Handle = [u8; 32];
type Features<'a> = vk::PhysicalDeviceRayTracingPipelineFeaturesKHR<'a>;

/// What each of the callable shaders multiplies by.
const FACTORS: [u32; 4] = [3, 5, 7, 11];

fn context() -> Result<Context> {
    type Libraries<'a> = vk::PhysicalDevicePipelineLibraryGroupHandlesFeaturesEXT<'a>;
    let setup = pinned::setup()?.structures().extension(khr::ray_tracing_pipeline::NAME);
    setup
        .extension(khr::pipeline_library::NAME)
        .extension(ext::pipeline_library_group_handles::NAME)
        .feature(feature!(Libraries, pipeline_library_group_handles))
        .feature(feature!(Features, ray_tracing_pipeline))
        .feature(feature!(Features, ray_tracing_pipeline_shader_group_handle_capture_replay))
        .build()
}

struct Compiler<'a> {
    context: &'a Context,
    calls: khr::ray_tracing_pipeline::Device,
    layout: Owned<'a, vk::PipelineLayout>,
}

impl<'a> Compiler<'a> {
    fn new(context: &'a Context) -> Result<Self> {
        let calls = khr::ray_tracing_pipeline::Device::new(&context.instance, &context.device);
        Ok(Self { context, calls, layout: context.pipeline_layout("layout", &[])? })
    }

    /// A library of two groups that multiply by `factor`, or without one, the pipeline of `libraries`.
    fn compile(
        &self,
        factor: Option<u32>,
        libraries: &[vk::Pipeline],
        request: Option<[Token; 2]>,
    ) -> Result<Owned<'a, vk::Pipeline>> {
        let mut flags = vk::PipelineCreateFlags::RAY_TRACING_SHADER_GROUP_HANDLE_CAPTURE_REPLAY_KHR;
        let (mut kind, mut code) = (vk::ShaderStageFlags::RAYGEN_KHR, shader!("calls.rgen"));
        if factor.is_some() {
            flags |= vk::PipelineCreateFlags::LIBRARY_KHR;
            (kind, code) = (vk::ShaderStageFlags::CALLABLE_KHR, shader!("calls.rcall"));
        }
        let module = self.context.shader_module("shader", code)?;
        let (entries, data) =
            ([vk::SpecializationMapEntry::default().size(4)], bytes![factor.unwrap_or(0)]);
        let constants = vk::SpecializationInfo::default().map_entries(&entries).data(&data);
        let stages = [stage(kind, *module).specialization_info(&constants)];
        let groups = [0, 1].map(|index| {
            let token = request.as_ref().map_or(std::ptr::null(), |tokens| tokens[index].as_ptr());
            vk::RayTracingShaderGroupCreateInfoKHR::default()
                .closest_hit_shader(vk::SHADER_UNUSED_KHR)
                .any_hit_shader(vk::SHADER_UNUSED_KHR)
                .intersection_shader(vk::SHADER_UNUSED_KHR)
                .shader_group_capture_replay_handle(token.cast())
        });
        let libraries = vk::PipelineLibraryCreateInfoKHR::default().libraries(libraries);
        let interface = vk::RayTracingPipelineInterfaceCreateInfoKHR::default()
            .max_pipeline_ray_payload_size(4);
        let info = vk::RayTracingPipelineCreateInfoKHR::default().flags(flags).layout(*self.layout);
        let info = info
            .stages(&stages)
            .groups(&groups)
            .library_info(&libraries)
            .library_interface(&interface);
        let (operation, cache) = Default::default();
        // SAFETY: the create-info borrows all that it points to.
        let created =
            unsafe { self.calls.create_ray_tracing_pipelines(operation, cache, &[info], None) };
        self.context.own("pipeline", created.map_err(|(_, error)| error)?[0])
    }

    fn tokens(&self, pipeline: vk::Pipeline, first: u32) -> Result<[Token; 2]> {
        // SAFETY: the pipeline is flagged and has these groups.
        let bytes = unsafe {
            self.calls.get_ray_tracing_capture_replay_shader_group_handles(pipeline, first, 2, 16)
        }?;
        Ok(vkpin_demo::bytemuck::pod_read_unaligned(&bytes))
    }
}

#[test]
fn pipelines_compiled_on_threads_get_their_handles_back_in_another_order() {
    round_trip(&MODERN, "handles", |notes| {
        let context = context()?;
        let compiler = &Compiler::new(&context)?;
        // In a replay the numbering would otherwise start elsewhere.
        let _earlier = (!notes.replaying()).then(|| compiler.compile(Some(1), &[], None));
        let at_once = if notes.replaying() { 1 } else { FACTORS.len() };
        let compile = &|index: usize| {
            let request = notes.request(&format!("library {index}"));
            (index, compiler.compile(Some(FACTORS[index]), &[], request).unwrap())
        };
        let mut libraries = Vec::new();
        for batch in notes.order(FACTORS.len()).chunks(at_once) {
            thread::scope(|scope| {
                let threads: Vec<_> =
                    batch.iter().map(|&it| scope.spawn(move || compile(it))).collect();
                libraries.extend(threads.into_iter().map(|thread| thread.join().unwrap()));
            });
        }
        libraries.sort_by_key(|library| library.0);
        let linked: Vec<_> = libraries.iter().map(|library| *library.1).collect();
        let pipeline = compiler.compile(None, &linked, notes.request("pipeline"))?;
        notes.keep("pipeline", compiler.tokens(*pipeline, 0)?);
        for (index, &library) in linked.iter().enumerate() {
            let tokens = compiler.tokens(library, 0)?;
            assert_eq!(tokens, compiler.tokens(*pipeline, 2 + 2 * index as u32)?);
            notes.keep(&format!("library {index}"), tokens);
        }
        // SAFETY: the pipeline has ten groups.
        let handles =
            unsafe { compiler.calls.get_ray_tracing_shader_group_handles(*pipeline, 0, 10, 320) }?;
        let handles: [Handle; 10] = vkpin_demo::bytemuck::pod_read_unaligned(&handles);
        notes.same("handles", handles)?;

        // With this stride, a table holds the first group of each pair.
        let usage = vkpin_demo::POINTER_USAGE | vk::BufferUsageFlags::SHADER_BINDING_TABLE_KHR;
        let table = context.buffer_with("table", usage, &handles)?;
        let region = |offset, size| vk::StridedDeviceAddressRegionKHR {
            device_address: table.address() + offset,
            stride: 64,
            size,
        };
        let numbers =
            context.buffer_with("numbers", vkpin_demo::POINTER_USAGE, &[4_u32, 5, 6, 7])?;
        // SAFETY: the table holds handles of the bound pipeline.
        context.run(|commands| unsafe {
            let (handle, none) = (commands.handle, &Default::default());
            context.device.cmd_bind_pipeline(
                handle,
                vk::PipelineBindPoint::RAY_TRACING_KHR,
                *pipeline,
            );
            commands.push(*compiler.layout, &bytes![numbers.address(), 4_u32]);
            compiler.calls.cmd_trace_rays(
                handle,
                &region(0, 64),
                none,
                none,
                &region(64, 256),
                4,
                1,
                1,
            );
        })?;
        assert_eq!(numbers.read::<u32>(), [4 * 3, 5 * 5, 6 * 7, 7 * 11]);
        Ok(())
    });
}

#[test]
fn senseless_group_requests_are_refused() {
    run_on(&MODERN, || {
        let context = context()?;
        let compiler = Compiler::new(&context)?;
        let [first, second] = compiler.tokens(*compiler.compile(Some(1), &[], None)?, 0)?;
        let numbered =
            |number: u32| [&first[..4], &number.to_le_bytes()].concat().try_into().unwrap();
        for request in
            [[second, first], [[0xab; 8]; 2], [0, 1].map(numbered), [u32::MAX, 0].map(numbered)]
        {
            assert!(
                pinned::is_refusal(compiler.compile(Some(1), &[], Some(request))),
                "{request:?}"
            );
        }
        compiler.compile(Some(1), &[], Some([first, second])).map(drop)
    });
}
