//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Buffer, Context, Image, Memory, MemoryKind, POINTER_USAGE, Setup};

/// For a scenario that has taken all the arguments that it knows.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    Ok(Setup::new("lasting", vk::API_VERSION_1_3)?.device_addresses().dynamic_rendering())
}

/// Says that the next submission is the first late one.
pub fn announce_late(context: &Context) {
    println!("late {}", context.submissions() + 1);
}

/// A buffer that the host cannot map, on a device that has such memory.
pub fn private<'a>(context: &'a Context, name: &str, size: u64) -> Result<Buffer<'a>> {
    context.buffer_in(MemoryKind::Private, name, POINTER_USAGE, size)
}

/// Words that do not compress, and that differ for each seed. `size` is in bytes.
pub fn noise(seed: u32, size: u64) -> Vec<u32> {
    let count = size.div_ceil(4) as usize;
    let mut words = vec![0; count.next_multiple_of(2)];
    // This is wyrand. Iterators and `fastrand` take several times as long in a debug build.
    let (mut state, mut rest) = (u64::from(seed) << 32, words.as_mut_slice());
    while let [low, high, tail @ ..] = rest {
        state = state.wrapping_add(0x2d35_8dcc_aa6c_78a5);
        let product = (state as u128).wrapping_mul((state ^ 0x8bb8_4b93_962e_acc9) as u128);
        let mixed = (product ^ product >> 64) as u64;
        (*low, *high, rest) = (mixed as u32, (mixed >> 32) as u32, tail);
    }
    words.truncate(count);
    words
}

/// The late half of a part of a scenario. It owns all that has to last until then.
pub type Late<'a> = Box<dyn FnOnce() -> Result<()> + 'a>;

/// Runs the late halves, once all the early ones have run.
pub fn finish<'a>(context: &Context, parts: impl IntoIterator<Item = Late<'a>>) -> Result<()> {
    announce_late(context);
    parts.into_iter().try_for_each(|late| late())
}

/// A mapped buffer of zeros, for results.
pub fn zeros<'a>(context: &'a Context, name: &str, size: u64) -> Result<Buffer<'a>> {
    context.buffer_with(name, POINTER_USAGE, &vec![0u8; size as usize])
}

/// Copies words to each of the buffers in one submission, through a staging buffer that does not outlive it.
pub fn upload(context: &Context, words: &[u32], buffers: &[&Buffer]) -> Result<()> {
    let staging = context.buffer_with("staging", vk::BufferUsageFlags::TRANSFER_SRC, words)?;
    context.run(|commands| buffers.iter().for_each(|buffer| commands.copy(&staging, buffer)))
}

/// Private memory, dedicated to `owner` if there is one.
pub fn private_memory<'a>(
    context: &'a Context,
    name: &str,
    needs: vk::MemoryRequirements,
    mut owner: Option<vk::MemoryDedicatedAllocateInfo>,
) -> Result<Memory<'a>> {
    let types = context.prefer(MemoryKind::Private, needs).memory_type_bits;
    let mut info = vk::MemoryAllocateInfo::default()
        .allocation_size(needs.size)
        .memory_type_index(context.memory_type(types)?);
    if let Some(owner) = &mut owner {
        info = info.push_next(owner);
    }
    context.allocate_from(&format!("{name}.memory"), &info)
}

/// The start of a colour image's first level and layer.
pub fn corner(extent: vk::Extent2D) -> vk::BufferImageCopy {
    vk::BufferImageCopy::default()
        .image_subresource(Image::COLOR_LAYERS)
        .image_extent(extent.into())
}
