//! More than one process, and more than one instance in a process.

use std::env;
use std::os::unix::process::CommandExt;
use std::process::Command;

use anyhow::{Result, ensure};
use ash::vk;
use vkpin_demo::{Arguments, Setup};

use crate::common::{pause, setup, work};

/// Forks a child that runs `child`, which must not return.
fn fork(child: fn()) -> Result<libc::pid_t> {
    // SAFETY: no other thread of ours is running, and the child leaves the parent's objects alone.
    let pid = unsafe { libc::fork() };
    if pid == 0 {
        child();
    }
    ensure!(pid > 0, "cannot fork");
    Ok(pid)
}

fn wait_for(child: libc::pid_t) -> Result<()> {
    let mut status = -1;
    // SAFETY: `status` is writable.
    unsafe { libc::waitpid(child, &mut status, 0) };
    ensure!(status == 0, "the child ended with status {status:#x}");
    Ok(())
}

/// One child runs the exit handlers that it has inherited, and the other does not. On Mesa this needs
/// `MESA_SHADER_CACHE_DISABLE=true`, or a handler of the driver's waits for threads that the child does not have.
pub fn forks(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _before = work(&context, "before")?;
    // SAFETY: neither call has preconditions.
    let endings: [fn(); 2] = [|| unsafe { libc::exit(0) }, || unsafe { libc::_exit(0) }];
    for (index, ending) in endings.into_iter().enumerate() {
        wait_for(fork(ending)?)?;
        work(&context, &format!("after.{index}"))?;
    }
    Ok(())
}

/// The child makes an instance and a device of its own, without `exec`.
pub fn forks_a_renderer(arguments: Arguments) -> Result<()> {
    fn render() -> Result<()> {
        let context = Setup::new("cases", vk::API_VERSION_1_2)?.device_addresses().build()?;
        let _first = work(&context, "child.0")?;
        work(&context, "child.1").map(drop)
    }

    let context = setup(arguments)?.build()?;
    let before = work(&context, "parent.0")?;
    // SAFETY: the call has no preconditions.
    wait_for(fork(|| unsafe { libc::_exit(render().is_err().into()) })?)?;
    before.check(|number| number * 7)?;
    work(&context, "parent.1").map(drop)
}

/// The child outlives the program by minutes, and has all the files and mappings that were open.
pub fn leaves_a_child(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _before = work(&context, "before")?;
    // SAFETY: neither call has preconditions.
    fork(|| unsafe {
        libc::sleep(300);
        libc::_exit(0)
    })?;
    work(&context, "after").map(drop)
}

fn this_program(arguments: &[&str]) -> Result<Command> {
    let mut command = Command::new(env::current_exe()?);
    command.args(arguments);
    Ok(command)
}

/// Runs three helpers at once, of which two use Vulkan.
pub fn starts_helpers(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _before = work(&context, "parent.0")?;
    let helpers = [
        this_program(&["plain", "--name", "left"])?.spawn()?,
        this_program(&["no-vulkan"])?.spawn()?,
        this_program(&["plain", "--name", "right"])?.spawn()?,
    ];
    for mut helper in helpers {
        ensure!(helper.wait()?.success(), "a helper failed");
    }
    work(&context, "parent.1").map(drop)
}

/// Becomes another Vulkan program, under the same process id, with its device alive.
pub fn execs(arguments: Arguments) -> Result<()> {
    let context = setup(arguments)?.build()?;
    let _alive = [work(&context, "old.0")?, work(&context, "old.1")?];
    Err(this_program(&["plain", "--name", "new"])?.exec().into())
}

/// `probe [--submit] [--pause] [--work] [--exec]`: makes a device and does nothing with it, as a launcher does to choose settings.
/// With the device alive it may then submit no commands, pause, work after all, and become a program that does work.
pub fn probe(mut arguments: Arguments) -> Result<()> {
    let [submits, pauses, works, execs] =
        ["--submit", "--pause", "--work", "--exec"].map(|name| arguments.flag(name));
    let context = setup(arguments)?.build()?;
    if submits {
        context.submit(context.queue(), Default::default(), Default::default())?;
    }
    if pauses {
        pause()?;
    }
    if works {
        work(&context, "late")?;
    }
    if execs { Err(this_program(&["plain", "--name", "real"])?.exec().into()) } else { Ok(()) }
}

/// Twice over: two instances with three devices between them, and then no loader at all.
pub fn two_instances(arguments: Arguments) -> Result<()> {
    arguments.finish()?;
    for round in 0..2 {
        overlapping_devices(round)?;
        let flags = libc::RTLD_LAZY | libc::RTLD_NOLOAD;
        // SAFETY: the name is a C string, and nothing is loaded.
        let loader = unsafe { libc::dlopen(c"libvulkan.so.1".as_ptr(), flags) };
        ensure!(loader.is_null(), "the loader is still loaded");
    }
    Ok(())
}

fn overlapping_devices(round: u32) -> Result<()> {
    let instance = || Setup::new("cases", vk::API_VERSION_1_2).map(Setup::device_addresses);
    let survivor = instance()?.build()?;
    {
        let other = instance()?;
        let (left, right) = (other.build()?, other.build()?);
        let _alive = [
            work(&left, &format!("{round}.left"))?,
            work(&survivor, &format!("{round}.survivor"))?,
            work(&right, &format!("{round}.right"))?,
        ];
    }
    work(&survivor, &format!("{round}.alone")).map(drop)
}
