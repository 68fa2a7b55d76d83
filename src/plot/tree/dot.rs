//! A tree in Graphviz's DOT language.

use alloc::{format, string::String};

use super::layout::{Entry, Layout};

const NODE_HIGHLIGHT: &str = " [shape=box, style=rounded, color=\"#d55e00\", penwidth=2]";
const EDGE_HIGHLIGHT: &str = "color=\"#d55e00\", penwidth=3";

pub(super) fn write(Layout { entries, open_end, .. }: &Layout) -> String {
    let name = |entry: &Entry| format!("\"{}/{}\"", entry.value.numer(), entry.value.denom());
    let mut dot = String::from(
        "digraph stern_brocot {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
    );
    for entry in entries {
        dot += &format!(
            "  {}{};\n",
            name(entry),
            if entry.is_highlighted { NODE_HIGHLIGHT } else { "" }
        );
        let style = match &entry.fold {
            Some(run) => format!(" [{EDGE_HIGHLIGHT}, style=dashed, label=\" {run}\"]"),
            None if entry.is_highlighted => format!(" [{EDGE_HIGHLIGHT}]"),
            None => String::new(),
        };
        if let Some(parent) = entry.parent {
            dot += &format!("  {} -> {}{style};\n", name(&entries[parent]), name(entry));
        }
    }
    if let &Some(last) = open_end {
        dot += &format!("  {} -> \"…\" [{EDGE_HIGHLIGHT}, style=dashed];\n", name(&entries[last]));
    }
    dot + "}\n"
}
