//! Bytes that the device leaves as they were, and that the program relies on.

use anyhow::Result;
use vkpin_demo::{Arguments, POINTER_USAGE, check_eq};

use crate::common::{PAGE, Scatter, filled, setup};

/// `zero [--fresh]`: the device writes a result, and an error count of 0 over a 0. With `--fresh` the host never
/// writes the count, which a driver's new memory has as 0 all the same.
pub fn zero(mut arguments: Arguments) -> Result<()> {
    let is_fresh = arguments.flag("--fresh");
    let context = setup(arguments)?.build()?;
    let result = filled(&context, "result", PAGE, 0)?;
    let errors = context.buffer("errors", POINTER_USAGE, 4)?;
    errors.memory().pointer();
    if !is_fresh {
        errors.write(0, &[0u32]);
    }
    context.run(|commands| {
        commands.fill(&result, 0, PAGE, 1);
        context.label_job(commands, 1);
        commands.fill(&errors, 0, 4, 0);
    })?;
    check_eq("the result", &result.read(), &[1u32; PAGE as usize / 4])?;
    check_eq("the error count", &errors.read(), &[0u32])
}

/// `bystander [--kib 4] [--fresh]`: a shader stores through the first pointer of a table. The second points into the
/// middle of another mapped buffer, which with `--fresh` the host never writes.
pub fn bystander(mut arguments: Arguments) -> Result<()> {
    let size = u64::from(arguments.number("--kib", 4)?) << 10;
    let is_fresh = arguments.flag("--fresh");
    let context = setup(arguments)?.build()?;
    let result = filled(&context, "result", 4, 0)?;
    let bystander = context.buffer("bystander", POINTER_USAGE, size)?;
    if !is_fresh {
        bystander.write(0, &[1u32].repeat(size as usize / 4));
    }
    let before = bystander.memory().load(size / 2);
    let scatter = Scatter::new(&context, &[result.address(), bystander.address() + size / 2])?;
    context.run(|commands| {
        context.label_job(commands, 1);
        scatter.record(commands, 9);
    })?;
    check_eq("the result", &result.read(), &[9u32])?;
    check_eq("the bystander", &[bystander.memory().load(size / 2)], &[before])
}
