//! Programs that present to a window: captured under Xvfb, replayed without a display.

use std::os::unix::process::ExitStatusExt;

use vkpin_test_drivers::repeat_if_window_closed_early;
use vkpin_tests::{Cmd, Depth, Driver, Json, Output, Test, Xvfb};

#[derive(Clone, Copy)]
struct Program {
    command: &'static str,
    /// It presents at least this many.
    frames: u64,
    /// It runs until it is told to stop.
    endless: bool,
}

const VKCUBE: Program = Program { command: "vkcube --c 12", frames: 12, endless: false };

impl Program {
    fn run(self, command: impl Fn() -> Cmd, server: &Xvfb) -> Output {
        let command = || command().display(server).zink();
        if !self.endless {
            return repeat_if_window_closed_early(|| command().run(), |run| run.stderr.clone())
                .ok();
        }
        // By the time it asks for one more image, the earlier ones have been presented.
        let announcement = format!("announce=vkAcquireNextImageKHR@{}", self.frames + 1);
        let output = command()
            .faults(&announcement)
            .spawn()
            .wait_for("reached")
            .signal(libc::SIGTERM)
            .wait();
        let status = output.status;
        let terminated =
            status.signal() == Some(libc::SIGTERM) || status.code() == Some(128 + libc::SIGTERM);
        output.check(terminated, "expected an end by SIGTERM");
        output
    }

    #[track_caller]
    fn assert_same_frames(self, replay: Output) {
        let report = replay.identical();
        assert!(report.number("frames.checked") >= self.frames, "too few frames in {report}");
    }

    /// Every frame comes back, none does without the draws, and neither step upsets the validation layer.
    fn round_trip(self) {
        Driver::CPU_AND_GPU.into_iter().for_each(|driver| self.round_trip_on(driver));
    }

    fn round_trip_on(self, driver: Driver) {
        let (test, server) = (Test::on(driver), Xvfb::start().unwrap());
        let bare = self.run(|| test.cmd(self.command).validated(), &server);
        self.run(|| test.capture(Depth::Default, self.command).validated(), &server)
            .no_vuids_beyond(&bare);
        self.run(|| test.capture(Depth::Full, self.command).validated(), &server)
            .no_vuids_beyond(&bare);
        drop(server);

        self.assert_same_frames(test.replay("").validated().ok().no_vuids_beyond(&bare));
        let blank = test.replay("").faults("drop-draws").different();
        assert!(blank.number("frames.identical") < blank.number("frames.checked"), "{blank}");

        let last = blank.number("frames.checked");
        let range = format!("--frames {}-{last}", last.saturating_sub(2).max(1));
        let cut = test.assert_cut_holds(&range, "drop-draws");
        assert_eq!(cut.number("frames.identical"), last.min(3), "{cut}");
    }
}

#[test]
fn vkcube() {
    VKCUBE.round_trip();
}

#[test]
fn vkcube_on_the_other_cpu_drivers() {
    let server = Xvfb::start().unwrap();
    for test in [Driver::Lavapipe22, Driver::SwiftShader].map(Test::on) {
        VKCUBE.run(|| test.capture(Depth::Full, VKCUBE.command), &server);
        VKCUBE.assert_same_frames(test.replay("").run());
    }
}

#[test]
fn vkd3d_gears() {
    Program { command: "vkd3d-gears", frames: 12, endless: true }.round_trip();
}

#[test]
fn vkd3d_triangle() {
    // It draws only when its window is exposed.
    Program { command: "vkd3d-triangle", frames: 1, endless: true }.round_trip();
}

#[test]
fn wgpu() {
    Program { command: "wgpu-demo window", frames: 12, endless: false }.round_trip();
}

#[test]
fn glmark2_models_and_textures() {
    let command = "glmark2 --size 200x150 -b :nframes=4:duration=1000 \
        -b build:use-vbo=false -b texture:texture-filter=mipmap -b shading:shading=phong -b bump:bump-render=normals";
    Program { command, frames: 4 * 4, endless: false }.round_trip();
}

#[test]
fn glmark2_mapped_buffers_and_render_targets() {
    let command = "glmark2 --size 200x150 -b :nframes=4:duration=1000 \
        -b buffer:update-method=map:columns=40 -b buffer:update-method=subdata:columns=40 -b desktop:effect=shadow -b shadow";
    Program { command, frames: 4 * 4, endless: false }.round_trip();
}
