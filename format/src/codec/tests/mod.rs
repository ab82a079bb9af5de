mod maker;
mod refusals;

use std::collections::HashSet;

use ash::vk;
use vkpin_vulkan::schema::{Field, Role, StructureInfo, When};
use vkpin_vulkan::{AnyArgs, Word, Words};

use self::maker::Maker;
use super::{Decoder, Encoder, Findings, Handles, Lookup};
use crate::{CommandId, Fact, Ids, ObjectId, command};

/// Each handle is its own id, but for [`STRANGER`].
struct Identity;

const STRANGER: u64 = u64::MAX;
const GARBAGE: usize = 0xdead_0000_dead_0000;

impl Handles for Identity {
    fn identify(&mut self, _: vk::ObjectType, handle: u64, _: Role) -> Lookup {
        if handle == STRANGER { Lookup::Unknown } else { Lookup::Known(ObjectId(handle)) }
    }
}

/// The callers pass arguments that are valid wherever Vulkan reads them.
fn encode(command: CommandId, given: &[u64], returned: u64) -> (Vec<u8>, Findings) {
    let (mut bytes, mut arguments) = (Vec::new(), Words::default());
    arguments[..given.len()].copy_from_slice(given);
    // SAFETY: see above.
    let args = unsafe { AnyArgs::<Ids>::new(command.canonical(), &arguments) };
    let findings = Encoder::call(&mut bytes, &mut Identity, args, returned, true);
    (bytes, findings)
}

fn pointer<T>(value: &T) -> u64 {
    std::ptr::from_ref(value).to_word()
}

fn round_trip(maker: &mut Maker, command: CommandId, decoder: &mut Decoder) {
    let (arguments, returned, bytes) = maker.call(command);
    let (encoded, findings) = encode(command, &arguments, returned);
    assert_eq!(encoded, bytes, "{command:?}, from memory with garbage in each ignored byte");
    assert!(!findings.is_invalid && findings.unknown_structure.is_none(), "{command:?}");

    let call = decoder.decode(command, &bytes).unwrap_or_else(|why| panic!("{command:?}: {why}"));
    assert_eq!(encode(command, call.arguments().words(), call.returned()).0, bytes, "{command:?}");
    assert_eq!(call.objects().map(|(_, id)| id.0).collect::<Vec<_>>(), maker.ids, "{command:?}");
    assert!(call.arguments_to_json().is_object());

    let cut = &bytes[..maker.random.usize(..bytes.len())];
    assert!(decoder.decode(command, cut).is_err(), "{command:?} decodes although it is cut short");
}

#[test]
fn every_command_and_structure_survives_a_round_trip() {
    let (mut maker, mut decoder) = (Maker::new(7), Decoder::new());
    let has_choice =
        |fields: &[Field]| fields.iter().any(|field| !matches!(field.when, When::Always));
    for command in CommandId::all() {
        (0..12).for_each(|_| round_trip(&mut maker, command, &mut decoder));
    }
    // The codec lets any structure with a type into any chain.
    for structure in maker::chainable() {
        for _ in 0..if has_choice(structure.fields) { 100 } else { 6 } {
            maker.next_link = Some(structure);
            round_trip(&mut maker, command::CREATE_FENCE, &mut decoder);
        }
    }

    let owners = (StructureInfo::all().iter())
        .filter(|it| !maker::is_transient(it))
        .map(|it| (it.name, it.fields))
        .chain(CommandId::all().map(|it| (it.name(), it.info().fields)));
    let mut untried = HashSet::new();
    for (owner, fields) in owners {
        for field in fields.iter().filter(|field| field.name != "pNext") {
            let tried = |is_read| maker.tried.contains(&(std::ptr::from_ref(field), is_read));
            if !tried(true) || !(tried(false) || matches!(field.when, When::Always)) {
                untried.insert((owner, field.name));
            }
        }
    }
    // The driver fills these in, so a trace holds room for them and no contents.
    untried.retain(|(owner, _)| !owner.contains("Feedback"));
    assert!(untried.is_empty(), "never tried, or only one way: {untried:?}");
}

#[test]
fn pointers_that_vulkan_ignores_are_not_followed() {
    let buffer = vk::DescriptorBufferInfo::default().range(77);
    let write = vk::WriteDescriptorSet {
        descriptor_type: vk::DescriptorType::STORAGE_BUFFER,
        descriptor_count: 1,
        p_buffer_info: &buffer,
        p_image_info: GARBAGE as _,
        p_texel_buffer_view: GARBAGE as _,
        ..Default::default()
    };
    let command = command::UPDATE_DESCRIPTOR_SETS;
    let (bytes, _) = encode(command, &[1, 1, pointer(&write), 0, GARBAGE as u64], 0);
    let mut decoder = Decoder::new();
    let call = decoder.decode(command, &bytes).unwrap();
    let decoded = call.structure::<vk::WriteDescriptorSet>().unwrap();
    assert!(decoded.p_image_info.is_null() && decoded.p_texel_buffer_view.is_null());
    assert_eq!(call.argument(4), 0);
    assert_eq!(call.arguments_to_json()["pDescriptorWrites"][0]["pBufferInfo"][0]["range"], 77);
}

#[test]
fn an_unknown_structure_is_left_out_of_its_chain_and_reported() {
    let last = vk::ExportFenceCreateInfo::default();
    let unknown = vk::BaseInStructure {
        s_type: vk::StructureType::from_raw(1_999_000_000),
        p_next: (&raw const last).cast(),
        ..Default::default()
    };
    let with_chain = |p_next| {
        let info = vk::FenceCreateInfo { p_next, ..Default::default() };
        encode(command::CREATE_FENCE, &[1, pointer(&info), 0, pointer(&2u64)], 0)
    };
    let (bytes, findings) = with_chain((&raw const unknown).cast());
    assert_eq!(findings.unknown_structure, Some(1_999_000_000));
    assert_eq!(bytes, with_chain((&raw const last).cast()).0);
    assert_ne!(bytes, with_chain(std::ptr::null()).0);
}

#[test]
fn a_call_that_lacks_a_required_argument_decodes_only_if_marked_invalid() {
    for (command, arguments) in [
        (command::SET_EVENT, &[1, 0][..]),
        (command::SET_EVENT, &[1, STRANGER]),
        (command::RESET_FENCES, &[1, 3, 0]),
    ] {
        let (mut bytes, findings) = encode(command, arguments, 0);
        assert!(findings.is_invalid);
        let mut decoder = Decoder::new();
        assert!(decoder.decode(command, &bytes).err().unwrap().contains("required but null"));
        Fact::Invalid.encode(&mut bytes);
        assert!(!decoder.decode(command, &bytes).unwrap().took_effect());
    }
}

#[test]
fn a_call_keeps_no_fact_of_the_one_before() {
    let (plain, mut decoder) = (encode(command::SET_EVENT, &[1, 2], 0).0, Decoder::new());
    let mut marked = plain.clone();
    Fact::Invalid.encode(&mut marked);
    assert_eq!(decoder.decode(command::SET_EVENT, &marked).unwrap().facts(), [Fact::Invalid]);
    let call = decoder.decode(command::SET_EVENT, &plain).unwrap();
    assert!(call.facts().is_empty() && call.took_effect());

    // Nor across a call whose own fact is refused.
    assert!(!decoder.decode(command::SET_EVENT, &marked).unwrap().took_effect());
    assert!(decoder.decode(command::SET_EVENT, &[&plain[..], &[200]].concat()).is_err());
    assert!(decoder.decode(command::SET_EVENT, &plain).unwrap().took_effect());
}

#[test]
fn a_shader_s_binary_is_decoded_at_a_multiple_of_sixteen() {
    let code = [0u8; 100];
    let infos =
        [24, 32, 40, 100].map(|size| vk::ShaderCreateInfoEXT::default().code(&code[..size]));
    let (bytes, _) = encode(
        command::CREATE_SHADERS_EXT,
        &[1, 4, pointer(&infos), 0, pointer(&[2u64, 3, 4, 5])],
        0,
    );
    let mut decoder = Decoder::new();
    let call = decoder.decode(command::CREATE_SHADERS_EXT, &bytes).unwrap();
    let offsets =
        call.structures::<vk::ShaderCreateInfoEXT>().iter().map(|it| it.p_code.addr() % 16);
    assert_eq!(offsets.collect::<Vec<_>>(), [0; 4]);
}
