//! How to run each real engine. `cargo xtask engines` installs them.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;

use crate::driver::Driver;
use crate::places::workspace;
use crate::tree::Tree;

/// The variables that put an OpenGL program on Vulkan, through Mesa's Zink.
pub const ZINK: [(&str, &str); 3] = [
    ("LIBGL_ALWAYS_SOFTWARE", "1"),
    ("GALLIUM_DRIVER", "zink"),
    ("MESA_LOADER_DRIVER_OVERRIDE", "zink"),
];

/// Wine's loader, as a process in the engines' tree sees it.
pub const WINE: &str = "/usr/lib/x86_64-linux-gnu/wine/wine";
/// Its server.
pub const WINE_SERVER: &str = "/usr/lib/x86_64-linux-gnu/wine/wineserver";

/// A program that people run, with a short and deterministic piece of work for it.
///
/// It runs in [`Tree::engines`], on a driver of Mesa 26: see [`Driver::select_in`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    /// Godot's Forward+ renderer, on `tests/engines/godot`.
    GodotForward,
    /// Godot's Mobile renderer, on the same.
    GodotMobile,
    /// DXVK under Wine, on `tests/engines/d3d11`.
    DxvkWine,
    /// DXVK as a Linux library, on the same.
    DxvkNative,
    /// Zink, on scenes of glmark2.
    Zink,
    /// llama.cpp, on a model of noise.
    Llama,
}

impl Engine {
    /// How many frames or tokens a test has each engine make.
    pub const TESTED_STEPS: u64 = 12;

    /// Every engine.
    pub const ALL: [Self; 6] = [
        Self::GodotForward,
        Self::GodotMobile,
        Self::DxvkWine,
        Self::DxvkNative,
        Self::Zink,
        Self::Llama,
    ];

    /// Its name for `cargo xtask engines`, and among the known failures.
    pub fn name(self) -> &'static str {
        match self {
            Self::GodotForward => "godot-forward",
            Self::GodotMobile => "godot-mobile",
            Self::DxvkWine => "dxvk-wine",
            Self::DxvkNative => "dxvk-native",
            Self::Zink => "zink",
            Self::Llama => "llama",
        }
    }

    /// The folder of what is built for the engines to run.
    pub fn inputs() -> PathBuf {
        Tree::engines().root().join("inputs")
    }

    /// The program and its arguments, for a session that is just long enough to test.
    pub fn command_line(self) -> Vec<OsString> {
        self.command_line_for(Self::TESTED_STEPS)
    }

    /// The same for so many frames, or tokens.
    pub fn command_line_for(self, steps: u64) -> Vec<OsString> {
        let godot = |method| {
            let options = "--rendering-driver vulkan --audio-driver Dummy --fixed-fps 30";
            let line =
                format!("godot {options} --quit-after {steps} --rendering-method {method} --path");
            (line, Some(workspace().join("tests/engines/godot")))
        };
        let (words, file) = match self {
            Self::GodotForward => godot("forward_plus"),
            Self::GodotMobile => godot("mobile"),
            Self::DxvkWine => (WINE.to_owned(), Some(Self::inputs().join("tiles.exe"))),
            Self::DxvkNative => (String::new(), Some(Self::inputs().join("tiles"))),
            Self::Zink => {
                let scenes = "-b build -b texture -b buffer:update-method=map:columns=40 -b shadow";
                let each = format!("-b :nframes={}:duration=1000", steps / 4);
                (format!("glmark2 --size 200x150 {each} {scenes}"), None)
            }
            Self::Llama => {
                let work = "--prompt pointers --ignore-eos --temp 0 --ctx-size 256 --gpu-layers 99";
                let line =
                    format!("llama-completion {work} --predict {steps} --offline -no-cnv --model");
                (line, Some(Self::inputs().join("noise.gguf")))
            }
        };
        let last = matches!(self, Self::DxvkWine | Self::DxvkNative).then(|| steps.to_string());
        let words = words.split_whitespace().map(OsString::from);
        words.chain(file.map(OsString::from)).chain(last.map(OsString::from)).collect()
    }

    /// Gives `command` the variables that the engine needs on `driver`, besides that one's own and `DISPLAY`.
    pub fn set_environment(self, driver: Driver, command: &mut Command) -> &mut Command {
        command.envs(self.variables());
        match self {
            // Debian's Wine aborts if this is set.
            Self::DxvkWine => command.env_remove("TMPDIR"),
            Self::Zink if !driver.runs_shaders() => {
                // Zink waits for RADV's sparse queue, which the shim cannot signal from.
                command.env_remove("LIBGL_ALWAYS_SOFTWARE").env("RADV_QUEUE_DISABLE", "sparse")
            }
            _ => command,
        }
    }

    fn variables(self) -> Vec<(&'static str, OsString)> {
        let owned = |variables: &[(&'static str, &str)]| -> Vec<_> {
            variables.iter().map(|&(name, value)| (name, value.into())).collect()
        };
        match self {
            Self::GodotForward | Self::GodotMobile => Vec::new(),
            Self::DxvkWine => vec![
                ("WINEPREFIX", Self::inputs().join("wine").into()),
                // DXVK's libraries in place of Wine's, and no offer to download Mono or Gecko.
                ("WINEDLLOVERRIDES", "d3d11,dxgi=n;mscoree,mshtml=".into()),
                ("WINEDEBUG", "fixme-all".into()),
                ("DXVK_LOG_PATH", "none".into()),
            ],
            Self::DxvkNative => owned(&[("DXVK_WSI_DRIVER", "SDL3"), ("DXVK_LOG_PATH", "none")]),
            // Xvfb has no DRI3.
            Self::Zink => owned(&[&ZINK[..], &[("LIBGL_KOPPER_DRI2", "1")]].concat()),
            // It passes over a CPU driver unless that is named.
            Self::Llama => owned(&[("GGML_VK_VISIBLE_DEVICES", "0")]),
        }
    }

    /// What to run afterwards, in the same environment, so that no process is left over for the next run to meet.
    pub fn clean_up(self) -> Option<[&'static str; 2]> {
        (self == Self::DxvkWine).then_some([WINE_SERVER, "--kill"])
    }

    /// The part of its standard output that shows that it did its work, and is the same in each run on one driver.
    pub fn answer(self, output: &str) -> Option<&str> {
        let line_with = |words| output.lines().find(|line| line.contains(words));
        match self {
            Self::Zink => line_with("glmark2 Score").and(line_with("zink Vulkan")),
            Self::Llama => output.split_once("pointers").map(|(_, continuation)| continuation),
            _ => line_with("finished with"),
        }
    }

    /// How many frames it presents, at least. One that presents needs an X display.
    pub fn frames(self) -> u64 {
        if self == Self::Llama { 0 } else { Self::TESTED_STEPS }
    }
}
