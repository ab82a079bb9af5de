//! Presents 18 different frames to a headless surface, two at a time, and resizes the swapchain twice.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Context, Owned, Setup, Stripes, Surface, Swapchain};

const SIZES: [(u32, u32); 3] = [(128, 64), (320, 96), (72, 120)];
const FRAMES_AT_EACH_SIZE: u32 = 6;

/// What one frame in flight needs for itself.
struct Slot<'a> {
    stripes: Stripes<'a>,
    acquired: Owned<'a, vk::Semaphore>,
    done: Owned<'a, vk::Fence>,
    /// How many stripes the frame in flight draws.
    pending: Option<u32>,
}

impl<'a> Slot<'a> {
    fn new(context: &'a Context, name: &str) -> Result<Self> {
        Ok(Self {
            stripes: Stripes::new(context, name)?,
            acquired: context.semaphore(&format!("{name}.acquired"), vk::SemaphoreType::BINARY)?,
            done: context.fence(&format!("{name}.done"))?,
            pending: None,
        })
    }

    fn finish(&mut self, context: &Context) -> Result<()> {
        let Some(count) = self.pending.take() else { return Ok(()) };
        context.wait(*self.done)?;
        self.stripes.check(u8::MAX >> (Stripes::COUNT - count))
    }
}

pub fn run() -> Result<()> {
    let context = Setup::presenting("api", vk::API_VERSION_1_3, true)?
        .device_addresses()
        .dynamic_rendering()
        .build()?;
    let surface = Surface::new(&context)?;
    let pipeline = context.graphics_pipeline("draw", Stripes::GRAPHICS)?;
    let pool = context.command_pool("frames", context.queue())?;
    let mut slots = [Slot::new(&context, "slot.0")?, Slot::new(&context, "slot.1")?];

    let mut current: Option<Swapchain> = None;
    for (generation, (width, height)) in (0..).zip(SIZES) {
        let resized = surface.swapchain(
            &format!("swapchain.{generation}"),
            vk::Extent2D { width, height },
            current.as_ref(),
        )?;
        let swapchain = current.insert(resized);
        for frame in generation * FRAMES_AT_EACH_SIZE..(generation + 1) * FRAMES_AT_EACH_SIZE {
            let slot = &mut slots[frame as usize % 2];
            slot.finish(&context)?;
            slot.stripes.recolor(frame);
            let count = *slot.pending.insert(1 + frame % Stripes::COUNT);
            let index = swapchain.acquire(*slot.acquired)?;
            let commands = pool.record(|commands| {
                slot.stripes.render(commands, &pipeline, || commands.draw(6 * count, 1));
                swapchain.blit(commands, &slot.stripes.target.image, index);
            })?;
            swapchain.submit(index, *slot.acquired, commands, *slot.done)?;
        }
    }
    slots.iter_mut().try_for_each(|slot| slot.finish(&context))
}
