//! A driver whose memory requirements have changed never sees a binding that no longer fits.

use vkpin_tests::{Depth, Driver, Json, Test, workspace};

use crate::{assert_has, captured, full};

/// The driver dies if it is given the `nth` binding.
#[track_caller]
fn refusal(test: &Test, fault: &str, command: &str, nth: u32) -> String {
    let report = test.replay("").faults(&format!("{fault},crash={command}@{nth}")).exits(4).json();
    report.text("error.message").to_owned()
}

#[test]
fn an_image_that_has_outgrown_its_memory_is_named_with_both_sizes() {
    for (option, command) in [("", "vkBindImageMemory"), ("--bind2", "vkBindImageMemory2")] {
        let test = full(&format!("troubles images --backwards {option}"));
        let message = refusal(&test, "bigger-images", command, 1);
        assert_has(
            &message,
            &[r#""right" needs 524288 bytes here and had 262144"#, r#"fits memory"#, "atlas"],
        );
    }
}

#[test]
fn a_resource_that_grows_into_its_neighbour_is_refused_whichever_is_bound_first() {
    for order in ["", "--backwards"] {
        let test = full(&format!("troubles images --room 4 {order}"));
        let message = refusal(&test, "bigger-images", "vkBindImageMemory", 2);
        assert_has(&message, &[r#""left" needs 524288 bytes here"#, "now overlaps image", "right"]);
        let test = captured(
            Driver::Radv,
            Depth::Default,
            &format!("troubles buffers --room 4 --bind2 {order}"),
        );
        let message = refusal(&test, "bigger-buffers", "vkBindBufferMemory2", 2);
        assert_has(
            &message,
            &[r#""left" needs 8192 bytes here and had 4096"#, "now overlaps buffer"],
        );
    }
}

#[test]
fn growth_into_free_space_or_over_an_alias_is_no_obstacle() {
    for layout in ["--stride 2 --room 4", "--stride 0"] {
        full(&format!("troubles images {layout}")).replay("").faults("bigger-images").identical();
    }
}

#[test]
fn another_alignment_or_memory_type_is_refused() {
    let test = captured(Driver::Radv, Depth::Default, "troubles buffers --backwards");
    let message = refusal(&test, "coarser-alignment", "vkBindBufferMemory", 1);
    assert_has(&message, &[r#""right" needs an alignment of 1048576 bytes"#, "offset 4096"]);
    assert_has(
        &refusal(&test, "no-memory-type", "vkBindBufferMemory", 1),
        &["cannot use memory type"],
    );
}

#[test]
fn a_sparse_resource_must_keep_its_size_and_its_blocks() {
    let test = captured(Driver::Radv, Depth::Full, "troubles sparse");
    test.replay("").identical();
    for (fault, words) in
        [("bigger-buffers", "no longer covered"), ("coarser-alignment", "sparse blocks of")]
    {
        assert_has(&refusal(&test, fault, "vkQueueSubmit", 1), &["buffer", words]);
    }
}

#[test]
fn what_did_not_fit_in_the_recording_either_is_let_through() {
    let test = Test::on(Driver::Radv);
    test.capture(Depth::Default, "troubles buffers").faults("bigger-buffers").ok();
    test.replay("").faults("bigger-buffers").identical();
}

#[test]
fn a_trace_of_format_1_is_checked_against_its_allocations() {
    let test = Test::on(Driver::Lavapipe25);
    let sample = workspace().join("traces/lavapipe25/v1-linked-list-full.vkpin");
    test.write("t.vkpin", std::fs::read(sample).unwrap());
    test.replay("").identical();
    assert_has(
        &refusal(&test, "bigger-buffers", "vkQueueSubmit", 1),
        &["bytes here and had", "no longer fits"],
    );
}
