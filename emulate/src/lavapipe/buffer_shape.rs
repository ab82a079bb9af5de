//! Where lavapipe keeps the address of a sparse buffer.
//!
//! The buffer (`lvp_buffer`) has it once or twice, for queries. It also points to a *resource*
//! (`llvmpipe_resource`), which has it once, for binding, descriptors and the final `munmap`.

use super::internals::{peek, peek_words};
use super::object_memory::ObjectMemory;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

const WORD: usize = size_of::<usize>();
/// More than a resource has in any known release.
const MAX_RESOURCE_SIZE: usize = 1024;

/// The places are indices of words.
#[derive(Clone, Copy)]
pub struct BufferShape {
    size: usize,
    /// Both are the same if the buffer has the address once.
    addresses: [usize; 2],
    resource: usize,
    address_in_resource: usize,
}

impl BufferShape {
    /// Searches a new sparse buffer for its device address. `length` is the size of the memory that it needs.
    pub fn discover(memory: &ObjectMemory, address: usize, length: usize) -> Option<Self> {
        memory.pieces().into_iter().find_map(|(start, size)| {
            let words = peek_words(start, size);
            let places: Vec<_> = (0..words.len()).filter(|&at| words[at] == address).collect();
            let ([first @ last] | [first, last]) = places[..] else { return None };
            let resources = words.iter().enumerate().filter_map(|(at, &resource)| {
                Some((at, find_in_resource(resource, address, length)?))
            });
            let [(resource, address_in_resource)] = resources.collect::<Vec<_>>()[..] else {
                return None;
            };
            Some(Self { size, addresses: [first, last], resource, address_in_resource })
        })
    }

    /// For [`Self::from_words`].
    pub fn words(self) -> [usize; 5] {
        [self.size, self.addresses[0], self.addresses[1], self.resource, self.address_in_resource]
    }

    pub fn from_words(words: &mut impl Iterator<Item = usize>) -> Option<Self> {
        let (size, addresses) = (words.next()?, [words.next()?, words.next()?]);
        Some(Self { size, addresses, resource: words.next()?, address_in_resource: words.next()? })
    }

    /// Finds the places in another sparse buffer, if they all hold one address.
    pub fn locate(&self, memory: &ObjectMemory) -> Option<AddressPlaces> {
        let mut pieces = memory.pieces().into_iter().filter(|&(_, size)| size == self.size);
        pieces.find_map(|(start, _)| {
            // SAFETY: any bytes are an address.
            let read = |place| unsafe { peek::<usize>(place) };
            let in_buffer = self.addresses.map(|at| start + at * WORD);
            let resource = read(start + self.resource * WORD)?;
            let in_resource = resource.checked_add(self.address_in_resource * WORD)?;
            let original = read(in_resource).filter(|&address| address != 0)?;
            let agree = in_buffer.iter().all(|&place| read(place) == Some(original));
            agree.then_some(AddressPlaces { in_buffer, in_resource, original })
        })
    }
}

/// A resource starts with its count of references, and has its length shortly after its address.
fn find_in_resource(resource: usize, address: usize, length: usize) -> Option<usize> {
    // SAFETY: any bytes are a count.
    unsafe { peek::<u32>(resource) }.filter(|references| (1..=2).contains(references))?;
    let words = peek_words(resource, MAX_RESOURCE_SIZE);
    let at = words.iter().position(|&word| word == address)?;
    words[at..].iter().take(8).any(|&word| word == length).then_some(at)
}

/// The words that hold one buffer's address.
pub struct AddressPlaces {
    in_buffer: [usize; 2],
    in_resource: usize,
    /// The start of the range that the driver reserved, which stays mapped.
    original: usize,
}

impl AddressPlaces {
    /// # Safety
    /// The buffer is alive, unused so far, and of a known release. The driver may map over as many bytes at
    /// `address` as the buffer needs, until [`Self::restore_resource`].
    pub unsafe fn redirect(&self, address: usize) {
        for place in self.in_buffer.into_iter().chain([self.in_resource]) {
            // SAFETY: the place is a pointer in the live buffer or its resource.
            unsafe { store(place, address) };
        }
    }

    /// Lets the driver unmap its own range rather than ours. It does so when the resource's last reference
    /// goes, which may be long after the buffer. The buffer keeps our address, since that is its key in
    /// the driver's table of addresses.
    ///
    /// # Safety
    /// The buffer is alive, and its next use is its destruction.
    pub unsafe fn restore_resource(&self) {
        // SAFETY: the live buffer keeps its resource alive.
        unsafe { store(self.in_resource, self.original) };
    }
}

/// Atomic, because the queue's thread may look at a resource that earlier work left bound.
///
/// # Safety
/// `place` is the address of a live pointer.
unsafe fn store(place: usize, value: usize) {
    // SAFETY: a pointer is aligned and writable.
    unsafe { AtomicUsize::from_ptr(place as *mut usize) }.store(value, Relaxed);
}

#[cfg(test)]
mod tests {
    use super::*;
    use ash::vk;

    const ADDRESS: usize = 0x7000;
    const LENGTH: usize = 0x3000;

    fn object(words: [usize; 3]) -> ObjectMemory {
        let memory = ObjectMemory::default();
        let callbacks = memory.callbacks();
        let (allocate, scope) =
            (callbacks.pfn_allocation.unwrap(), vk::SystemAllocationScope::OBJECT);
        // SAFETY: the piece is as large as the words.
        unsafe {
            allocate(callbacks.p_user_data, 3 * WORD, WORD, scope).cast::<[usize; 3]>().write(words)
        };
        memory
    }

    #[test]
    fn a_buffer_of_another_shape_is_left_alone() {
        let at = |resource: &Vec<usize>| resource.as_ptr().expose_provenance();
        let [resource, without_length, unreferenced] =
            [[2, ADDRESS, LENGTH], [2, ADDRESS, 0], [0, ADDRESS, LENGTH]]
                .map(|start| [&start[..], &[0; MAX_RESOURCE_SIZE / WORD]].concat());
        let discover = |words| BufferShape::discover(&object(words), ADDRESS, LENGTH);
        assert!(discover([ADDRESS, 8, 0]).is_none());
        assert!(discover([ADDRESS, at(&without_length), 0]).is_none());
        assert!(discover([ADDRESS, at(&unreferenced), 0]).is_none());
        assert!(discover([ADDRESS, at(&resource), at(&resource)]).is_none());

        let shape = discover([ADDRESS, at(&resource), 0]).unwrap();
        assert!(shape.locate(&object([ADDRESS, at(&resource), 0])).is_some());
        assert!(shape.locate(&object([ADDRESS + 1, at(&resource), 0])).is_none());
        assert!(shape.locate(&object([ADDRESS, 8, 0])).is_none());
    }
}
