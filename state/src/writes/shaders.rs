//! What each shader module, pipeline and shader object can write.

use rustc_hash::FxHashMap;
use vkpin_bindings::vk::{self, Handle, TaggedStructure};
use vkpin_vulkan::command::*;
use vkpin_vulkan::{AnyArgs, Args, Valid, parameters as p, slice};

use super::descriptors::Descriptors;
use super::spirv::ShaderWrites;

/// A pipeline or a shader object.
#[derive(Clone, Default)]
pub struct Program {
    pub writes: ShaderWrites,
    /// Its descriptors lie in descriptor buffers or a heap, so what they name is not known.
    pub has_descriptors_in_memory: bool,
}

pub static UNKNOWN: Program =
    Program { writes: ShaderWrites::EVERYTHING, has_descriptors_in_memory: true };

/// What each create-info of a call says by itself. Reading SPIR-V takes long, so this needs no table
/// and can be done outside its lock.
#[derive(Default)]
pub struct Code(Vec<Parts>);

#[derive(Default)]
struct Parts {
    own: Program,
    modules: Vec<vk::ShaderModule>,
    libraries: Vec<vk::Pipeline>,
}

impl Code {
    /// It is empty for a command that creates nothing from shaders. A graphics pipeline's `pStages` must be
    /// null if Vulkan ignores it.
    #[inline]
    pub fn read(args: AnyArgs) -> Self {
        match args.command() {
            CREATE_SHADER_MODULE
            | CREATE_SHADERS_EXT
            | CREATE_COMPUTE_PIPELINES
            | CREATE_GRAPHICS_PIPELINES
            | CREATE_RAY_TRACING_PIPELINES_KHR => Self(parts_of(args)),
            _ => Self::default(),
        }
    }
}

fn parts_of(args: AnyArgs) -> Vec<Parts> {
    match args.command() {
        CREATE_SHADER_MODULE => {
            let mut parts = Parts::default();
            parts.own.writes = of_module(args.typed::<p::CreateShaderModule>().create_info());
            vec![parts]
        }
        CREATE_SHADERS_EXT => {
            args.typed::<p::CreateShadersEXT>().create_infos().iter().map(of_object).collect()
        }
        CREATE_COMPUTE_PIPELINES => (args.typed::<p::CreateComputePipelines>().create_infos())
            .iter()
            .map(|it| of_pipeline(it, it.flags, std::slice::from_ref(it.stage()), None))
            .collect(),
        CREATE_GRAPHICS_PIPELINES => (args.typed::<p::CreateGraphicsPipelines>().create_infos())
            .iter()
            .map(|it| of_pipeline(it, it.flags, it.stages(), it.chained()))
            .collect(),
        _ => (args.typed::<p::CreateRayTracingPipelinesKHR>().create_infos().iter())
            .map(|it| of_pipeline(it, it.flags, it.stages(), it.library_info()))
            .collect(),
    }
}

fn of_module(info: &Valid<vk::ShaderModuleCreateInfo>) -> ShaderWrites {
    if !info.p_code.is_aligned() {
        // SAFETY: the struct is valid, so there are so many bytes of code.
        return of_bytes(unsafe { slice(info.p_code.cast(), info.code_size / 4 * 4) });
    }
    // SAFETY: likewise, and they are aligned.
    ShaderWrites::of(unsafe { slice(info.p_code, info.code_size / 4) })
}

fn of_bytes(code: &[u8]) -> ShaderWrites {
    let words: Vec<_> = code.as_chunks().0.iter().map(|&word| u32::from_le_bytes(word)).collect();
    ShaderWrites::of(&words)
}

fn of_object(info: &Valid<vk::ShaderCreateInfoEXT>) -> Parts {
    let writes = match info.code_type {
        vk::ShaderCodeTypeEXT::SPIRV => of_bytes(info.code()),
        _ => ShaderWrites::EVERYTHING,
    };
    let has_descriptors_in_memory = info.flags.contains(vk::SHADER_CREATE_DESCRIPTOR_HEAP_BIT_EXT);
    Parts { own: Program { writes, has_descriptors_in_memory }, ..Parts::default() }
}

fn of_pipeline<T: TaggedStructure>(
    info: &Valid<T>,
    flags: vk::PipelineCreateFlags,
    stages: &[Valid<vk::PipelineShaderStageCreateInfo>],
    libraries: Option<&Valid<vk::PipelineLibraryCreateInfoKHR>>,
) -> Parts {
    use vk::PipelineCreateFlags2KHR as Flags;
    let wide = info.chained::<vk::PipelineCreateFlags2CreateInfoKHR>();
    let flags = wide.map_or(Flags::from_raw(flags.as_raw().into()), |wide| wide.flags);
    let mut parts = Parts::default();
    parts.own.has_descriptors_in_memory = flags
        .intersects(Flags::DESCRIPTOR_BUFFER_EXT | vk::PIPELINE_CREATE_2_DESCRIPTOR_HEAP_BIT_EXT);
    parts.libraries.extend(libraries.into_iter().flat_map(|it| it.libraries()));
    for stage in stages {
        match stage.chained().filter(|_| stage.module.is_null()) {
            Some(inline) => parts.own.writes.add(&of_module(inline)),
            None => parts.modules.push(stage.module),
        }
    }
    parts
}

#[derive(Default)]
pub struct Shaders {
    pub modules: FxHashMap<vk::ShaderModule, ShaderWrites>,
    pub pipelines: FxHashMap<vk::Pipeline, Program>,
    pub objects: FxHashMap<vk::ShaderEXT, Program>,
}

impl Shaders {
    pub fn add_module(&mut self, module: vk::ShaderModule, code: Code) {
        self.modules.extend(code.0.into_iter().map(|parts| (module, parts.own.writes)));
    }

    pub fn add_pipelines(&mut self, pipelines: Vec<vk::Pipeline>, code: Code) {
        for (pipeline, parts) in pipelines.into_iter().zip(code.0).filter(|it| !it.0.is_null()) {
            let mut program = parts.own;
            for module in &parts.modules {
                program.writes.add(self.modules.get(module).unwrap_or(&UNKNOWN.writes));
            }
            for library in &parts.libraries {
                let library = self.pipelines.get(library).unwrap_or(&UNKNOWN);
                program.writes.add(&library.writes);
                program.has_descriptors_in_memory |= library.has_descriptors_in_memory;
            }
            self.pipelines.insert(pipeline, program);
        }
    }

    pub fn add_objects(
        &mut self,
        args: Args<p::CreateShadersEXT>,
        code: Code,
        descriptors: &Descriptors,
    ) {
        let made = args.shaders().into_iter().zip(args.create_infos()).zip(code.0);
        for ((shader, info), Parts { mut own, .. }) in made.filter(|it| !it.0.0.is_null()) {
            own.has_descriptors_in_memory |=
                info.set_layouts().iter().any(|&layout| descriptors.is_for_buffers(layout));
            self.objects.insert(shader, own);
        }
    }
}
