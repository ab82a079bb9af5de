//! Arrays that a driver indexes by another count than their own.
//!
//! The decoder gives each array the length that `vk.xml` states. These rules are only in Vulkan's prose.

use ash::vk;
use vkpin_format::command::*;
use vkpin_format::{Call, CommandId, Ids};
use vkpin_vulkan::{AnyArgs, parameters as p};

use crate::stop::{Step, Stop};

type Decoded<T> = vkpin_vulkan::Valid<T, Ids>;

/// Refuses a call that would make the driver read beyond an array.
#[inline(always)]
pub fn check(call: &Call) -> Step {
    let Some(rule) = rule_for(call.command()) else { return Ok(()) };
    rule(call.arguments())
        .map_err(|name| Stop::nonsense(format!("{name} is shorter than the driver will read")))
}

/// Fails with the array's name.
type Outcome = Result<(), &'static str>;

fn covers(name: &'static str, length: u32, needed: u32) -> Outcome {
    if length >= needed { Ok(()) } else { Err(name) }
}

/// For an array that Vulkan lets be empty.
fn covers_or_is_empty(name: &'static str, length: u32, needed: u32) -> Outcome {
    if length == 0 { Ok(()) } else { covers(name, length, needed) }
}

/// For a pointer that `vk.xml` leaves unchecked.
fn is_present<T>(name: &'static str, pointer: *const T, needed: u32) -> Outcome {
    if needed == 0 || !pointer.is_null() { Ok(()) } else { Err(name) }
}

fn each<T>(items: impl IntoIterator<Item = T>, rule: impl FnMut(T) -> Outcome) -> Outcome {
    items.into_iter().try_for_each(rule)
}

/// Most commands have none, and then cost only this lookup.
#[inline(always)]
fn rule_for(command: CommandId) -> Option<fn(AnyArgs<Ids>) -> Outcome> {
    Some(match command {
        FREE_COMMAND_BUFFERS => |args| {
            let it = args.typed::<p::FreeCommandBuffers>().raw();
            is_present("pCommandBuffers", it.p_command_buffers, it.command_buffer_count)
        },
        FREE_DESCRIPTOR_SETS => |args| {
            let it = args.typed::<p::FreeDescriptorSets>().raw();
            is_present("pDescriptorSets", it.p_descriptor_sets, it.descriptor_set_count)
        },
        CMD_DRAW_MULTI_EXT => |args| {
            let it = args.typed::<p::CmdDrawMultiEXT>().raw();
            is_present("pVertexInfo", it.p_vertex_info, it.draw_count)
        },
        CMD_DRAW_MULTI_INDEXED_EXT => |args| {
            let it = args.typed::<p::CmdDrawMultiIndexedEXT>().raw();
            is_present("pIndexInfo", it.p_index_info, it.draw_count)
        },
        CMD_BIND_DESCRIPTOR_SETS2 => |args| {
            each(args.structs::<vk::BindDescriptorSetsInfoKHR>(), |info| {
                is_present("pDynamicOffsets", info.p_dynamic_offsets, info.dynamic_offset_count)
            })
        },
        CMD_BUILD_ACCELERATION_STRUCTURES_KHR | CMD_BUILD_ACCELERATION_STRUCTURES_INDIRECT_KHR => {
            |args| {
                each(args.structs::<vk::AccelerationStructureBuildGeometryInfoKHR>(), |info| {
                    match info.pp_geometries {
                        rows if rows.is_null() => {
                            is_present("pGeometries", info.p_geometries, info.geometry_count)
                        }
                        _ => covers(
                            "ppGeometries",
                            info.geometries_by_pointer().len() as u32,
                            info.geometry_count,
                        ),
                    }
                })
            }
        }
        UPDATE_DESCRIPTOR_SETS | CMD_PUSH_DESCRIPTOR_SET => {
            |args| each(args.structs(), descriptor_write)
        }
        CMD_PUSH_DESCRIPTOR_SET2 => |args| {
            each(args.structs::<vk::PushDescriptorSetInfoKHR>(), |info| {
                each(info.descriptor_writes(), descriptor_write)
            })
        },
        CREATE_DESCRIPTOR_SET_LAYOUT => |args| {
            each(args.structs::<vk::DescriptorSetLayoutCreateInfo>(), |info| {
                each(info.chained::<vk::DescriptorSetLayoutBindingFlagsCreateInfo>(), |it| {
                    covers_or_is_empty("pBindingFlags", it.binding_count, info.binding_count)
                })
            })
        },
        ALLOCATE_DESCRIPTOR_SETS => |args| {
            each(args.structs::<vk::DescriptorSetAllocateInfo>(), |info| {
                each(info.chained::<vk::DescriptorSetVariableDescriptorCountAllocateInfo>(), |it| {
                    covers_or_is_empty(
                        "pDescriptorCounts",
                        it.descriptor_set_count,
                        info.descriptor_set_count,
                    )
                })
            })
        },
        CREATE_RENDER_PASS => |args| {
            each(args.structs::<vk::RenderPassCreateInfo>(), |info| {
                each(info.chained::<vk::RenderPassMultiviewCreateInfo>(), |it| {
                    covers_or_is_empty("pViewMasks", it.subpass_count, info.subpass_count)?;
                    covers_or_is_empty("pViewOffsets", it.dependency_count, info.dependency_count)
                })
            })
        },
        QUEUE_SUBMIT => |args| {
            each(args.structs::<vk::SubmitInfo>(), |info| {
                let (waits, signals) = (info.wait_semaphore_count, info.signal_semaphore_count);
                each(info.chained(), |values| timeline_values(values, waits, signals))?;
                each(info.chained::<vk::DeviceGroupSubmitInfo>(), |it| {
                    let name = "an array of VkDeviceGroupSubmitInfo";
                    covers(name, it.wait_semaphore_count, waits)?;
                    covers(name, it.signal_semaphore_count, signals)?;
                    covers(name, it.command_buffer_count, info.command_buffer_count)
                })
            })
        },
        QUEUE_BIND_SPARSE => |args| {
            each(args.structs::<vk::BindSparseInfo>(), |info| {
                each(info.chained(), |values| {
                    timeline_values(values, info.wait_semaphore_count, info.signal_semaphore_count)
                })
            })
        },
        CREATE_COMPUTE_PIPELINES => {
            |args| each(args.structs::<vk::ComputePipelineCreateInfo>(), |it| stage(it.stage()))
        }
        CREATE_GRAPHICS_PIPELINES => |args| {
            each(args.structs::<vk::GraphicsPipelineCreateInfo>(), |it| each(it.stages(), stage))
        },
        CREATE_RAY_TRACING_PIPELINES_KHR => |args| {
            each(args.structs::<vk::RayTracingPipelineCreateInfoKHR>(), |it| {
                each(it.stages(), stage)
            })
        },
        CREATE_SHADERS_EXT => |args| {
            each(args.structs::<vk::ShaderCreateInfoEXT>(), |info| {
                is_present("pSetLayouts", info.p_set_layouts, info.set_layout_count)?;
                is_present(
                    "pPushConstantRanges",
                    info.p_push_constant_ranges,
                    info.push_constant_range_count,
                )?;
                each(info.specialization_info(), constants)
            })
        },
        _ => return None,
    })
}

fn descriptor_write(write: &Decoded<vk::WriteDescriptorSet>) -> Outcome {
    let (name, length) = match write.descriptor_type {
        vk::DescriptorType::INLINE_UNIFORM_BLOCK => (
            "pData",
            write.chained::<vk::WriteDescriptorSetInlineUniformBlock>().map(|it| it.data_size),
        ),
        vk::DescriptorType::ACCELERATION_STRUCTURE_KHR => {
            let list = write.chained::<vk::WriteDescriptorSetAccelerationStructureKHR>();
            ("pAccelerationStructures", list.map(|list| list.acceleration_structure_count))
        }
        _ => return Ok(()),
    };
    covers(name, length.unwrap_or(0), write.descriptor_count)
}

fn timeline_values(
    values: &Decoded<vk::TimelineSemaphoreSubmitInfo>,
    waits: u32,
    signals: u32,
) -> Outcome {
    covers_or_is_empty("pWaitSemaphoreValues", values.wait_semaphore_value_count, waits)?;
    covers_or_is_empty("pSignalSemaphoreValues", values.signal_semaphore_value_count, signals)
}

fn stage(stage: &Decoded<vk::PipelineShaderStageCreateInfo>) -> Outcome {
    each(stage.specialization_info(), constants)
}

fn constants(info: &Decoded<vk::SpecializationInfo>) -> Outcome {
    each(info.map_entries(), |entry| {
        let end = entry.size.saturating_add(entry.offset as usize);
        if end <= info.data_size { Ok(()) } else { Err("the data of specialisation constants") }
    })
}
