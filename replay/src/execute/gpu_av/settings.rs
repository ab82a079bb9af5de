//! The layer's settings, and the one of the emulation layer that makes room for it.

use std::ffi::{CStr, c_char};
use std::process::Command;

use ash::vk;
use vkpin_vulkan::{EMULATION_LAYER, SEPARATE_UNFLAGGED_MEMORY};

pub const LAYER: &CStr = c"VK_LAYER_KHRONOS_validation";

/// The name of the shader modules that the layer changes, if it does not change all.
pub const SELECTED: &CStr = c"checked by vkpin";

/// The check of pointers, and none of GPU-AV's others, which would skip accesses and commands of their own.
const CHECK: &[(&CStr, bool)] = &[
    (c"gpuav_enable", true),
    (c"gpuav_shader_instrumentation", true),
    (c"gpuav_buffer_address_oob", true),
    (c"gpuav_safe_mode", true),
    (c"gpuav_debug_disable_all", false),
    (c"gpuav_force_on_robustness", false),
    (c"gpuav_descriptor_checks", false),
    (c"gpuav_post_process_descriptor_indexing", false),
    (c"gpuav_mesh_shading", false),
    (c"gpuav_validate_trace_ray", false),
    (c"gpuav_vertex_attribute_fetch_oob", false),
    (c"gpuav_shader_sanitizer", false),
    (c"gpuav_shared_memory_data_race", false),
    (c"gpuav_buffers_validation", false),
    (c"printf_enable", false),
    (c"printf_only_preset", false),
    (c"enable_message_limit", false),
    (c"message_format_json", false),
];

/// What only `--validate` needs.
const ORDINARY: &[(&CStr, bool)] = &[
    (c"validate_core", false),
    (c"validate_sync", false),
    (c"validate_best_practices", false),
    (c"stateless_param", false),
    (c"object_lifetime", false),
    (c"thread_safety", false),
];

/// These have no value that means "as usual", or one that depends on the trace.
const UNWANTED: &[&str] = &[
    "enables",
    "disables",
    "validate_gpu_based",
    "message_id_filter",
    "gpuav_select_instrumented_shaders",
    "gpuav_shaders_to_instrument",
    "gpuav_debug_max_instrumentations_count",
];

/// The layer takes a setting from a variable with any of these in front of its name.
const PREFIXES: [&str; 4] = ["VK_LAYER_", "VK_KHRONOS_VALIDATION_", "VK_VALIDATION_", "VK_"];

fn switches(validate: bool) -> impl Iterator<Item = (&'static CStr, bool)> {
    CHECK.iter().chain(if validate { &[] } else { ORDINARY }).copied()
}

/// For `VkLayerSettingsCreateInfoEXT`.
pub fn all(validate: bool, selects_shaders: bool) -> Vec<vk::LayerSettingEXT<'static>> {
    let setting = |layer: &'static CStr, (name, is_on): (&'static CStr, bool)| {
        let value: &'static vk::Bool32 = if is_on { &vk::TRUE } else { &vk::FALSE };
        vk::LayerSettingEXT {
            ty: vk::LayerSettingTypeEXT::BOOL32,
            value_count: 1,
            p_values: std::ptr::from_ref(value).cast(),
            ..vk::LayerSettingEXT::default().layer_name(layer).setting_name(name)
        }
    };
    // GPU-AV allocates memory with addresses, some of it before `vkCreateDevice` returns.
    let room = setting(EMULATION_LAYER, (SEPARATE_UNFLAGGED_MEMORY, true));
    const NAMES: &[*const c_char] = &[SELECTED.as_ptr()];
    let names = vk::LayerSettingEXT {
        ty: vk::LayerSettingTypeEXT::STRING,
        value_count: 1,
        p_values: NAMES.as_ptr().cast(),
        ..vk::LayerSettingEXT::default()
            .layer_name(LAYER)
            .setting_name(c"gpuav_shaders_to_instrument")
    };
    let switches =
        switches(validate).chain([(c"gpuav_select_instrumented_shaders", selects_shaders)]);
    switches
        .map(|it| setting(LAYER, it))
        .chain([room])
        .chain(selects_shaders.then_some(names))
        .collect()
}

/// Gives the process that is going to check pointers the same settings as variables. The layer ranks those above
/// `vk_layer_settings.txt`, and both above what an instance asks for.
pub fn impose_pointer_settings(replayer: &mut Command, validate: bool) {
    let variables = |name: &str| PREFIXES.map(|prefix| prefix.to_owned() + &name.to_uppercase());
    for variable in UNWANTED.iter().flat_map(|name| variables(name)) {
        replayer.env_remove(variable);
    }
    for (name, is_on) in switches(validate) {
        let value = if is_on { "true" } else { "false" };
        replayer.envs(variables(&name.to_string_lossy()).map(|variable| (variable, value)));
    }
}
