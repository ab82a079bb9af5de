//! What the cases share.

use std::path::Path;
use std::time::Duration;
use std::{process, thread};

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Context, Feature, Numbers, Setup, feature, shader};

pub const TIMELINES: Feature = feature!(vk::PhysicalDeviceVulkan12Features, timeline_semaphore);

/// For a case that has taken all the arguments that it knows.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    Ok(Setup::new("cases", vk::API_VERSION_1_2)?.device_addresses())
}

/// Makes a buffer, has a shader change it through its address, and checks the result.
pub fn work<'a>(context: &'a Context, name: &str) -> Result<Numbers<'a>> {
    let numbers = Numbers::new(context, name, 1)?;
    let scale = context.compute_pipeline("scale", shader!("scale.comp"), &[])?;
    context.run(|commands| numbers.apply(commands, &scale, 7))?;
    numbers.check(|number| number * 7)?;
    Ok(numbers)
}

/// Tells a test that it may now interfere, by a file `ready` that holds the process id.
pub fn announce() -> Result<()> {
    std::fs::write("ready.new", process::id().to_string())?;
    Ok(std::fs::rename("ready.new", "ready")?)
}

/// Announces itself, and waits until there is a file `go`.
pub fn pause() -> Result<()> {
    announce()?;
    while !Path::new("go").exists() {
        thread::sleep(Duration::from_millis(5));
    }
    Ok(())
}
