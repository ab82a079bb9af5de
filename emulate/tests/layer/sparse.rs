//! Flagged memory can be bound sparsely, and stays where it is.

use crate::child::{self, MODERN, run_on};
use crate::memory::is_resident;
use crate::pinned;
use anyhow::Result;
use ash::vk;
use vkpin_demo::{Buffer, Context, Memory, bytes, feature};
use vkpin_tests::{Driver, Test};

pub const SIZE: u64 = 1 << 16;

pub fn context() -> Result<Context> {
    pinned::setup()?.feature(feature!(sparse_binding)).build()
}

/// Binds the first [`SIZE`] bytes of the memory at an offset in the buffer.
pub fn bind(
    context: &Context,
    buffer: &Buffer,
    offset: u64,
    memory: vk::DeviceMemory,
) -> Result<()> {
    let binds = [vk::SparseMemoryBind::default().resource_offset(offset).size(SIZE).memory(memory)];
    let buffers = [vk::SparseBufferMemoryBindInfo::default().buffer(**buffer).binds(&binds)];
    let done = context.fence("bound")?;
    let batch = vk::BindSparseInfo::default().buffer_binds(&buffers);
    // SAFETY: the range lies within both the buffer and the memory.
    unsafe { context.device.queue_bind_sparse(*context.queue().lock(), &[batch], *done) }?;
    context.wait(*done)
}

/// Reaches one allocation from the host, through a sparse buffer and through an ordinary one.
fn use_both_ways(context: &Context, memory: &Memory) -> Result<()> {
    let ordinary = pinned::bound(context, &pinned::buffer_info(SIZE), memory, 0)?;
    assert_ne!(pinned::opaque(context, memory), 0);
    assert_eq!(ordinary.address(), memory.pointer() as u64);
    assert_eq!(memory.read::<u32>(0, 2), [0, 0]);
    memory.write(0, &[1_u32, 2]);

    let mut info = pinned::buffer_info(2 * SIZE);
    info.flags |= vk::BufferCreateFlags::SPARSE_BINDING;
    let sparse = context.buffer_from("sparse", &info)?;
    bind(context, &sparse, SIZE, **memory)?;

    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    context.run(|commands| {
        commands.dispatch(&scale, &bytes![sparse.address() + SIZE, 3_u32], 2);
        commands.dispatch(&scale, &bytes![ordinary.address(), 5_u32], 2);
    })?;
    assert_eq!(memory.read::<u32>(0, 2), [15, 30]);
    Ok(())
}

#[test]
fn sparse_and_ordinary_bindings_share_pinned_memory() {
    run_on(&MODERN, || {
        let context = context()?;
        for _ in 0..2 {
            let memory = pinned::allocate(&context, SIZE, 0)?;
            use_both_ways(&context, &memory)?;
            let pointer = memory.pointer();
            drop(memory);
            assert!(!is_resident(pointer));
        }
        Ok(())
    });
}

#[test]
fn they_do_so_after_more_allocations_than_a_process_may_have_mappings() {
    child::be_child(|_| {
        let context = context()?;
        let many = (0..70_000).map(|_| pinned::allocate(&context, SIZE, 0));
        use_both_ways(&context, many.collect::<Result<Vec<_>>>()?.last().unwrap())
    });
    child::finishes(child::command(&Test::on(Driver::Lavapipe25), "record"));
}
