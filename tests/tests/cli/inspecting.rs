//! `info`, `addresses` and `dump`.

use serde_json::{Value, json};
use vkpin_tests::{Depth, Driver, Json, TRACE, Test};

use crate::{captured, row};

fn dump(test: &Test, filters: &str) -> Vec<Value> {
    test.cmd(&format!("vkpin dump t.vkpin {filters}")).ok().json_lines()
}

fn names(lines: &[Value]) -> Vec<&str> {
    lines.iter().map(|line| line.text("name")).collect()
}

#[test]
fn info_agrees_with_the_records() {
    let test = captured(Driver::Radv, "addresses plain");
    let (info, records) = (test.info(), dump(&test, ""));
    assert_eq!(info["command_line"], json!(["addresses", "plain"]));
    assert_eq!(
        [&info["depth"], &info["exit_code"], &info["complete"]],
        [&json!("addresses"), &json!(0), &json!(true)]
    );
    assert_eq!(info.number("records"), records.len() as u64);
    assert_eq!(info.number("counts.vkCreateBuffer.records"), 6);
    assert_eq!(info.number("file_bytes"), test.read(TRACE).len() as u64);
    let text = test.cmd("vkpin info t.vkpin").ok();
    text.says("RADV")
        .says("addresses plain")
        .says("6 buffers")
        .says("exited with code 0")
        .says("vkCreateBuffer");
}

#[test]
fn info_reads_only_the_summary_unless_it_verifies() {
    let test = captured(Driver::Radv, "addresses plain");
    test.cmd("vkpin info t.vkpin --verify").ok().says("verified");
    let mut bytes = test.read(TRACE);
    bytes[100] ^= 1;
    test.write(TRACE, bytes);
    test.cmd("vkpin info t.vkpin").ok().never_says("verified");
    test.cmd("vkpin info t.vkpin --verify").exits(3).says("damaged");
}

#[test]
fn addresses_are_those_that_the_program_printed_each_once() {
    for scenario in ["suballocated", "bind2", "khr", "ext", "sparse", "reuse", "structures"] {
        let test = Test::on(Driver::Radv);
        let mut printed =
            test.capture(Depth::Default, &format!("addresses {scenario}")).ok().addresses();
        let rows = test.addresses();
        let mut listed: Vec<_> =
            rows.iter().map(|row| (row.text("name").to_owned(), row.address("address"))).collect();
        printed.sort();
        printed.dedup();
        listed.sort();
        assert_eq!(listed, printed, "{scenario}");
        assert!(rows.is_sorted_by_key(|row| row.number("created")));
        assert!(
            rows.iter().all(|row| row["memory"].is_null() == (scenario == "sparse")),
            "{scenario}"
        );
        assert_eq!(test.cmd("vkpin addresses t.vkpin").ok().stdout.lines().count(), rows.len() + 1);
    }
}

#[test]
fn a_row_tells_where_an_object_lies_and_when() {
    let test = captured(Driver::Radv, "addresses structures");
    let rows = test.addresses();
    let (pool, top) = (row(&rows, "pool"), row(&rows, "pool.top"));
    assert_eq!([pool.text("kind"), top.text("kind")], ["buffer", "acceleration-structure"]);
    assert_eq!([top.number("size"), top.number("offset")], [2048, 0x1500]);
    assert_eq!([&top["buffer"], &top["memory"]], [&pool["id"], &pool["memory"]]);
    for (moment, command) in [("created", "vkCreate"), ("destroyed", "vkDestroy")] {
        let call = dump(&test, &format!("--calls {}", top[moment]));
        assert_eq!(names(&call), [format!("{command}AccelerationStructureKHR")]);
    }
}

#[test]
fn an_unpinnable_address_comes_with_its_reason() {
    let test = captured(Driver::Lavapipe25, "cases imports");
    let rows = test.addresses();
    let reason = rows.iter().find_map(|row| row["unpinnable"].as_str()).expect("one is unpinnable");
    assert!(rows.iter().any(|row| row["unpinnable"].is_null()));
    for command in ["addresses", "replay", "check"] {
        test.cmd("vkpin").args([command, TRACE]).ok().says("unpinnable").says(reason);
    }
    test.cmd("vkpin check t.vkpin --strict").exits(4).says("FAILED").says(reason);
}

#[test]
fn dump_spells_enums_out_and_filters_by_range_name_and_object() {
    let test = captured(Driver::Radv, "addresses khr");
    let all = dump(&test, "");
    assert!((0..).zip(&all).all(|(number, line)| line["call"] == number));
    assert_eq!(dump(&test, "--calls 3-5"), all[3..=5]);
    assert_eq!(dump(&test, "--calls 7-"), all[7..]);

    let made = dump(&test, "--name vkCreateBuffer");
    assert_eq!(names(&made), ["vkCreateBuffer"; 6]);
    assert_eq!(made[0]["returned"], "VK_SUCCESS");
    let usage = made[0].list("arguments.pCreateInfo.usage");
    assert!(usage.contains(&json!("VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT")));
    assert_eq!(dump(&test, "--name vkcreate*r --name start").len(), 7);

    let object = &test.addresses()[2];
    let life = dump(&test, &format!("--object {}", object.text("name")));
    assert_eq!(life, dump(&test, &format!("--object {}", object["id"])));
    assert_eq!(
        [&life[0]["call"], &life[life.len() - 1]["call"]],
        [&object["created"], &object["destroyed"]]
    );
    let asked = dump(&test, &format!("--object {} --name vkGetBufferDeviceAddress", object["id"]));
    assert_eq!(names(&asked), ["vkGetBufferDeviceAddressKHR"]);
    assert_eq!(asked[0]["returned"], object["address"]);

    test.cmd("vkpin dump t.vkpin --name vkMakeTea").exits(2).says("vkMakeTea");
    test.cmd("vkpin dump t.vkpin --object teapot").exits(2).says("teapot");
}

#[test]
fn dump_shows_the_other_records_of_a_full_trace() {
    let test = Test::on(Driver::Lavapipe25);
    test.capture(Depth::Full, "linked-list").ok();
    assert!(dump(&test, "--name host-write")[0].number("runs.0.size") > 0);
    assert!(dump(&test, "--name results")[0].address("results.outputs.0.pieces.0.digest") != 0);
    assert_eq!(dump(&test, "").len() as u64, test.info().number("records"));
}
