//! Where the layers lie, and how the loader stacks them.

use std::fs::{self, File, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::path::{Path, PathBuf};

use vkpin_test_drivers::{VALIDATION_LAYER, VALIDATION_LIBRARY, validation_folder};
use vkpin_tests::{Cmd, Depth, Driver, Json, TRACE, Test};

const CAPTURE: &str = "VK_LAYER_VKPIN_capture";
const EMULATE: &str = "VK_LAYER_VKPIN_emulate";

fn all_below(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| all_below(&path).into_iter().chain([path])).collect()
}

fn libraries_below(folder: &Path) -> Vec<PathBuf> {
    all_below(folder)
        .into_iter()
        .filter(|path| path.extension().is_some_and(|it| it == "so"))
        .collect()
}

/// The layers of the program's instance, from the application down, as the loader itself tells.
fn stack(command: Cmd) -> Vec<String> {
    let output = command.env("VK_LOADER_DEBUG", "layer").ok();
    let Some((_, log)) = output.stderr.rsplit_once("vkCreateInstance layer callstack") else {
        output.fail("the loader showed no instance")
    };
    let lines = log.lines().take_while(|line| !line.contains("<Drivers>"));
    let names = lines
        .filter_map(|line| line.split_whitespace().last().filter(|it| it.starts_with("VK_LAYER_")));
    names.filter(|name| !name.contains("MESA")).map(String::from).collect()
}

/// `LD_LIBRARY_PATH` for the system's loader and for Chromium's newer one, which order layers differently.
fn loaders(test: &Test) -> [PathBuf; 2] {
    fs::create_dir(test.path("loader")).unwrap();
    let newer = Path::new(VALIDATION_LIBRARY).with_file_name("libvulkan.so.1");
    symlink(newer, test.path("loader/libvulkan.so.1")).unwrap();
    [test.path("nothing"), test.path("loader")]
}

#[test]
fn the_users_layer_lies_below_capture_and_above_run_wherever_it_is_found() {
    let test = Test::on(Driver::SwiftShader);
    fs::create_dir_all(test.path("share/vulkan")).unwrap();
    symlink(validation_folder(), test.path("share/vulkan/explicit_layer.d")).unwrap();
    let places = [
        ("VK_LAYER_PATH", validation_folder()),
        ("VK_ADD_LAYER_PATH", validation_folder()),
        ("XDG_DATA_DIRS", test.path("share")),
    ];
    for loader in loaders(&test) {
        for (variable, folder) in &places {
            let stack = |launcher: &str| {
                let command = test.cmd(&format!("vkpin {launcher} -- addresses plain"));
                stack(
                    command
                        .env("LD_LIBRARY_PATH", &loader)
                        .env("VK_INSTANCE_LAYERS", VALIDATION_LAYER)
                        .env(variable, folder),
                )
            };
            assert_eq!(stack("capture"), [CAPTURE, EMULATE, VALIDATION_LAYER], "{variable}");
            assert_eq!(stack("run"), [VALIDATION_LAYER, EMULATE], "{variable}");
        }
    }
}

#[test]
fn a_script_that_overwrites_the_loaders_variables_is_captured_with_its_layer_below() {
    let (old, new) = (Test::on(Driver::SwiftShader), Test::on(Driver::Lavapipe26));
    let [system, chromium] = loaders(&old);
    for (test, loader) in [(&old, &system), (&old, &chromium), (&new, &system)] {
        let folder = test.driver().validation_folder();
        let launch = |settings: &str| {
            _ = fs::remove_file(test.path(TRACE));
            let script = format!("export {settings}; exec addresses plain");
            let capture = test.capture(Depth::Default, "sh -c").arg(script);
            let stack = stack(capture.env("LD_LIBRARY_PATH", loader).env("folder", &folder));
            test.replay("").identical();
            stack
        };
        for variable in ["VK_LAYER_PATH", "VK_ADD_LAYER_PATH"] {
            let settings = format!("VK_INSTANCE_LAYERS={VALIDATION_LAYER} {variable}=$folder");
            assert_eq!(launch(&settings), [CAPTURE, EMULATE, VALIDATION_LAYER], "{loader:?}");
            assert_eq!(launch(&format!("{variable}=$folder")), [CAPTURE, EMULATE], "{loader:?}");
        }
        for settings in ["VK_INSTANCE_LAYERS=", "VK_INSTANCE_LAYERS= XDG_DATA_DIRS=/none"] {
            assert_eq!(launch(settings), [CAPTURE, EMULATE], "{settings} {loader:?}");
        }
    }
}

#[test]
fn each_layer_is_loaded_once_however_often_it_is_offered() {
    let test = Test::on(Driver::SwiftShader);
    test.cmd("vkpin layers install").ok();
    for loader in loaders(&test) {
        let stack = |line: &str| stack(test.cmd(line).env("LD_LIBRARY_PATH", &loader));
        assert_eq!(stack("vkpin capture -o t.vkpin -- addresses plain"), [CAPTURE, EMULATE]);
        assert_eq!(stack("vkpin run -- vkpin capture -- addresses plain"), [CAPTURE, EMULATE]);
        assert_eq!(stack("vkpin replay t.vkpin"), [EMULATE]);
        assert_eq!(stack("vkpin run -- vkpin replay t.vkpin"), [EMULATE]);
        assert_eq!(stack("vkpin capture -- vkpin replay t.vkpin"), [CAPTURE, EMULATE]);
    }
}

#[test]
fn a_filter_that_disables_every_layer_does_not_disable_a_capture() {
    let test = Test::on(Driver::SwiftShader);
    for loader in loaders(&test) {
        let capture =
            test.capture(Depth::Default, "addresses plain").env("LD_LIBRARY_PATH", loader);
        assert_eq!(stack(capture.env("VK_LOADER_LAYERS_DISABLE", "~all~")), [CAPTURE, EMULATE]);
    }
}

#[test]
fn installed_layers_capture_without_vkpin_until_they_are_uninstalled() {
    let test = Test::on(Driver::Lavapipe25);
    let launch = || {
        let program =
            test.cmd("linked-list").env("VK_INSTANCE_LAYERS", format!("{CAPTURE}:{EMULATE}"));
        program.env("VKPIN_OUTPUT", test.path(TRACE)).env("VKPIN_FULL", "1")
    };
    test.cmd("vkpin layers install").ok().says(CAPTURE).says("VKPIN_OUTPUT");
    assert!(stack(test.cmd("linked-list")).is_empty(), "they are on without being named");
    test.assert_recorded(&launch().ok().addresses());
    assert!(test.replay("").identical().number("results.checked") > 0);

    test.cmd("vkpin layers uninstall").ok().says("removed");
    test.cmd("vkpin layers uninstall").ok().says("were not installed");
    assert!(all_below(&test.home().join(".local")).iter().all(|path| path.is_dir()));
    fs::remove_file(test.path(TRACE)).unwrap();
    launch().run();
    assert!(!test.path(TRACE).exists());
}

#[test]
fn layers_that_another_build_installed_get_a_warning() {
    let test = Test::on(Driver::SwiftShader);
    test.cmd("vkpin layers install").ok();
    assert_eq!(test.cmd("vkpin run -- true").ok().stderr, "");
    let manifest = test.home().join(".local/share/vulkan/explicit_layer.d/vkpin.json");
    test.cmd("sed -i").arg("s/build [0-9a-f]*/build 0/").arg(manifest).ok();
    test.cmd("vkpin run -- true").ok().says("vkpin layers install");
}

#[test]
fn captures_that_start_at_once_share_one_private_cache() {
    let test = Test::on(Driver::SwiftShader);
    let capture = |index| {
        let script = format!(
            "umask 0; vkpin capture -o {index}.vkpin -- sh -c 'stat -c mode=%a $VKPIN_SESSION; addresses plain'"
        );
        crate::shell(&test, &script).spawn()
    };
    for running in (0..6).map(capture).collect::<Vec<_>>() {
        running.wait().ok().says("mode=700").says("emulation was in use");
    }
    assert_eq!(test.cmd("vkpin check . --json").ok().json().number("passed"), 6);

    let cache = test.home().join(".cache/vkpin");
    let paths = all_below(&cache);
    assert_eq!(paths.iter().filter(|path| path.is_file()).count(), 6, "{paths:#?}");
    for path in paths.iter().chain([&cache]) {
        assert_eq!(path.metadata().unwrap().mode() & 0o077, 0, "{}", path.display());
    }
}

#[test]
fn a_layer_that_another_process_is_writing_is_not_replaced() {
    let test = crate::captured(Driver::SwiftShader, "addresses plain");
    let library = libraries_below(&test.home()).remove(0);
    let turn = File::open(library.parent().unwrap()).unwrap();
    turn.lock().unwrap();
    let written = library.with_extension("new");
    fs::rename(&library, &written).unwrap();
    let inode = written.metadata().unwrap().ino();

    let running = test.cmd("vkpin run -- true").spawn();
    let call = format!("/proc/{}/syscall", running.pid());
    let running = running.wait_until("it waited for its turn", || {
        fs::read_to_string(&call).is_ok_and(|it| it.starts_with(&format!("{} ", libc::SYS_flock)))
    });
    fs::rename(&written, &library).unwrap();
    turn.unlock().unwrap();
    running.wait().ok();
    assert_eq!(library.metadata().unwrap().ino(), inode);
}

#[test]
fn a_cache_that_was_cut_short_is_repaired() {
    let test = crate::captured(Driver::SwiftShader, "addresses plain");
    let libraries = libraries_below(&test.home());
    assert_eq!(libraries.len(), 2);
    libraries.iter().for_each(|library| fs::write(library, "").unwrap());
    test.capture(Depth::Default, "addresses plain").ok().says("emulation was in use");
}

#[test]
fn a_home_that_is_missing_or_open_to_others_is_not_used() {
    let test = Test::on(Driver::SwiftShader);
    let capture = || test.capture(Depth::Default, "addresses plain").env("TMPDIR", test.path(""));
    let works =
        |command: Cmd| command.env_remove("XDG_RUNTIME_DIR").ok().says("emulation was in use");
    test.write("a-file", "");
    works(capture().env_remove("XDG_CACHE_HOME").env_remove("HOME"));
    works(capture().env_remove("XDG_CACHE_HOME").env("HOME", test.path("a-file")));
    works(capture().env("XDG_CACHE_HOME", test.path("with:colon")));

    let open = test.home().join(".cache/vkpin");
    fs::create_dir_all(&open).unwrap();
    fs::set_permissions(&open, Permissions::from_mode(0o777)).unwrap();
    works(capture());
    assert!(all_below(&open).is_empty());
    assert_eq!(libraries_below(&test.path("")).len(), 2);
}
