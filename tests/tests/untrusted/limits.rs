//! Small files that ask for much. Each runs under a cap on memory and on time.

use ash::vk;
use vkpin_format::command::*;
use vkpin_format::{Start, Tag, limits};
use vkpin_tests::{Depth, Driver, TRACE};

use crate::forge::{self, Forge, RECORDS, number, varint};
use crate::script::{FRESH, Script, encode, pointer};
use crate::{assert_inspectable, assert_refused, capped};

/// A `vkCreateBuffer` that ends after these links of its chain.
fn chained(
    script: &Script,
    structure_type: vk::StructureType,
    rest: &[u8],
    count: usize,
) -> Script {
    let link = [&varint(structure_type.as_raw() as u64 + 1), rest].concat();
    script.raw(CREATE_BUFFER, [&[0, 0, 0, 0, 1, 1], &link.repeat(count)[..]].concat())
}

#[test]
fn counts_lengths_and_nesting_in_a_call_are_limited() {
    let script = Script::with_live_objects();
    let (external, pipeline) = (
        vk::StructureType::EXTERNAL_MEMORY_BUFFER_CREATE_INFO,
        vk::StructureType::COMPUTE_PIPELINE_CREATE_INFO,
    );
    chained(&script, external, &[0; 4], 100_000).is_refused("a pNext chain is beyond the limit");
    chained(&script, pipeline, &[0; 4], 100_000).is_refused("its nesting is beyond the limit");

    let binds = |count: usize, present| {
        let body = [&[0, 0, 0, 0, 1], &(count as u32).to_le_bytes()[..], &[1], &vec![1; present]];
        script.raw(BIND_BUFFER_MEMORY2, body.concat())
    };
    binds(u32::MAX as usize, 100).is_refused("shorter than its counts say");
    let too_many = limits::ARRAY_ELEMENTS + 1;
    binds(too_many, too_many).is_refused("pBindInfos is beyond the limit");

    let numbers = [2, 1, 0, u32::MAX].map(u32::to_le_bytes);
    let strided = [&[1], numbers.as_flattened(), &[1], &[0; 16]].concat();
    script.raw(CMD_DRAW_MULTI_EXT, strided).is_refused("its decoded size is beyond the limit");

    let destroy = encode(DESTROY_BUFFER, &[script.device(), FRESH + 1], 0);
    let with_facts = |facts: &[u8]| script.raw(DESTROY_BUFFER, [&destroy, facts].concat());
    with_facts(&vec![0; 1 << 20]).is_refused("its number of facts is beyond the limit");
    for long_fact in [4, 5, 9] {
        with_facts(&[vec![long_fact], number(1 << 40)].concat()).is_refused("cannot be decoded");
    }
}

#[test]
fn lists_in_other_records_are_limited() {
    const COUNT: usize = 1 << 25;
    let script = Script::with_live_objects();
    // Each would take from 24 to 48 bytes in memory.
    let empty_items =
        |head: &[u8], size| [head, &number((COUNT / size) as u64), &vec![0; COUNT]].concat();
    script.raw(Tag::NOTICE, empty_items(&[1], 1)).is_refused("its size is beyond the limit");
    script.raw(Tag::RESULTS, empty_items(&[1], 4)).is_refused("digests is beyond the limit");
}

#[test]
fn a_chunk_decompresses_to_no_more_than_the_limit_and_its_own_word() {
    let script = Script::captured(Driver::Radv, Depth::Default, "addresses plain");
    let mut short = script.clone();
    short.records.truncate(2);
    let summary = forge::chunks(&short.write().read(TRACE)).pop().unwrap().2;
    // A frame of 32,768 blocks, each of 128 KiB of zeros: 4 GiB.
    let block = |is_last| [2 | u8::from(is_last), 0, 0x10, 0];
    let bomb = [&[0x28, 0xb5, 0x2f, 0xfd, 0, 0x38], &block(false).repeat(32_767)[..], &block(true)]
        .concat();
    for (claimed, cause) in [
        (u32::MAX, "size is beyond the limit"),
        (limits::CHUNK_BYTES as u32, "does not decompress to its stated size"),
    ] {
        let mut forge = Forge::new(1);
        forge.record(1, &script.records[0].1);
        forge.stored_chunk(RECORDS, 1, claimed, &bomb);
        script.test.write(TRACE, forge.finish(&summary));
        assert_refused(&script.test, cause);
    }
}

#[test]
fn the_depth_that_a_trace_shows_is_the_one_that_it_has() {
    let script = Script::with_live_objects();
    let mut headless = script.clone();
    headless.records.remove(0);
    headless.is_refused("does not begin with a start record");
    script.event(&Start::default()).is_refused("starts twice");

    let mut chunks = forge::chunks(&script.write().read(TRACE));
    let mut summary = chunks.pop().unwrap().2;
    summary[0] = 0;
    let mut forge = Forge::new(1);
    for (kind, records, raw) in chunks.iter().filter(|chunk| chunk.0 == RECORDS) {
        forge.chunk(*kind, *records, raw);
    }
    script.test.write(TRACE, forge.finish(&summary));
    assert_refused(&script.test, "the summary does not match");
}

#[test]
fn large_arrays_and_names_that_are_within_the_limits_can_be_looked_at() {
    let script = Script::with_live_objects();
    let code = vec![0; 16 << 20];
    let info = vk::ShaderModuleCreateInfo::default().code(&code);
    let large = script.create(CREATE_SHADER_MODULE, script.device(), &info, FRESH + 2);
    let line = format!("vkpin dump {TRACE} --calls {}", script.records.len());
    capped(large.write().cmd(&line)).ok().says(" more)");

    let name = std::ffi::CString::new(vec![b'x'; 1 << 20]).unwrap();
    let object = script.first(GET_BUFFER_DEVICE_ADDRESS, |call| call.handle(1));
    let info = vk::DebugUtilsObjectNameInfoEXT::default().object_name(&name);
    let info = info.object_handle(crate::script::handle::<vk::Buffer>(object));
    let mut named = script.clone();
    named.records.truncate(script.position(DESTROY_BUFFER));
    let named = named.call(SET_DEBUG_UTILS_OBJECT_NAME_EXT, &[script.device(), pointer(&info)]);
    assert_inspectable(named.write());
    let longest =
        script.test.addresses().iter().filter_map(|row| row["name"].as_str().map(str::len)).max();
    assert_eq!(longest, Some(limits::TEXT_BYTES));
}
