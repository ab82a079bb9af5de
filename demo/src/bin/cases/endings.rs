//! Programs that end badly, or that a test brings to a bad end.

use std::{process, thread};

use anyhow::Result;
use ash::vk;
use vkpin_demo::{Arguments, POINTER_USAGE};

use crate::common::{TIMELINES, announce, pause, setup, work};

/// Ends with every object alive, straight after a call.
fn end_with(arguments: Arguments, end: fn()) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _worked = work(&context, "worked")?;
    let last = context.buffer("last", POINTER_USAGE, 4096)?;
    last.address();
    end();
    unreachable!("the process has ended")
}

fn kill_self() {
    // SAFETY: the call has no preconditions.
    unsafe { libc::raise(libc::SIGKILL) };
}

pub fn killed(arguments: Arguments) -> Result<()> {
    end_with(arguments, kill_self)
}

/// Dies as a program does that somebody kills because it hangs: its queue waits for a signal that never comes.
pub fn killed_with_work_stuck(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.feature(TIMELINES).build()?;
    let _worked = work(&context, "worked")?;
    let never = context.semaphore("never", vk::SemaphoreType::TIMELINE)?;
    let semaphores = [*never];
    let mut values = vk::TimelineSemaphoreSubmitInfo::default().wait_semaphore_values(&[1]);
    let submit = vk::SubmitInfo::default()
        .wait_semaphores(&semaphores)
        .wait_dst_stage_mask(&[vk::PipelineStageFlags::ALL_COMMANDS])
        .push_next(&mut values);
    context.submit(context.queue(), submit, vk::Fence::null())?;
    kill_self();
    unreachable!("the process has ended")
}

pub fn aborts(arguments: Arguments) -> Result<()> {
    end_with(arguments, || process::abort())
}

pub fn exits_at_once(arguments: Arguments) -> Result<()> {
    // SAFETY: the call has no preconditions.
    end_with(arguments, || unsafe { libc::_exit(7) })
}

/// Makes each call 30 times, so that a driver can crash in one halfway.
pub fn many_buffers(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    (0..30).map(|n| work(&context, &format!("many.{n}"))).collect::<Result<Vec<_>>>().map(drop)
}

/// Four threads make buffers until the process is killed.
pub fn endless(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let make = |thread: u32| -> Result<()> {
        for n in 0u64.. {
            context.buffer(&format!("endless.{thread}.{n}"), POINTER_USAGE, 4096)?.address();
            if (thread, n) == (0, 100) {
                announce()?;
            }
        }
        Ok(())
    };
    thread::scope(|scope| {
        for thread in 1..4 {
            scope.spawn(move || make(thread).expect("make a buffer"));
        }
        make(0)
    })
}

pub fn pauses(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _before = work(&context, "before")?;
    pause()?;
    work(&context, "after").map(drop)
}

/// After a pause, gives 8 MiB of noise as debug names, which both depths record.
pub fn fills_disk(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _before = work(&context, "before")?;
    pause()?;
    let mut random = fastrand::Rng::with_seed(1);
    let mut noise = [0; 1024];
    for n in 0..256 {
        let buffer = context.buffer(&format!("filler.{n}"), POINTER_USAGE, 4096)?;
        buffer.address();
        for _ in 0..32 {
            random.fill(&mut noise);
            let printable = noise.map(|byte| b'0' + byte % 64);
            context.name(*buffer, str::from_utf8(&printable)?)?;
        }
    }
    work(&context, "after").map(drop)
}
