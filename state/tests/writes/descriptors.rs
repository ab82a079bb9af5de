//! What shaders write through the descriptors that are bound.

use vkpin_bindings::vk::{self, DescriptorType as Type, PipelineBindPoint as Point};
use vkpin_state::writes::Commands;
use vkpin_state::writes::WriteKind::*;

use crate::device::*;
use crate::modules::{storing_through_a_pointer, writing};

const POOL: u64 = 1 << 40;

/// With the number, type and count of each binding.
fn new_set(device: &mut Device, bindings: &[(u32, Type, u32)]) -> vk::DescriptorSet {
    let binding = |&(binding, descriptor_type, descriptor_count)| vk::DescriptorSetLayoutBinding {
        binding,
        descriptor_type,
        descriptor_count,
        ..Default::default()
    };
    let bindings: Vec<_> = bindings.iter().map(binding).collect();
    let (layouts, set) = ([device.handle()], device.handle());
    let info = vk::DescriptorSetLayoutCreateInfo::default().bindings(&bindings);
    device.call(args!(CreateDescriptorSetLayout(at(&info), NULL, at(&layouts))));
    let info = vk::DescriptorSetAllocateInfo::default().set_layouts(&layouts);
    let info = info.descriptor_pool(vk::Handle::from_raw(POOL));
    device.call(args!(AllocateDescriptorSets(at(&info), at(&set))));
    device.call(args!(DestroyDescriptorSetLayout(layouts[0], NULL)));
    set
}

fn first_bytes(buffers: &[vk::Buffer]) -> Vec<vk::DescriptorBufferInfo> {
    buffers
        .iter()
        .map(|&buffer| vk::DescriptorBufferInfo { buffer, offset: 0, range: 16 })
        .collect()
}

fn update(
    device: &mut Device,
    set: vk::DescriptorSet,
    binding: u32,
    kind: Type,
    buffers: &[vk::Buffer],
) {
    let infos = first_bytes(buffers);
    let write = vk::WriteDescriptorSet::default().dst_set(set).dst_binding(binding);
    let write = write.descriptor_type(kind).buffer_info(&infos);
    device.call(args!(UpdateDescriptorSets(1u32, at(&write), 0u32, NULL)));
}

fn bind(log: &mut Commands, point: Point, set: vk::DescriptorSet, offsets: &[u32]) {
    log.record(args!(CmdBindDescriptorSets(
        point,
        0u64,
        0u32,
        1u32,
        at(&set),
        offsets.len(),
        offsets.as_ptr()
    )));
}

/// Binds a set, and runs a shader that writes these of its bindings.
fn work(
    device: &mut Device,
    set: vk::DescriptorSet,
    offsets: &[u32],
    bindings: &[u32],
) -> vk::CommandBuffer {
    let pipeline = device.pipeline(&writing(bindings), Default::default());
    device.record(|log| {
        bind(log, Point::COMPUTE, set, offsets);
        dispatch(log, pipeline);
    })
}

fn written(device: &mut Device, work: vk::CommandBuffer) -> Vec<vk::DeviceMemory> {
    device.submit(&[work]).writes.iter().map(|it| it.memory).collect()
}

#[test]
fn an_update_runs_over_into_the_next_binding() {
    let mut device = Device::default();
    let buffers = [(); 4].map(|()| device.buffer());
    let kind = Type::STORAGE_BUFFER;
    let set = new_set(&mut device, &[(3, kind, 1), (0, kind, 1), (1, kind, 0), (2, kind, 2)]);
    update(&mut device, set, 0, kind, &buffers);
    let work = work(&mut device, set, &[], &[2]);
    assert_eq!(written(&mut device, work), [buffers[1], buffers[2]].map(memory_of));
}

#[test]
fn dynamic_offsets_go_by_binding_number() {
    let mut device = Device::default();
    let buffers = [(); 2].map(|()| device.buffer());
    let kind = Type::STORAGE_BUFFER_DYNAMIC;
    let set = new_set(&mut device, &[(1, kind, 2), (0, Type::UNIFORM_BUFFER_DYNAMIC, 1)]);
    update(&mut device, set, 1, kind, &buffers);
    let batch = [[900, 100, 200], [900, 300, 200]].map(|it| work(&mut device, set, &it, &[1]));
    let writes = device.submit(&batch);
    assert_eq!(writes_to(&writes, buffers[0]), [(100..116, Possible), (300..316, Possible)]);
    assert_eq!(writes_to(&writes, buffers[1]), [(200..216, Possible)]);
}

#[test]
fn a_set_is_read_at_submission_also_in_a_secondary() {
    let mut device = Device::default();
    let (old, new, kind) = (device.buffer(), device.buffer(), Type::STORAGE_BUFFER);
    let [set, other] = [Type::MUTABLE_EXT, kind].map(|it| new_set(&mut device, &[(0, it, 1)]));
    update(&mut device, set, 0, kind, &[old]);
    let secondary = work(&mut device, set, &[], &[0]);
    let primary = device.record(|log| log.record(args!(CmdExecuteCommands(1u32, at(&secondary)))));
    assert_eq!(written(&mut device, primary), [memory_of(old)]);

    update(&mut device, other, 0, kind, &[new]);
    let copy = vk::CopyDescriptorSet::default().src_set(other).dst_set(set).descriptor_count(1);
    device.call(args!(UpdateDescriptorSets(0u32, NULL, 1u32, at(&copy))));
    assert_eq!(written(&mut device, primary), [memory_of(new)]);
    update(&mut device, set, 0, Type::UNIFORM_BUFFER, &[new]);
    assert_eq!(written(&mut device, primary), []);

    update(&mut device, set, 0, kind, &[new]);
    device.call(args!(ResetDescriptorPool(POOL, 0u32)));
    assert_eq!(written(&mut device, primary), []);
}

#[test]
fn a_linked_graphics_pipeline_writes_without_a_draw_in_the_log() {
    let mut device = Device::default();
    let (buffer, code) = (device.buffer(), writing(&[0]));
    let set = new_set(&mut device, &[(0, Type::STORAGE_BUFFER, 1)]);
    update(&mut device, set, 0, Type::STORAGE_BUFFER, &[buffer]);
    let mut inline = vk::ShaderModuleCreateInfo::default().code(&code);
    let stages = [vk::PipelineShaderStageCreateInfo::default().push_next(&mut inline)];
    let (libraries, linked) = ([device.handle()], device.handle::<vk::Pipeline>());
    let info = vk::GraphicsPipelineCreateInfo::default().stages(&stages);
    device.call(args!(CreateGraphicsPipelines(0u64, 1u32, at(&info), NULL, at(&libraries))));
    let mut list = vk::PipelineLibraryCreateInfoKHR::default().libraries(&libraries);
    let info = vk::GraphicsPipelineCreateInfo::default().push_next(&mut list);
    device.call(args!(CreateGraphicsPipelines(0u64, 1u32, at(&info), NULL, at(&linked))));
    for (point, count) in [(Point::GRAPHICS, 1), (Point::COMPUTE, 0)] {
        let writes = device.run(|log| {
            log.record(args!(CmdBindPipeline(Point::GRAPHICS, linked)));
            bind(log, point, set, &[]);
        });
        assert_eq!((writes.writes.len(), writes.through_pointers), (count, false));
    }
}

#[test]
fn a_shader_object_writes_what_was_pushed_last() {
    let mut device = Device::default();
    let [old, new, unused] = [(); 3].map(|()| device.buffer());
    let code: Vec<_> = writing(&[1]).iter().flat_map(|word| word.to_le_bytes()).collect();
    let info = vk::ShaderCreateInfoEXT::default().code_type(vk::ShaderCodeTypeEXT::SPIRV);
    let (info, shader) = (info.code(&code), device.handle::<vk::ShaderEXT>());
    device.call(args!(CreateShadersEXT(1u32, at(&info), NULL, at(&shader))));
    let work = device.record(|log| {
        log.record(args!(CmdBindShadersEXT(1u32, at(&vk::ShaderStageFlags::COMPUTE), at(&shader))));
        for buffer in [old, new] {
            let infos = first_bytes(&[unused, buffer]);
            let write = vk::WriteDescriptorSet::default().descriptor_type(Type::STORAGE_BUFFER);
            let write = write.buffer_info(&infos);
            log.record(args!(CmdPushDescriptorSet(Point::COMPUTE, 0u64, 0u32, 1u32, at(&write))));
        }
        log.record(args!(CmdDispatch(1u32, 1u32, 1u32)));
    });
    assert_eq!(written(&mut device, work), [memory_of(new)]);
}

#[test]
fn descriptor_buffers_reach_all_addresses_and_storage_images() {
    let mut device = Device::default();
    let (image, _) = device.image(vk::ImageTiling::LINEAR);
    for (code, expected) in [
        (writing(&[0]), (true, vec![(0..SIZE, Possible)])),
        (storing_through_a_pointer(), (true, vec![])),
        (writing(&[]), (false, vec![])),
    ] {
        let pipeline = device.pipeline(&code, vk::PipelineCreateFlags::DESCRIPTOR_BUFFER_EXT);
        let set = device.run(|log| dispatch(log, pipeline));
        assert_eq!((set.through_pointers, writes_to(&set, image)), expected);
    }
}

#[test]
fn generated_commands_may_write_all_that_is_bound() {
    let mut device = Device::default();
    let (buffer, preprocess) = (device.buffer(), device.buffer());
    let set = new_set(&mut device, &[(5, Type::STORAGE_BUFFER, 1)]);
    update(&mut device, set, 5, Type::STORAGE_BUFFER, &[buffer]);
    let info = vk::GeneratedCommandsInfoEXT {
        shader_stages: vk::ShaderStageFlags::COMPUTE,
        preprocess_address: address_of(preprocess),
        preprocess_size: 32,
        ..Default::default()
    };
    let writes = device.run(|log| {
        bind(log, Point::COMPUTE, set, &[]);
        log.record(args!(CmdExecuteGeneratedCommandsEXT(0u32, at(&info))));
    });
    assert!(writes.through_pointers);
    assert_eq!(writes_to(&writes, buffer), [(0..16, Possible)]);
    assert_eq!(writes_to(&writes, preprocess), [(0..32, Opaque)]);
}
