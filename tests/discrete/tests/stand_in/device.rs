//! What the stand-in says that it is.

use ash::vk::{self, MemoryPropertyFlags as Flags};
use vkpin_tests::{Driver, Test};

use crate::child::{ATOM, Block, DEVICE_ONLY, run};

#[test]
fn it_is_a_discrete_gpu_with_five_types_of_memory() {
    run(|context| {
        assert_eq!(context.properties.device_type, vk::PhysicalDeviceType::DISCRETE_GPU);
        assert_eq!(context.properties.limits.non_coherent_atom_size, ATOM);
        let (local, cached) = (Flags::DEVICE_LOCAL, Flags::HOST_VISIBLE | Flags::HOST_CACHED);
        let coherent = Flags::HOST_VISIBLE | Flags::HOST_COHERENT;
        let types = context.memory_properties.memory_types_as_slice();
        assert_eq!(
            Vec::from_iter(types.iter().map(|it| it.property_flags)),
            [local, coherent, local | coherent, cached, cached | coherent]
        );
        let block = Block::new(context, DEVICE_ONLY, true)?;
        assert_eq!(block.buffer.requirements().memory_type_bits, 0b11111);
        block.device_writes(0, 7)?;
        assert_eq!(block.device_reads(0)?, 7);
        Ok(())
    });
}

#[test]
#[should_panic(expected = "vkMapMemory: the memory is not host-visible")]
fn device_local_memory_cannot_be_mapped() {
    run(|context| {
        Block::new(context, DEVICE_ONLY, false)?.host_reads(0);
        Ok(())
    });
}

/// Above the stand-in, type 1 exists. Below it, that would be an error.
#[test]
fn the_validation_layer_and_the_fault_layer_lie_above_it() {
    let test = Test::on(Driver::Discrete);
    assert_eq!(test.cmd("linked-list").validated().ok().vuids(), [].into());
    test.cmd("linked-list").faults("drop-dispatches").exits(1).says("wrong result");
    test.cmd("vulkaninfo --summary").validated().faults("").ok().says("DISCRETE_GPU");
}
