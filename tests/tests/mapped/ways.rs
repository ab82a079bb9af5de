//! Each way of writing without a pointer reaches the application, and is compared.

use vkpin_tests::{Depth, Driver, Test};

use crate::{CPU_AND_GPU, assert_identical, assert_valid, with_each_trace};

#[track_caller]
fn arrives(way: &str) {
    with_each_trace(CPU_AND_GPU, &format!("written {way}"), |test| {
        assert_identical(test);
        let report = test.replay("").faults("wrong-operand").different();
        assert_eq!(report["mismatches"][0]["name"], "answers", "{report}");
    });
}

#[test]
fn a_write_at_a_dynamic_offset_arrives() {
    arrives("dynamic-offset");
}

#[test]
fn a_write_through_a_copied_descriptor_arrives() {
    arrives("copied-descriptor");
}

#[test]
fn a_write_through_a_descriptor_that_was_updated_after_binding_arrives() {
    arrives("updated-after-bind");
}

#[test]
fn a_secondary_command_buffers_write_arrives() {
    arrives("secondary");
}

#[test]
fn a_write_to_a_dedicated_allocation_arrives() {
    arrives("dedicated");
    assert_valid("written dedicated");
}

#[test]
fn a_write_to_non_coherent_memory_arrives() {
    arrives("non-coherent");
    assert_valid("written non-coherent");
}

#[test]
fn a_linear_attachment_and_its_copy_arrive() {
    with_each_trace(CPU_AND_GPU, "written attachment", |test| {
        assert_identical(test);
        let mismatches = test.replay("").faults("drop-draws").different()["mismatches"].to_string();
        assert!(
            ["linear", "stripes.pixels"].iter().all(|it| mismatches.contains(it)),
            "{mismatches}"
        );
    });
    assert_valid("written attachment");
}

/// That program writes storage buffers, texel buffers and images, and its shaders have no pointer.
#[test]
fn writes_through_templates_and_push_descriptors_arrive() {
    let test = Test::on(Driver::Discrete);
    test.capture(Depth::Full, "api templates").ok();
    assert_identical(&test);
}
