//! Each function, field, variant and constant, with its type.

use std::collections::BTreeSet;
use std::ffi::CStr;
use std::io;
use std::path::Path;

use ash::vk::{self, TaggedStructure};
use serde::{Serialize, Serializer};
use serde_json::Value;
use vkpin_format::{
    Call, CommandId, Count, Decoder, Depth, DeviceAddress, DeviceInfo, Digest, Ending, Error,
    Event, FORMAT_VERSION, Fact, GroupHandles, HostWrite, Notice, OLDEST_FORMAT_VERSION, ObjectId,
    OpaqueAddress, Output, Piece, RawRecord, Record, Records, Results, RunWriter, Runs, Start,
    Summary, Tag, Trace, Writer, limits, object_kind,
};

use crate::declare::{fields, items};

#[test]
fn constants() {
    const _: [u32; 2] = [FORMAT_VERSION, OLDEST_FORMAT_VERSION];
    const _: [Tag; 4] = [Tag::START, Tag::NOTICE, Tag::HOST_WRITE, Tag::RESULTS];
    const _: [usize; 12] = [
        limits::RECORD_BYTES,
        limits::CHUNK_BYTES,
        limits::DECODED_BYTES,
        limits::ARRAY_ELEMENTS,
        limits::CHAIN_LENGTH,
        limits::NESTING,
        limits::FACTS,
        limits::TEXT_BYTES,
        limits::RESULT_PARTS,
        limits::SUMMARY_BYTES,
        limits::INDEX_BYTES,
        limits::JSON_ELEMENTS,
    ];
}

#[test]
fn files() {
    fn for_any<P: AsRef<Path>>() {
        items! {
            Trace::open => fn(P) -> Result<Trace, Error>;
            Trace::open_truncated => fn(P) -> Result<Trace, Error>;
            Trace::peek => fn(P) -> Result<(u32, Summary), Error>;
            Writer::create => fn(P) -> io::Result<Writer>;
        }
    }
    for_any::<&str>();
    items! {
        Trace::format_version => fn(&Trace) -> u32;
        Trace::summary => fn(&Trace) -> &Summary;
        Trace::is_complete => fn(&Trace) -> bool;
        Trace::records => fn(&Trace) -> Records;
        Trace::records_near => fn(&Trace, u64) -> Records;
        Records::read => fn(&mut Records) -> Result<Option<RawRecord<'_>>, Error>;
        Writer::push => fn(&mut Writer, Tag, &[u8]) -> io::Result<()>;
        Writer::flush => fn(&mut Writer) -> io::Result<()>;
        Writer::finish => fn(Writer, Ending) -> io::Result<Summary>;
    }
}

#[test]
fn errors() {
    items! {
        Error::Io => fn(io::Error) -> Error;
        Error::NotATrace => fn(&'static str) -> Error;
        Error::Newer => fn(u32) -> Error;
        |offset| Error::Truncated { offset } => fn(u64) -> Error;
        |offset, cause| Error::Damaged { offset, cause } => fn(u64, String) -> Error;
    }
}

#[test]
fn summaries() {
    fields!(Summary {
        start: Start,
        devices: Vec<DeviceInfo>,
        remarks: Vec<String>,
        hidden_extensions: BTreeSet<String>,
        records: u64,
        ending: Ending,
        in_flight: Vec<String>,
        stopped: Option<String>,
    } ..);
    fields!(Count { records: u64, bytes: u64 });
    items! {
        |summary| Summary::counts(summary).next() => fn(&Summary) -> Option<(Tag, Count)>;
        Summary::never_took_an_address => fn(&Summary) -> bool;
        Summary::has_addresses => fn(&Summary) -> bool;
        Ending::Unknown => Ending;
        Ending::Exited => fn(i32) -> Ending;
        Ending::Signalled => fn(i32) -> Ending;
        Ending::ExitedUnobserved => Ending;
    }
}

#[test]
fn records() {
    fn for_any<'trace: 'decoder, 'decoder, 'other>() {
        type Parser<'t, 'd, T> = fn(&RawRecord<'t>, &'d mut Decoder) -> Result<T, Error>;
        items! {
            RawRecord::parse => Parser<'trace, 'decoder, Record<'decoder>>;
            RawRecord::parse_call => Parser<'trace, 'other, Option<Call<'other>>>;
            RawRecord::damaged => fn(&RawRecord<'trace>, &str) -> Error;
            |raw| raw.body => fn(&RawRecord<'trace>) -> &'trace [u8];
            Record::Start => fn(Start) -> Record<'trace>;
            Record::Notice => fn(Notice) -> Record<'trace>;
            Record::HostWrite => fn(HostWrite<'trace>) -> Record<'trace>;
            Record::Results => fn(Results) -> Record<'trace>;
            Record::Call => fn(Call<'trace>) -> Record<'trace>;
        }
    }
    for_any();
    fields!(RawRecord { number: u64, tag: Tag, body: &[u8], chunk_offset: u64 });
    fields!(Tag { 0: u16 });
    items! {
        Tag => fn(u16) -> Tag;
        Tag::command => fn(Tag) -> Option<CommandId>;
        Tag::name => fn(Tag) -> &'static str;
        Decoder::new => fn() -> Decoder;
    }
}

#[test]
fn events() {
    /// A client may have events of its own, and need give only their tag.
    struct Own;
    impl Serialize for Own {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.serialize_unit()
        }
    }
    impl Event for Own {
        const TAG: Tag = Tag::NOTICE;
    }
    fn for_any<E: Event>() {
        items! {
            E::TAG => Tag;
            E::encode => fn(&E, &mut Vec<u8>);
            |event| serde_json::to_value(event).ok() => fn(E) -> Option<Value>;
        }
    }
    for_any::<Own>();

    fields!(Start {
        depth: Depth,
        tool_version: String,
        process_id: u32,
        unix_time: u64,
        command_line: Vec<Vec<u8>>,
    });
    let (Depth::Addresses | Depth::Full) = Depth::default();
    items! {
        Notice::Remark => fn(String) -> Notice;
        Notice::HiddenExtensions => fn(Vec<String>) -> Notice;
    }
    fields!(Results { device: ObjectId, outputs: Vec<Output> });
    fields!(Output { object: ObjectId, memory: ObjectId, memory_offset: u64, pieces: Vec<Piece> });
    fields!(Piece { offset: u64, size: u32, digest: Digest });
}

#[test]
fn host_writes() {
    fn for_any<'a>() {
        items! {
            HostWrite::runs => fn(&HostWrite<'a>) -> Runs<'a>;
            |write| write.encoded_runs => fn(&HostWrite<'a>) -> &'a [u8];
            Iterator::next => fn(&mut Runs<'a>) -> Option<(u64, &'a [u8])>;
        }
    }
    for_any();
    fields!(HostWrite { memory: ObjectId, encoded_runs: &[u8] });
    items! {
        RunWriter::push => fn(&mut RunWriter, u64, &[u8]);
        RunWriter::as_bytes => fn(&RunWriter) -> &[u8];
        RunWriter::clear => fn(&mut RunWriter);
    }
}

#[test]
fn calls() {
    fn for_any<'a, Base: TaggedStructure, T: TaggedStructure>() {
        type Naming<'call> = Option<(ObjectId, &'call [u8])>;
        items! {
            Call::command => fn(&Call<'a>) -> CommandId;
            Call::spelling => fn(&Call<'a>) -> CommandId;
            Call::returned => fn(&Call<'a>) -> u64;
            Call::result => fn(&Call<'a>) -> vk::Result;
            Call::took_effect => fn(&Call<'a>) -> bool;
            Call::facts => for<'c> fn(&'c Call<'a>) -> &'c [Fact];
            Call::unpinnable_reason => for<'c> fn(&'c Call<'a>) -> Option<&'c str>;
            Call::argument => fn(&Call<'a>, usize) -> u64;
            |call| Call::objects(call).next() => fn(&Call<'a>) -> Option<(vk::ObjectType, ObjectId)>;
            Call::created => fn(&Call<'a>) -> Option<ObjectId>;
            Call::destroyed => fn(&Call<'a>) -> Option<ObjectId>;
            Call::structures::<T> => for<'c> fn(&'c Call<'a>) -> &'c [T];
            Call::structure::<T> => for<'c> fn(&'c Call<'a>) -> Option<&'c T>;
            Call::chained::<Base, T> => for<'c> fn(&'c Call<'a>) -> Option<&'c T>;
            Call::naming => for<'c> fn(&'c Call<'a>) -> Naming<'c>;
            Call::arguments_to_json => fn(&Call<'a>) -> Value;
            Call::returned_to_json => fn(&Call<'a>) -> Value;
        }
    }
    for_any::<vk::MemoryAllocateInfo, vk::MemoryAllocateFlagsInfo>();
    items! {
        || CommandId::all().next() => fn() -> Option<CommandId>;
        CommandId::from_name => fn(&CStr) -> Option<CommandId>;
        CommandId::from_number => fn(u16) -> Option<CommandId>;
        CommandId::number => fn(CommandId) -> u16;
        CommandId::name => fn(CommandId) -> &'static str;
        CommandId::canonical => fn(CommandId) -> CommandId;
    }
}

#[test]
fn facts() {
    items! {
        Fact::Invalid => Fact;
        |instance, info| Fact::Device { instance, info } => fn(ObjectId, Box<DeviceInfo>) -> Fact;
        Fact::Opaque => fn(OpaqueAddress) -> Fact;
        Fact::Request => fn(DeviceAddress) -> Fact;
        Fact::Unpinnable => fn(String) -> Fact;
        Fact::DescriptorData => fn(Vec<u8>) -> Fact;
        Fact::Descriptor => fn(Vec<u8>) -> Fact;
        Fact::Groups => fn(GroupHandles) -> Fact;
        Fact::Digest => fn(Option<Digest>) -> Fact;
        Fact::HostData => fn(Vec<u8>) -> Fact;
        Fact::MadeThrough => fn(u16) -> Fact;
        Fact::encode => fn(&Fact, &mut Vec<u8>);
    }
    fields!(GroupHandles { handles: Vec<u8>, requests: Vec<u8> });
    fields!(DeviceInfo {
        name: String,
        vendor_id: u32,
        device_id: u32,
        driver_id: i32,
        driver_version: u32,
        driver: String,
        api_version: u32,
        emulated: bool,
    });
}

#[test]
fn values() {
    fields!(ObjectId { 0: u64 });
    fields!(DeviceAddress { 0: u64 });
    fields!(OpaqueAddress { 0: u64 });
    fields!(Digest { 0: u64 });
    items! {
        ObjectId => fn(u64) -> ObjectId;
        DeviceAddress => fn(u64) -> DeviceAddress;
        OpaqueAddress => fn(u64) -> OpaqueAddress;
        Digest => fn(u64) -> Digest;
        Digest::of => fn(&[u8]) -> Digest;
        object_kind => fn(vk::ObjectType) -> String;
    }
}
