//! A shader that lavapipe compiles into a call of the application's libm.

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, Numbers, feature, shader};

use crate::common::setup;

const EXPONENTS: u32 = 8;

pub fn half_exp(arguments: Arguments) -> Result<()> {
    let halves = feature!(vk::PhysicalDeviceVulkan12Features, shader_float16);
    let context = setup(arguments)?.feature(halves).build()?;
    let numbers = Numbers::new(&context, "numbers", 0)?;
    let powers = context.compute_pipeline("powers", shader!("half_exp.comp"), &[])?;
    context.run(|commands| numbers.apply(commands, &powers, EXPONENTS))?;
    // Not a shift: this call is what links libm into the program.
    numbers.check(|number| ((number % EXPONENTS) as f32).exp2() as u32)
}
