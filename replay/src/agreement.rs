//! Arrays that a driver indexes by another count than their own.
//!
//! The decoder gives each array the length that `vk.xml` states. These rules are only in Vulkan's prose.

use std::ffi::c_void;

use ash::vk;
use vkpin_format::command::*;
use vkpin_format::{Call, find_in_chain, slice};

use crate::stop::{Step, Stop};

/// Refuses a call that would make the driver read beyond an array.
#[inline]
pub fn check(call: &Call) -> Step {
    // SAFETY: the decoder built the call.
    match unsafe { short_array(call) } {
        Ok(()) => Ok(()),
        Err(name) => Err(Stop::nonsense(format!("{name} is shorter than the driver will read"))),
    }
}

/// Fails with the array's name.
type Verdict = Result<(), &'static str>;

fn covers(name: &'static str, length: u32, needed: u32) -> Verdict {
    if length >= needed { Ok(()) } else { Err(name) }
}

/// For an array that Vulkan lets be empty.
fn covers_or_is_empty(name: &'static str, length: u32, needed: u32) -> Verdict {
    if length == 0 { Ok(()) } else { covers(name, length, needed) }
}

/// For a pointer that `vk.xml` leaves unchecked.
fn is_present<T>(name: &'static str, pointer: *const T, needed: u32) -> Verdict {
    if needed == 0 || !pointer.is_null() { Ok(()) } else { Err(name) }
}

fn each<T>(items: &[T], rule: impl FnMut(&T) -> Verdict) -> Verdict {
    items.iter().try_for_each(rule)
}

/// # Safety
/// `next` is a decoded chain.
unsafe fn chained<T: vk::TaggedStructure>(
    next: *const c_void,
    rule: impl FnOnce(&T) -> Verdict,
) -> Verdict {
    // SAFETY: by the caller's word.
    unsafe { find_in_chain(next) }.map_or(Ok(()), rule)
}

/// # Safety
/// Each pointer of `call` is null or has its stated length, as the decoder leaves it.
#[inline]
unsafe fn short_array(call: &Call) -> Verdict {
    let argument = |name, count, pointer| {
        is_present(name, call.argument(pointer) as *const (), call.argument(count) as u32)
    };
    // SAFETY: by the caller's word.
    unsafe {
        match call.command() {
            // Capture records these as the writes that they stand for.
            UPDATE_DESCRIPTOR_SET_WITH_TEMPLATE
            | CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE
            | CMD_PUSH_DESCRIPTOR_SET_WITH_TEMPLATE2 => Err("pData"),
            FREE_COMMAND_BUFFERS => argument("pCommandBuffers", 2, 3),
            FREE_DESCRIPTOR_SETS => argument("pDescriptorSets", 2, 3),
            CMD_DRAW_MULTI_EXT => argument("pVertexInfo", 1, 2),
            CMD_DRAW_MULTI_INDEXED_EXT => argument("pIndexInfo", 1, 2),
            CMD_BIND_DESCRIPTOR_SETS2 => {
                each(call.structures::<vk::BindDescriptorSetsInfoKHR>(), |info| {
                    is_present("pDynamicOffsets", info.p_dynamic_offsets, info.dynamic_offset_count)
                })
            }
            CMD_BUILD_ACCELERATION_STRUCTURES_KHR
            | CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR => {
                each(call.structures::<vk::AccelerationStructureBuildGeometryInfoKHR>(), |info| {
                    is_present("ppGeometries", info.pp_geometries, info.geometry_count)
                        .or(is_present("pGeometries", info.p_geometries, info.geometry_count))?;
                    each(slice(info.pp_geometries, info.geometry_count), |&row| {
                        is_present("ppGeometries", row, 1)
                    })
                })
            }
            UPDATE_DESCRIPTOR_SETS | CMD_PUSH_DESCRIPTOR_SET => writes(call.structures()),
            CMD_PUSH_DESCRIPTOR_SET2 => {
                each(call.structures::<vk::PushDescriptorSetInfoKHR>(), |info| {
                    writes(slice(info.p_descriptor_writes, info.descriptor_write_count))
                })
            }
            CREATE_DESCRIPTOR_SET_LAYOUT => {
                each(call.structures::<vk::DescriptorSetLayoutCreateInfo>(), |info| {
                    chained::<vk::DescriptorSetLayoutBindingFlagsCreateInfo>(info.p_next, |it| {
                        covers_or_is_empty("pBindingFlags", it.binding_count, info.binding_count)
                    })
                })
            }
            ALLOCATE_DESCRIPTOR_SETS => {
                type Counts<'a> = vk::DescriptorSetVariableDescriptorCountAllocateInfo<'a>;
                each(call.structures::<vk::DescriptorSetAllocateInfo>(), |info| {
                    chained::<Counts>(info.p_next, |it| {
                        let needed = info.descriptor_set_count;
                        covers_or_is_empty("pDescriptorCounts", it.descriptor_set_count, needed)
                    })
                })
            }
            CREATE_RENDER_PASS => each(call.structures::<vk::RenderPassCreateInfo>(), |info| {
                chained::<vk::RenderPassMultiviewCreateInfo>(info.p_next, |it| {
                    covers_or_is_empty("pViewMasks", it.subpass_count, info.subpass_count)?;
                    covers_or_is_empty("pViewOffsets", it.dependency_count, info.dependency_count)
                })
            }),
            QUEUE_SUBMIT => each(call.structures::<vk::SubmitInfo>(), |info| {
                let (waits, signals) = (info.wait_semaphore_count, info.signal_semaphore_count);
                timeline_values(info.p_next, waits, signals)?;
                chained::<vk::DeviceGroupSubmitInfo>(info.p_next, |it| {
                    let name = "an array of VkDeviceGroupSubmitInfo";
                    covers(name, it.wait_semaphore_count, waits)?;
                    covers(name, it.signal_semaphore_count, signals)?;
                    covers(name, it.command_buffer_count, info.command_buffer_count)
                })
            }),
            QUEUE_BIND_SPARSE => each(call.structures::<vk::BindSparseInfo>(), |info| {
                timeline_values(info.p_next, info.wait_semaphore_count, info.signal_semaphore_count)
            }),
            CREATE_COMPUTE_PIPELINES => {
                each(call.structures::<vk::ComputePipelineCreateInfo>(), |it| stages(&it.stage, 1))
            }
            CREATE_GRAPHICS_PIPELINES => {
                each(call.structures::<vk::GraphicsPipelineCreateInfo>(), |info| {
                    stages(info.p_stages, info.stage_count)
                })
            }
            CREATE_RAY_TRACING_PIPELINES_KHR => {
                each(call.structures::<vk::RayTracingPipelineCreateInfoKHR>(), |info| {
                    stages(info.p_stages, info.stage_count)
                })
            }
            CREATE_SHADERS_EXT => each(call.structures::<vk::ShaderCreateInfoEXT>(), |info| {
                is_present("pSetLayouts", info.p_set_layouts, info.set_layout_count)?;
                let ranges = info.push_constant_range_count;
                is_present("pPushConstantRanges", info.p_push_constant_ranges, ranges)?;
                constants(info.p_specialization_info.as_ref())
            }),
            _ => Ok(()),
        }
    }
}

/// # Safety
/// The decoder built `writes`.
unsafe fn writes(writes: &[vk::WriteDescriptorSet]) -> Verdict {
    each(writes, |write| {
        // SAFETY: by the caller's word.
        let (name, length) = unsafe {
            match write.descriptor_type {
                vk::DescriptorType::INLINE_UNIFORM_BLOCK => {
                    let block =
                        find_in_chain::<vk::WriteDescriptorSetInlineUniformBlock>(write.p_next);
                    ("pData", block.map(|block| block.data_size))
                }
                vk::DescriptorType::ACCELERATION_STRUCTURE_KHR => {
                    let list = find_in_chain::<vk::WriteDescriptorSetAccelerationStructureKHR>(
                        write.p_next,
                    );
                    ("pAccelerationStructures", list.map(|list| list.acceleration_structure_count))
                }
                _ => return Ok(()),
            }
        };
        covers(name, length.unwrap_or(0), write.descriptor_count)
    })
}

/// # Safety
/// `next` is a decoded chain.
unsafe fn timeline_values(next: *const c_void, waits: u32, signals: u32) -> Verdict {
    // SAFETY: by the caller's word.
    unsafe {
        chained::<vk::TimelineSemaphoreSubmitInfo>(next, |it| {
            covers_or_is_empty("pWaitSemaphoreValues", it.wait_semaphore_value_count, waits)?;
            covers_or_is_empty("pSignalSemaphoreValues", it.signal_semaphore_value_count, signals)
        })
    }
}

/// # Safety
/// The decoder built the array.
unsafe fn stages(first: *const vk::PipelineShaderStageCreateInfo, count: u32) -> Verdict {
    // SAFETY: by the caller's word.
    unsafe { each(slice(first, count), |stage| constants(stage.p_specialization_info.as_ref())) }
}

/// # Safety
/// The decoder built `info`.
unsafe fn constants(info: Option<&vk::SpecializationInfo>) -> Verdict {
    let Some(info) = info else { return Ok(()) };
    // SAFETY: by the caller's word.
    each(unsafe { slice(info.p_map_entries, info.map_entry_count) }, |entry| {
        let end = entry.size.saturating_add(entry.offset as usize);
        if end <= info.data_size { Ok(()) } else { Err("the data of specialisation constants") }
    })
}
