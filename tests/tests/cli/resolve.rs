//! `vkpin resolve`.

use serde_json::Value;
use vkpin_tests::{Driver, Json, Test};

use crate::{captured, row};

fn resolve(test: &Test, address: u64, at: &Value) -> Value {
    test.cmd(&format!("vkpin resolve t.vkpin {address:#x} --json --at {at}")).ok().json()
}

/// As `name+offset state`.
fn owners(answer: &Value) -> Vec<String> {
    let owners = answer.list("owners").iter();
    owners
        .map(|it| format!("{}+{} {}", it.text("object.name"), it["offset"], it.text("state")))
        .collect()
}

#[test]
fn an_address_has_each_of_its_owners_in_the_state_of_the_moment() {
    let test = captured(Driver::Radv, "addresses structures");
    let top = row(&test.addresses(), "pool.top");
    let address = row(&test.addresses(), "pool").address("address") + 0x1500 + 2047;
    let at = |call: u64| owners(&resolve(&test, address, &call.into()));
    assert_eq!(at(top.number("created") - 1), ["pool+7423 live", "pool.top+2047 not-yet-created"]);
    assert_eq!(at(top.number("created")), ["pool+7423 live", "pool.top+2047 live"]);
    assert_eq!(at(top.number("destroyed")), ["pool+7423 live", "pool.top+2047 freed"]);
    assert_eq!(owners(&resolve(&test, address + 1, &top["created"])), ["pool+7424 live"]);

    let text = test.cmd(&format!("vkpin resolve t.vkpin {address:x}")).ok().says("had been freed");
    text.says("offset 2047").says(&format!("destroyed at call {}", top["destroyed"]));
    test.cmd("vkpin resolve t.vkpin 1 --at 99999").exits(2).says("no call 99999");
}

#[test]
fn an_address_with_no_owner_gets_the_object_that_it_lies_beyond() {
    let test = captured(Driver::Radv, "addresses plain");
    let small = row(&test.addresses(), "plain.4");
    let answer =
        resolve(&test, small.address("address") + small.number("size") + 8, &small["created"]);
    assert!(owners(&answer).is_empty());
    assert_eq!(
        (answer.text("beyond.object.name"), answer.number("beyond.distance")),
        ("plain.4", 8)
    );

    let inside = resolve(&test, small.address("address"), &small["created"]);
    let nowhere = resolve(&test, 0x1234, &small["created"]);
    assert!([inside, nowhere].iter().all(|it| it["beyond"].is_null() && it["before"].is_null()));
    test.cmd("vkpin resolve t.vkpin 0x1234").ok().says("never had an owner");
}

#[test]
fn addresses_are_taken_as_people_paste_them() {
    let test = captured(Driver::Radv, "addresses plain");
    let address = row(&test.addresses(), "plain.1").address("address") + 0xab;
    assert_eq!(address >> 48, 0xffff, "RADV's addresses are sign-extended");
    let (high, low, short) = (address >> 32, address as u32, address << 16 >> 16);
    let forms = [
        format!("{address:#x}"),
        format!("{address:X}"),
        format!("0X{high:X}_{low:08X}"),
        format!("{high:08x}`{low:08x}"),
        format!("{short:#018x}"),
        format!(
            "[ 71.5] amdgpu 0000:03:00.0:   in page starting at address {short:#018x} from client 0x1b"
        ),
    ];
    let command = || test.cmd("vkpin resolve t.vkpin --json");
    let pasted = format!("\u{feff}Faults of Tuesday\r\n\r\n{}", forms.join("\r\n"));
    let wide: Vec<u8> = pasted.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for command in [command().args(&forms), command().stdin(pasted), command().arg("-").stdin(wide)]
    {
        let answers: Vec<_> = command.ok().json_lines().iter().flat_map(owners).collect();
        assert_eq!(answers, ["plain.1+171 freed"; 6]);
    }

    command().arg("0x12g4").exits(2).says("\"0x12g4\" is not an address");
    command().stdin("0x10\n0x12g4\n").exits(2).says("line 2");
    command().stdin("nothing here\n").exits(2).says("no address");
    command().arg(short.to_string()).ok().says(&format!("if it is decimal, give {short:#x}"));
}

#[test]
fn a_fault_line_of_amdgpus_gives_every_object_in_its_page() {
    let test = captured(Driver::Radv, "addresses structures");
    let top = row(&test.addresses(), "pool.top").address("address") << 16 >> 16;
    let (page, start, later) = (top / 4096, top / 4096 * 4096, top % 4096);
    assert_ne!(later, 0);
    let log = format!(
        "amdgpu 0000:01:00.0: GPU fault detected: 146 0x0480480c
         amdgpu 0000:01:00.0:   VM_CONTEXT1_PROTECTION_FAULT_ADDR   0x{page:08X}
         amdgpu 0000:01:00.0:   VM_CONTEXT1_PROTECTION_FAULT_STATUS 0x0604800C
         [ 9.1] amdgpu 0000:01:00.0: VM fault (0x0c, vmid 3) at page {page}, read from 'TC4' (0x54433400) (72)
         amdgpu: VM fault (0x0c, vmid 3, pasid 32770) at page {page}, write from 72
         amdgpu 0000:0a:00.0:   at page {start:#018x} from 27
         amdgpu 0000:0a:00.0:   in page starting at address {start:#018x} from client 0x1b
         see the manual at page 12"
    );
    let command = || test.cmd("vkpin resolve t.vkpin");
    let answers = command().arg("--json").stdin(log.clone()).ok().json_lines();
    assert_eq!(answers.len(), 5);
    for answer in &answers {
        assert_eq!((answer.address("address"), answer.number("size")), (start, 4096));
        let owners = owners(answer);
        assert!(owners[0] == "pool+4096 freed" && owners.contains(&"pool.top+0 freed".into()));
    }
    command().stdin(log).ok().says("the page at").says(&format!("{later} bytes into the page"));

    let byte = command().args(["--json", &format!("{start:#x}")]).ok().json();
    assert!(byte["size"] == 1 && !owners(&byte).contains(&"pool.top+0 freed".into()));
    let low = command().args(["--json", "VM_CONTEXT1_PROTECTION_FAULT_ADDR   0x00100A20"]).ok();
    assert_eq!(low.json().address("address"), 0x1_00a2_0000);
    command()
        .stdin("VM_CONTEXT1_PROTECTION_FAULT_ADDR 0xffff800100203000")
        .exits(2)
        .says("too large");
}
