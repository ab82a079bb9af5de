//! The generator computes C layouts by itself; ash has them from the compiler.

use std::mem::offset_of;

use ash::vk;

use crate::schema::{Form, StructureInfo};

fn compare(name: &str, size: usize, members: &[(&str, usize)]) {
    let structure = StructureInfo::all().iter().find(|it| it.name[2..] == *name).expect(name);
    assert_eq!(structure.size, size, "{name}");
    for &(member, offset) in members {
        let spelled = if member == "ty" { "type".into() } else { member.replace('_', "") };
        // A union's members are fields named `union.member`.
        let field = (structure.fields.iter())
            .find(|field| field.name.split('.').next().unwrap().eq_ignore_ascii_case(&spelled));
        assert_eq!(field.map(|field| field.offset.into()), Some(offset), "{name}.{member}");
    }
}

macro_rules! compare {
    ($($name:ident: $($member:ident)*;)*) => {$(
        let members = [$((stringify!($member), offset_of!(vk::$name, $member))),*];
        compare(stringify!($name), size_of::<vk::$name>(), &members);
    )*};
}

#[test]
fn sizes_and_offsets_are_those_of_ash() {
    compare! {
        ApplicationInfo: p_engine_name api_version;
        InstanceCreateInfo: enabled_extension_count pp_enabled_extension_names;
        DeviceCreateInfo: enabled_extension_count p_enabled_features;
        DeviceQueueCreateInfo: queue_count p_queue_priorities;
        MemoryAllocateInfo: memory_type_index;
        BufferCreateInfo: sharing_mode p_queue_family_indices;
        ImageCreateInfo: samples initial_layout;
        ImageViewCreateInfo: format subresource_range;
        SamplerCreateInfo: anisotropy_enable unnormalized_coordinates;
        SubmitInfo: command_buffer_count p_signal_semaphores;
        SubmitInfo2: command_buffer_info_count p_signal_semaphore_infos;
        BindSparseInfo: p_image_opaque_binds p_signal_semaphores;
        SparseImageMemoryBind: memory flags;
        WriteDescriptorSet: descriptor_type p_texel_buffer_view;
        DescriptorSetLayoutBinding: descriptor_count p_immutable_samplers;
        DescriptorGetInfoEXT: data;
        SpecializationInfo: data_size p_data;
        ShaderCreateInfoEXT: p_name p_specialization_info;
        ComputePipelineCreateInfo: layout base_pipeline_index;
        GraphicsPipelineCreateInfo: p_multisample_state base_pipeline_index;
        PipelineColorBlendStateCreateInfo: attachment_count blend_constants;
        PipelineDepthStencilStateCreateInfo: stencil_test_enable max_depth_bounds;
        RayTracingPipelineCreateInfoKHR: p_library_info base_pipeline_index;
        AccelerationStructureCreateInfoKHR: size device_address;
        AccelerationStructureGeometryKHR: geometry flags;
        AccelerationStructureGeometryTrianglesDataKHR: max_vertex transform_data;
        AccelerationStructureBuildGeometryInfoKHR: dst_acceleration_structure scratch_data;
        RenderingAttachmentInfo: resolve_image_layout clear_value;
        ClearAttachment: color_attachment clear_value;
        SubpassDescription2: color_attachment_count p_preserve_attachments;
        ImageMemoryBarrier2: new_layout subresource_range;
        ImageBlit: dst_subresource dst_offsets;
        SwapchainCreateInfoKHR: image_sharing_mode old_swapchain;
        PresentInfoKHR: p_swapchains p_results;
        PhysicalDeviceLimits: max_compute_work_group_invocations non_coherent_atom_size;
        PhysicalDeviceProperties: device_type sparse_properties;
        PhysicalDeviceMemoryProperties: memory_heap_count memory_heaps;
        PhysicalDeviceIDProperties: device_luid device_luid_valid;
        PhysicalDeviceVulkan12Properties: shader_input_attachment_array_non_uniform_indexing_native framebuffer_integer_color_sample_counts;
        PhysicalDeviceVulkan13Features: subgroup_size_control maintenance4;
        PipelineExecutableStatisticKHR: format value;
    }
}

#[test]
fn every_field_lies_inside_its_structure() {
    for structure in StructureInfo::all() {
        for field in structure.fields {
            let size = match field.form {
                Form::Value => field.item.size(),
                Form::Inline(room, _) => usize::from(room) * field.item.size(),
                Form::InlineText(room) => room.into(),
                _ => 8,
            };
            let end = usize::from(field.offset) + size;
            assert!(end <= structure.size, "{}.{}", structure.name, field.name);
        }
        if let Some(structure_type) = structure.structure_type {
            assert!(matches!(structure.fields[0].form, Form::Chain), "{}", structure.name);
            assert_eq!(StructureInfo::of_type(structure_type).unwrap().name, structure.name);
        }
    }
}
