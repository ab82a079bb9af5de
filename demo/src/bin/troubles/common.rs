//! What the scenarios share.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Context, Numbers, Pipeline, Setup, shader};

/// For a scenario that has taken all the arguments that it knows.
pub fn setup(arguments: Arguments) -> Result<Setup> {
    arguments.finish()?;
    plain_setup()
}

pub fn plain_setup() -> Result<Setup> {
    Ok(Setup::new("troubles", vk::API_VERSION_1_2)?.device_addresses())
}

/// Multiplies the numbers behind a pointer.
pub fn scale(context: &Context) -> Result<Pipeline<'_>> {
    context.compute_pipeline("scale", shader!("scale.comp"), &[])
}

/// One submission, with one address and one result.
pub fn checked_work<'a>(context: &'a Context, name: &str) -> Result<Numbers<'a>> {
    let (numbers, scale) = (Numbers::new(context, name, 1)?, scale(context)?);
    context.run(|commands| numbers.apply(commands, &scale, 3))?;
    numbers.check(|number| number * 3)?;
    Ok(numbers)
}
