//! Where a call puts a new acceleration structure.

use ash::vk;
use vkpin_format::{Call, Fact, ObjectId};
use vkpin_vulkan::command::{
    CREATE_ACCELERATION_STRUCTURE_KHR, CREATE_ACCELERATION_STRUCTURE2_KHR,
};
use vkpin_vulkan::parameters as p;

/// One command names a buffer. The other names addresses, and capture has added the buffer as a fact.
#[derive(Clone, Copy)]
pub struct Placement {
    pub buffer: ObjectId,
    pub offset: u64,
    pub size: u64,
    pub structure_type: vk::AccelerationStructureTypeKHR,
}

impl Placement {
    /// `None` for any other command, and for a call that lacks the fact.
    pub fn of(call: &Call) -> Option<Self> {
        match call.command() {
            CREATE_ACCELERATION_STRUCTURE_KHR => {
                let info = call.args::<p::CreateAccelerationStructureKHR>().create_info();
                let buffer = ObjectId::of(info.buffer);
                Some(Self { buffer, offset: info.offset, size: info.size, structure_type: info.ty })
            }
            CREATE_ACCELERATION_STRUCTURE2_KHR => {
                let info = call.args::<p::CreateAccelerationStructure2KHR>().create_info();
                call.facts().iter().find_map(|fact| match *fact {
                    Fact::Storage { buffer, offset } => Some(Self {
                        buffer,
                        offset,
                        size: info.address_range.size,
                        structure_type: info.ty,
                    }),
                    _ => None,
                })
            }
            _ => None,
        }
    }
}
