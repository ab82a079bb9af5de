//! Decides which object of one capture is which of another.

use std::collections::{HashMap, VecDeque};
use std::hash::Hash;

use vkpin_state::AddressedObject;

/// Indices into the two lists. An object with no partner has `None` for the other.
pub type Pair = (Option<usize>, Option<usize>);

/// Objects pair only with those of the same name, or of none, unless a capture has no names at all.
pub fn pair(a: &[AddressedObject], b: &[AddressedObject]) -> Vec<Pair> {
    let uses_names = [a, b].iter().all(|objects| objects.iter().any(|it| it.name.is_some()));
    let mut groups: HashMap<_, [Vec<usize>; 2]> = HashMap::new();
    for (side, objects) in [a, b].into_iter().enumerate() {
        for (index, object) in objects.iter().enumerate() {
            let name = object.name.as_deref().filter(|_| uses_names);
            groups.entry((object.kind, name)).or_default()[side].push(index);
        }
    }
    let mut matcher = Matcher { a, b, pairs: Vec::new() };
    for ((_, name), group) in groups {
        matcher.align(group, name.is_some());
    }
    matcher.pairs.sort_unstable_by_key(|&(in_a, in_b)| (in_a.or(in_b), in_a.is_some()));
    matcher.pairs
}

struct Matcher<'a> {
    a: &'a [AddressedObject],
    b: &'a [AddressedObject],
    pairs: Vec<Pair>,
}

impl Matcher<'_> {
    /// Pairs the members of one group, by their order of creation and their shapes.
    fn align(&mut self, [mut left, mut right]: [Vec<usize>; 2], has_name: bool) {
        let (a, b) = (self.a, self.b);
        let exact = |object: &AddressedObject| (object.shape, object.size);
        let is_alike = |&(&i, &j): &(&usize, &usize)| exact(&a[i]) == exact(&b[j]);
        // The common start and end first, so that one insertion does not shift what follows it.
        let start = left.iter().zip(&right).take_while(is_alike).count();
        self.pair_up(left.drain(..start), right.drain(..start));
        let end = left.iter().rev().zip(right.iter().rev()).take_while(is_alike).count();
        self.pair_up(left.drain(left.len() - end..), right.drain(right.len() - end..));

        // With as many on each side, a change of size is likelier than an addition and a removal.
        if left.len() != right.len() {
            self.pair_by(&mut left, &mut right, exact);
        }
        self.pair_by(&mut left, &mut right, |object| object.shape);
        if has_name {
            self.pair_by(&mut left, &mut right, |_| ());
        }
        self.pairs.extend(left.into_iter().map(|index| (Some(index), None)));
        self.pairs.extend(right.into_iter().map(|index| (None, Some(index))));
    }

    fn pair_up(&mut self, left: impl Iterator<Item = usize>, right: impl Iterator<Item = usize>) {
        self.pairs.extend(left.map(Some).zip(right.map(Some)));
    }

    /// Pairs those with equal keys, in order, and leaves the others in the lists.
    fn pair_by<K: Hash + Eq>(
        &mut self,
        left: &mut Vec<usize>,
        right: &mut Vec<usize>,
        key: impl Fn(&AddressedObject) -> K,
    ) {
        let mut waiting: HashMap<K, VecDeque<usize>> = HashMap::new();
        for index in right.drain(..) {
            waiting.entry(key(&self.b[index])).or_default().push_back(index);
        }
        left.retain(|&index| {
            let partner = waiting.get_mut(&key(&self.a[index])).and_then(VecDeque::pop_front);
            self.pairs.extend(partner.map(|partner| (Some(index), Some(partner))));
            partner.is_none()
        });
        right.extend(waiting.into_values().flatten());
        right.sort_unstable();
    }
}

#[cfg(test)]
mod tests {
    use ash::vk::ObjectType;
    use vkpin_format::ObjectId;

    use super::*;

    /// From words such as `name:size`; returns words such as `0=1`, `2=` and `=3`.
    fn paired(a: &str, b: &str) -> String {
        let buffer = |word: &str| {
            let (name, size) =
                word.split_once(':').map_or((None, word), |(name, size)| (Some(name.into()), size));
            AddressedObject {
                name,
                ..AddressedObject::new(ObjectType::BUFFER, ObjectId(1), size.parse().unwrap(), 0)
            }
        };
        let [a, b] = [a, b].map(|list| list.split(' ').map(buffer).collect::<Vec<_>>());
        let index = |index: Option<usize>| index.map(|it| it.to_string()).unwrap_or_default();
        pair(&a, &b)
            .into_iter()
            .map(|(i, j)| format!("{}={}", index(i), index(j)))
            .collect::<Vec<_>>()
            .join(" ")
    }

    #[test]
    fn names_outrank_order_and_size() {
        assert_eq!(paired("x:1 y:2 old:3", "y:1 x:2 new:3"), "0=1 1=0 =2 2=");
    }

    #[test]
    fn an_insertion_or_a_new_size_does_not_shift_its_neighbours() {
        assert_eq!(paired("1 2 3", "1 9 2 3"), "0=0 =1 1=2 2=3");
        assert_eq!(paired("1 2 1 5", "7 2 1 6"), "0=0 1=1 2=2 3=3");
        assert_eq!(paired("1 2 3", "8 1 2 3 9"), "=0 0=1 1=2 2=3 =4");
    }

    #[test]
    fn a_capture_without_names_pairs_with_one_that_has_them() {
        assert_eq!(paired("x:1 y:2", "1 2"), "0=0 1=1");
    }
}
