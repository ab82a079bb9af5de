//! `--pointers` names each bad pointer, passes sound programs, and never passes what it could not check.

use serde_json::{Value, json};
use vkpin_tests::{Cmd, Depth, Driver, Json, TRACE, Test};

use crate::{assert_has, captured, full};

fn with_layer(test: &Test, command: Cmd) -> Cmd {
    command.env("VK_ADD_LAYER_PATH", test.driver().validation_folder())
}

fn check(test: &Test, options: &str) -> Cmd {
    with_layer(test, test.replay(&format!("--pointers {options}")))
}

/// The buffer's name, the kind of access and the submission of each bad pointer.
fn faults(report: &Value) -> Value {
    let pointers = report.list("mismatches").iter().filter(|it| it["kind"] == "pointer");
    pointers.map(|it| json!([it["name"], it["access"]["kind"], it["submission"]])).collect()
}

#[track_caller]
fn assert_refused(command: Cmd, words: &[&str]) {
    assert_has(command.exits(4).json().text("error.message"), words);
}

#[test]
fn each_kind_of_bad_pointer_is_named() {
    let program = "troubles stray --aliased --repeated --destroyed --freed --overrun --straddling --reused \
                   --shrunk --misaligned --held --after-event";
    for driver in [Driver::Lavapipe25, Driver::Lavapipe26, Driver::Discrete] {
        let test = captured(driver, Depth::Full, program);
        let report = check(&test, "").different();
        let expected = json!([
            ["repeated", "destroyed", 3],
            ["destroyed", "destroyed", 7],
            ["freed", "memory-freed", 8],
            ["overrun", "past-end", 9],
            ["straddling", "past-end", 10],
            ["reused", "destroyed", 11],
            ["shrunk", "past-end", 12],
            ["misaligned", "misaligned", 13],
            ["held", "destroyed", 15],
            ["after-event", "destroyed", 17],
        ]);
        assert_eq!(faults(&report), expected, "{driver:?}");
        assert_eq!(report.number("submissions.pointers_checked"), 17);
        assert_eq!(report.number("addresses.identical"), report.number("addresses.checked"));

        let rows = test.addresses();
        for (index, ending, range) in [(1, "destroyed", [16, 20]), (2, "memory_freed", [0, 4])] {
            let mismatch = &report.list("mismatches")[index];
            let buffer = rows.iter().find(|row| row["id"] == mismatch["id"]).unwrap();
            assert_eq!(mismatch["range"], json!(range));
            assert_eq!(mismatch.address("access.address"), buffer.address("address") + range[0]);
            assert_eq!(mismatch.number("access.ended"), buffer.number(ending));
            let submission = mismatch.number("submission");
            assert_eq!(mismatch.number("access.ended_after_submission"), submission - 1);
            assert_eq!(mismatch.at("access.is_write"), true);
        }
    }
}

#[test]
fn each_kind_of_pipeline_is_checked() {
    for way in ["vertex", "descriptor-buffer", "descriptor-heap"] {
        let test = captured(Driver::Lavapipe26, Depth::Full, &format!("troubles overrun {way}"));
        let report = check(&test, "").different();
        assert_eq!(faults(&report), json!([["short", "past-end", 1]]), "{way}");
        assert_eq!(report.at("mismatches.0.range"), &json!([16, 20]));
        assert_eq!(report.at("mismatches.0.access.is_write"), way != "vertex");
    }
}

#[test]
fn pointers_to_nowhere_are_reported_where_they_would_crash() {
    let test = Test::on(Driver::Lavapipe25);
    let capture = test.capture(Depth::Full, "troubles stray --null --wild");
    capture.faults("drop-dispatches").env("VKPIN_DEMO_NO_CHECK", "1").ok();
    test.replay("--no-results").exits(5);
    let report = check(&test, "--no-results").different();
    assert_eq!(faults(&report), json!([[null, "no-buffer", 2], [null, "no-buffer", 3]]));
    assert_has(report.text("mismatches.0.detail"), &["null", "at 0x0"]);
}

#[test]
fn a_finding_is_in_the_text_in_check_and_after_a_crash() {
    let test = full("troubles stray --destroyed --after-event");
    test.replay("").identical();
    for command in ["replay", "check"] {
        with_layer(&test, test.cmd(&format!("vkpin {command} {TRACE} --pointers")))
            .exits(1)
            .says(r#""destroyed" at call"#)
            .says("it was destroyed by call");
    }
    let report = check(&test, "").faults("crash=vkSetEvent").exits(5).json();
    assert_eq!(faults(&report), json!([["destroyed", "destroyed", 2]]));
    assert_eq!(report.number("submissions.pointers_checked"), 2);
}

#[test]
fn sound_programs_pass() {
    for (driver, program) in [
        (Driver::Lavapipe25, "linked-list"),
        (Driver::Lavapipe25, "mapped ring"),
        (Driver::Lavapipe25, "features ray-tracing --no-present"),
        (Driver::Lavapipe26, "api sync"),
        (Driver::Discrete, "meshlets --frames 2"),
        (Driver::Discrete, "mapped ring"),
    ] {
        let report = check(&captured(driver, Depth::Full, program), "").identical();
        let with_work = report.number("submissions.run") - report.number("submissions.empty");
        assert_eq!(report.number("submissions.pointers_checked"), with_work, "{program}");
    }
    let test = full("troubles stray --aliased");
    with_layer(&test, test.cmd(&format!("vkpin replay {TRACE} --pointers --order reverse")))
        .ok()
        .says("checked in 2 submissions, none bad");
}

#[test]
fn validate_lists_the_errors_of_the_application_alone() {
    let report = check(&full("troubles stray --freed --after-event"), "--validate").different();
    assert_eq!((report.number("mismatch_count"), report.list("validation")), (2, &[][..]));
    assert_eq!(check(&full("api sync"), "--validate").identical().at("validation"), &json!([]));
    let report = check(&full("mapped flag-before-event"), "--validate").identical();
    assert_has(report.text("validation.0"), &["vkSetEvent"]);
}

#[test]
fn the_addresses_come_back_beside_the_layers_own() {
    for driver in [Driver::Radv, Driver::Radv26] {
        let test = captured(driver, Depth::Full, "meshlets --frames 2 --no-present");
        for order in ["recorded", "reverse"] {
            let report = check(&test, &format!("--order {order}")).identical();
            assert_eq!(report.number("addresses.identical"), 65);
            // A shim runs no shader, and the report does not pretend otherwise.
            assert!(report["submissions"]["pointers_checked"].is_null(), "{report}");
            assert!(report.number("uncompared.unchecked-pointers") > 0);
        }
    }
    check(&captured(Driver::Discrete, Depth::Full, "mapped frees gated"), "").identical();
}

#[test]
fn the_layers_allocations_are_kept_apart_where_the_driver_would_mix_them() {
    for driver in [Driver::Anv25, Driver::Anv26] {
        for (program, count) in [
            ("addresses reuse", 18),
            ("meshlets --frames 2 --no-present", 65),
            ("features structures", 32),
            // These lie in a range of their own.
            ("features descriptor-buffers", 13),
        ] {
            let test = captured(driver, Depth::Full, program);
            for order in ["recorded", "reverse"] {
                let report = check(&test, &format!("--order {order}")).identical();
                assert_eq!(report.number("addresses.identical"), count, "{driver:?} {program}");
            }
        }
    }
}

#[test]
fn nothing_is_kept_apart_unasked_or_on_another_driver() {
    let keeps_apart = |command: Cmd| {
        command.env("VKPIN_LOG", "debug").ok().stderr.contains("unflagged allocations apart")
    };
    let test = Test::on(Driver::Anv25);
    assert!(!keeps_apart(test.capture(Depth::Full, "addresses plain")));
    assert!(!keeps_apart(test.replay("")));
    assert!(keeps_apart(check(&test, "")));
    assert!(!keeps_apart(check(&captured(Driver::Radv, Depth::Full, "addresses plain"), "")));
}

#[test]
fn ray_tracing_is_left_out_where_the_check_would_change_its_handles() {
    for driver in [Driver::Radv, Driver::Radv26, Driver::Anv26] {
        let test = captured(driver, Depth::Full, "features ray-tracing --no-present");
        let report = check(&test, "").identical();
        assert_has(
            &report.at("notes").to_string(),
            &["would change this driver's shader group handles"],
        );
    }
}

#[test]
fn what_the_layer_moves_is_not_blamed_on_the_driver() {
    let test = captured(Driver::Anv26, Depth::Full, "addresses plain");
    let unaided = check(&test, "").env("VK_LOADER_LAYERS_DISABLE", "VK_LAYER_VKPIN_emulate");
    assert_refused(unaided, &["the validation layer's own allocations"]);
    let test = captured(Driver::Radv26, Depth::Full, "features ray-tracing --no-present");
    test.write(
        "vk_layer_settings.txt",
        "khronos_validation.gpuav_select_instrumented_shaders = false\n",
    );
    assert_refused(check(&test, ""), &["a shader group got another handle"]);
    let report = check(&full("troubles stray"), "").faults("wrong-buffer-address").different();
    assert_eq!(report.text("mismatches.0.kind"), "address");
}

#[test]
fn the_users_settings_do_not_silence_the_check() {
    const ID: &str = "VUID-RuntimeSpirv-PhysicalStorageBuffer64-11819";
    let test = full("troubles stray --destroyed");
    test.write("vk_layer_settings.txt", "khronos_validation.gpuav_buffer_address_oob = false\n");
    let variables = [
        ("VK_LAYER_GPUAV_ENABLE", "0"),
        ("VK_KHRONOS_VALIDATION_GPUAV_SAFE_MODE", "false"),
        ("VK_LAYER_DUPLICATE_MESSAGE_LIMIT", "1"),
        ("VK_LAYER_MESSAGE_ID_FILTER", ID),
    ];
    check(&test, "").envs(variables).different();
    test.write("vk_layer_settings.txt", format!("khronos_validation.message_id_filter = {ID}\n"));
    assert_refused(check(&test, ""), &["did not report", "vk_layer_settings.txt"]);
}

#[test]
#[ignore = "needs one driver's environment, in which the test below runs it"]
fn through_the_library() {
    let mut options = vkpin_replay::Options::default();
    options.pointers = true;
    let report = vkpin_replay::replay(&vkpin_replay::Trace::open(TRACE).unwrap(), &options);
    let access = report.mismatches.first().and_then(|it| it.access.as_ref());
    assert_eq!(access.map(|it| it.kind), Some(vkpin_replay::AccessKind::Destroyed), "{report:?}");
}

#[test]
fn the_library_checks_too_and_refuses_a_layer_that_would_not_skip() {
    let test = full("troubles stray --destroyed");
    let run = || {
        let command = test.cmd("vkpin run --").arg(std::env::current_exe().unwrap());
        with_layer(&test, command.args(["--ignored", "pointers::through_the_library"]))
    };
    run().ok().says("1 passed");
    run().env("VK_LAYER_GPUAV_SAFE_MODE", "0").exits(101).says("did not skip");
}

#[test]
fn what_cannot_be_checked_is_refused() {
    assert_refused(full("troubles stray").replay("--pointers"), &["vulkan-validationlayers"]);
    let test = captured(Driver::Lavapipe25, Depth::Default, "troubles stray");
    assert_refused(check(&test, ""), &["capture with --full"]);
    check(&test, "--addresses-only").exits(2);
    let test = captured(Driver::SwiftShader, Depth::Full, "troubles stray");
    assert_refused(check(&test, ""), &["shaderInt64"]);
    assert_refused(check(&full("features generated-commands"), ""), &["VkIndirectExecutionSetEXT"]);
    assert_refused(check(&full("mapped late-pointer"), ""), &["skipped a sound access", "target"]);
}

#[test]
fn what_is_checked_in_part_is_counted() {
    for (program, words) in [
        ("troubles dangling in-flight", "while a submission was waiting to run"),
        ("troubles overrun loop-header", "in the header block of a loop"),
        ("features shader-objects", "VK_SHADER_CODE_TYPE_BINARY_EXT"),
    ] {
        let test = full(program);
        let report = check(&test, "").identical();
        assert_eq!(report.number("uncompared.unchecked-pointers"), 1);
        assert_has(&report.at("notes").to_string(), &[words]);
        assert_refused(check(&test, "--strict"), &["pointers could not all be checked"]);
    }
}
