//! Any text parses as a path or fails cleanly, and the path survives a trip through its node.

#![no_main]

use libfuzzer_sys::fuzz_target;
use mediant::ContinuedFraction;
use mediant::stern_brocot::{Node, Path};

fuzz_target!(|text: &str| {
    let Ok(path) = text.parse::<Path>() else { return };
    let node = Node::from(&path);
    assert_eq!(node.value(), path.to_rational());
    assert_eq!(node.path(), path);
    assert_eq!(path.to_string().parse().as_ref(), Ok(&path));
    assert_eq!(Path::try_from(&ContinuedFraction::from(&path)).as_ref(), Ok(&path));
    if let Some(parent) = node.parent() {
        assert_eq!(node.ancestor(path.depth() - 1u8).as_ref(), Some(&parent));
        assert_eq!(node.lowest_common_ancestor(&parent), parent);
    }
    if path.depth() < 10_000u32.into() {
        assert_eq!(Node::from_index(node.index().unwrap()), Ok(node));
    }
});
