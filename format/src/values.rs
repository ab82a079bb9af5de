//! The numbers of a trace that must not be mistaken for each other.

use std::fmt;

use ash::vk;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use vkpin_vulkan::Stage;
use vkpin_vulkan::schema::EnumId;

/// Names one object for the whole trace. Ids count up from 1 and are never reused.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct ObjectId(pub u64);

impl ObjectId {
    /// The id that stands in a handle member of a decoded struct.
    #[doc(hidden)]
    #[inline(always)]
    pub fn of(handle: impl vk::Handle) -> Self {
        Self(handle.as_raw())
    }
}

/// The stage of a decoded [`Call`](crate::Call): each handle holds an [`ObjectId`].
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Ids {}

impl Stage for Ids {
    type Handle<H: vk::Handle> = ObjectId;

    #[inline(always)]
    fn handle<H: vk::Handle>(handle: H) -> ObjectId {
        ObjectId::of(handle)
    }

    #[inline(always)]
    fn raw<H: vk::Handle>(id: ObjectId) -> u64 {
        id.0
    }
}

impl fmt::Display for ObjectId {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

fn deserialize_hexadecimal<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u64, D::Error> {
    #[derive(Deserialize)]
    #[serde(untagged)]
    enum Written {
        Number(u64),
        Text(String),
    }
    if !deserializer.is_human_readable() {
        return u64::deserialize(deserializer);
    }
    match Written::deserialize(deserializer)? {
        Written::Number(number) => Ok(number),
        Written::Text(text) => (text.strip_prefix("0x"))
            .and_then(|digits| u64::from_str_radix(digits, 16).ok())
            .ok_or_else(|| serde::de::Error::custom("expected a number such as \"0x1f00\"")),
    }
}

/// A 64-bit value that people and JSON see as `0x…`, since JSON numbers lose the low bits.
macro_rules! hexadecimal {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u64);

        impl fmt::Display for $name {
            fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
                formatter.pad(&format!("{:#x}", self.0))
            }
        }

        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match serializer.is_human_readable() {
                    true => serializer.collect_str(self),
                    false => serializer.serialize_u64(self.0),
                }
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                deserialize_hexadecimal(deserializer).map(Self)
            }
        }
    };
}

hexadecimal! {
    /// An address as shaders see it.
    DeviceAddress
}

hexadecimal! {
    /// The driver's token for getting an address again. It need not resemble the address.
    OpaqueAddress
}

hexadecimal! {
    /// The XXH3-64 of some bytes that the device produced.
    Digest
}

impl DeviceAddress {
    /// Kernels report 48 bits of an address that Vulkan gives sign-extended.
    pub fn without_sign_extension(self) -> u64 {
        if self.0 >> 47 == u64::MAX >> 47 { self.0 & (u64::MAX >> 16) } else { self.0 }
    }
}

impl Digest {
    /// The digest of `bytes`.
    pub fn of(bytes: &[u8]) -> Self {
        Self(xxhash_rust::xxh3::xxh3_64(bytes))
    }

    /// That of all of them, one after the other.
    pub fn of_parts(parts: impl Iterator<Item: AsRef<[u8]>>) -> Self {
        let mut hasher = xxhash_rust::xxh3::Xxh3Default::new();
        parts.for_each(|part| hasher.update(part.as_ref()));
        Self(hasher.digest())
    }
}

/// A type of object as reports name it: `buffer`, `memory`, `acceleration-structure`, `image-view`.
pub fn object_kind(object_type: vk::ObjectType) -> String {
    let name = EnumId::OBJECT_TYPE.name_of(object_type.as_raw().into()).unwrap_or("object");
    let name = name
        .trim_start_matches("VK_OBJECT_TYPE_")
        .trim_end_matches("_KHR")
        .trim_end_matches("_EXT");
    name.replace("DEVICE_MEMORY", "memory").replace('_', "-").to_lowercase()
}
