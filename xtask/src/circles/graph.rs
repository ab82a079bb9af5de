//! Finds the circles of a directed graph.

use std::collections::BTreeSet;

/// Each largest set of nodes that all lead to each other. No edge may lead from a node to itself.
pub fn circles<Node: Copy + Ord>(edges: &[(Node, Node)]) -> BTreeSet<BTreeSet<Node>> {
    let reversed: Vec<_> = edges.iter().map(|&(from, to)| (to, from)).collect();
    let nodes: BTreeSet<Node> = edges.iter().map(|&(from, _)| from).collect();
    (nodes.into_iter())
        .map(|node| &reachable(edges, node) & &reachable(&reversed, node))
        .filter(|circle| !circle.is_empty())
        .collect()
}

/// Holds `start` only if a way leads back to it.
fn reachable<Node: Copy + Ord>(edges: &[(Node, Node)], start: Node) -> BTreeSet<Node> {
    let (mut seen, mut waiting) = (BTreeSet::new(), vec![start]);
    while let Some(node) = waiting.pop() {
        for &(from, to) in edges {
            if from == node && seen.insert(to) {
                waiting.push(to);
            }
        }
    }
    seen
}
