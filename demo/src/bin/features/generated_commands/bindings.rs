//! The part of `VK_EXT_device_generated_commands` that is used here. `ash` 0.38 is older than the extension.

use std::ffi::{CStr, c_void};
use std::ptr::null;

use ash::vk;
use vkpin_demo::{Context, Destroy};

pub const NAME: &CStr = c"VK_EXT_device_generated_commands";
/// The first of the extension's enumerants.
const BASE: i32 = 1_000_572_000;

pub const PREPROCESS_BUFFER: vk::BufferUsageFlags2KHR = vk::BufferUsageFlags2KHR::from_raw(1 << 31);
pub const INDIRECT_BINDABLE: vk::PipelineCreateFlags2KHR =
    vk::PipelineCreateFlags2KHR::from_raw(1 << 38);
pub const EXPLICIT_PREPROCESS: u32 = 1;
/// A `VkIndirectExecutionSetInfoTypeEXT`.
pub const PIPELINES: u32 = 0;
pub const EXECUTION_SET_TOKEN: u32 = 0;
pub const PUSH_CONSTANT_TOKEN: u32 = 1;
pub const DISPATCH_TOKEN: u32 = 9;

/// Declares structures from their tags and the members after `sType` and `pNext`.
macro_rules! structures {
    ($($name:ident = $offset:literal { $($member:ident: $type:ty),+ })+) => {$(
        #[repr(C)]
        #[derive(Clone, Copy)]
        pub struct $name {
            pub s_type: vk::StructureType,
            pub p_next: *const c_void,
            $(pub $member: $type),+
        }

        // SAFETY: the structure starts with `sType` and `pNext`, and this is its tag.
        unsafe impl vk::TaggedStructure for $name {
            const STRUCTURE_TYPE: vk::StructureType = vk::StructureType::from_raw(BASE + $offset);
        }

        impl Default for $name {
            fn default() -> Self {
                let s_type = <Self as vk::TaggedStructure>::STRUCTURE_TYPE;
                // SAFETY: every member is an integer or a raw pointer.
                Self { s_type, p_next: null(), ..unsafe { std::mem::zeroed() } }
            }
        }
    )+};
}

structures! {
    Features = 0 { device_generated_commands: vk::Bool32, dynamic_generated_pipeline_layout: vk::Bool32 }
    MemoryRequirementsInfo = 2 { set: ExecutionSet, layout: CommandsLayout, max_sequences: u32, max_draws: u32 }
    ExecutionSetCreateInfo = 3 { kind: u32, pipelines: *const ExecutionSetPipelineInfo }
    CommandsInfo = 4 {
        stages: vk::ShaderStageFlags,
        set: ExecutionSet,
        layout: CommandsLayout,
        stream: vk::DeviceAddress,
        stream_size: u64,
        preprocess: vk::DeviceAddress,
        preprocess_size: u64,
        max_sequences: u32,
        sequence_count: vk::DeviceAddress,
        max_draws: u32
    }
    LayoutCreateInfo = 6 {
        flags: u32,
        stages: vk::ShaderStageFlags,
        stride: u32,
        pipeline_layout: vk::PipelineLayout,
        token_count: u32,
        tokens: *const Token
    }
    Token = 7 { kind: u32, data: *const c_void, offset: u32 }
    WritePipeline = 8 { index: u32, pipeline: vk::Pipeline }
    ExecutionSetPipelineInfo = 10 { initial: vk::Pipeline, max_pipelines: u32 }
}

#[repr(C)]
pub struct ExecutionSetToken {
    pub kind: u32,
    pub stages: vk::ShaderStageFlags,
}

macro_rules! handles {
    ($($name:ident = $offset:literal, $destroy:ident;)+) => {$(
        #[repr(transparent)]
        #[derive(Clone, Copy, Default)]
        pub struct $name(u64);

        impl vk::Handle for $name {
            const TYPE: vk::ObjectType = vk::ObjectType::from_raw(BASE + $offset);

            fn as_raw(self) -> u64 {
                self.0
            }

            fn from_raw(raw: u64) -> Self {
                Self(raw)
            }
        }

        impl Destroy for $name {
            unsafe fn destroy(self, context: &Context) {
                // SAFETY: the caller's promise.
                unsafe { (Functions::new(context).$destroy)(context.device.handle(), self, null()) };
            }
        }
    )+};
}

handles! {
    CommandsLayout = 0, destroy_layout;
    ExecutionSet = 1, destroy_set;
}

macro_rules! functions {
    ($($member:ident = $name:literal ($($parameter:ty),+) $(-> $result:ty)?;)+) => {
        pub struct Functions {
            $(pub $member: unsafe extern "system" fn($($parameter),+) $(-> $result)?),+
        }

        impl Functions {
            /// Panics unless the extension is enabled.
            pub fn new(context: &Context) -> Self {
                $(
                    // SAFETY: the type is the one that the registry gives for this name.
                    let $member = unsafe {
                        let function = context.instance.get_device_proc_addr(context.device.handle(), $name.as_ptr());
                        std::mem::transmute::<
                            unsafe extern "system" fn(),
                            unsafe extern "system" fn($($parameter),+) $(-> $result)?,
                        >(function.expect("the extension is enabled"))
                    };
                )+
                Self { $($member),+ }
            }
        }
    };
}

type Allocator = *const c_void;

functions! {
    create_layout = c"vkCreateIndirectCommandsLayoutEXT"
        (vk::Device, &LayoutCreateInfo, Allocator, &mut CommandsLayout) -> vk::Result;
    destroy_layout = c"vkDestroyIndirectCommandsLayoutEXT" (vk::Device, CommandsLayout, Allocator);
    create_set = c"vkCreateIndirectExecutionSetEXT"
        (vk::Device, &ExecutionSetCreateInfo, Allocator, &mut ExecutionSet) -> vk::Result;
    destroy_set = c"vkDestroyIndirectExecutionSetEXT" (vk::Device, ExecutionSet, Allocator);
    update_set = c"vkUpdateIndirectExecutionSetPipelineEXT" (vk::Device, ExecutionSet, u32, &WritePipeline);
    memory_requirements = c"vkGetGeneratedCommandsMemoryRequirementsEXT"
        (vk::Device, &MemoryRequirementsInfo, &mut vk::MemoryRequirements2);
    preprocess = c"vkCmdPreprocessGeneratedCommandsEXT" (vk::CommandBuffer, &CommandsInfo, vk::CommandBuffer);
    execute = c"vkCmdExecuteGeneratedCommandsEXT" (vk::CommandBuffer, vk::Bool32, &CommandsInfo);
}
