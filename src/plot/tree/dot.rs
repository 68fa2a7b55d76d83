//! A tree in Graphviz's DOT language.

use alloc::{format, string::String};

use super::layout::{Entry, Layout, Mark};
use super::marks::{FAINT_PEN, PATH_COLOR};
use crate::Error;
use crate::plot::color::{Color, INK, PAPER};
use crate::plot::options::Options;
use crate::plot::page::title_lines;
use crate::plot::theme::Theme;

pub(super) fn write(graph_name: &str, layout: &Layout, options: &Options) -> Result<String, Error> {
    let Layout { entries, open_end, faint_edges, .. } = layout;
    let name =
        |index: usize| format!("\"{}/{}\"", entries[index].value.num, entries[index].value.den);
    let path_color = color(PATH_COLOR, options);
    let shape = if options.has_labels { "shape=box, style=rounded, " } else { "" };
    let on_path = format!("{shape}color={path_color}, penwidth=2");
    let along_path = format!("color={path_color}, penwidth=3");

    let mut dot = format!("digraph {graph_name} {{\n  ordering=out;\n{}", defaults(options)?);
    for (index, Entry { parent, fold, mark, .. }) in entries.iter().enumerate() {
        dot += &match mark {
            Mark::Plain => format!("  {};\n", name(index)),
            Mark::OnPath => format!("  {} [{on_path}];\n", name(index)),
            Mark::Convergent => format!("  {} [{on_path}, peripheries=2];\n", name(index)),
        };
        let style = match (fold, mark) {
            (Some(run), _) => format!(" [{along_path}, style=dashed, label=\" {run}\"]"),
            (None, Mark::Plain) => String::new(),
            (None, _) => format!(" [{along_path}]"),
        };
        if let &Some(parent) = parent {
            dot += &format!("  {} -> {}{style};\n", name(parent), name(index));
        }
    }
    for edge in faint_edges {
        // Only the edges to the root may move it.
        let style = format!(
            "style=dashed, color={}, constraint={}",
            color(FAINT_PEN.color, options),
            entries[edge.to].parent.is_none()
        );
        dot += &format!("  {} -> {} [{style}];\n", name(edge.from), name(edge.to));
    }
    if let &Some(last) = open_end {
        dot += &format!("  {} -> \"…\" [{along_path}, style=dashed];\n", name(last));
    }
    Ok(dot + "}\n")
}

/// The statements that apply to the whole graph.
fn defaults(options: &Options) -> Result<String, Error> {
    let shape = if options.has_labels { "plaintext" } else { "point" };
    let mut dot = format!("  node [shape={shape}];\n  edge [arrowhead=none];\n");
    if options.theme == Theme::Dark {
        let ink = color(INK, options);
        dot += &format!("  bgcolor={};\n  fontcolor={ink};\n", color(PAPER, options));
        for kind in ["node", "edge"] {
            dot += &format!("  {kind} [color={ink}, fontcolor={ink}];\n");
        }
    }
    if options.is_transparent {
        dot += "  bgcolor=transparent;\n";
    }
    if let Some(size) = options.size {
        let size = size.checked()?;
        let [width, height] = [size.width, size.height].map(|length| length / size.unit.per_inch());
        dot += &format!("  size=\"{width:.3},{height:.3}!\";\n");
    }
    // Graphviz reads both backslashes and HTML's entities in a label.
    let title = title_lines(options, f64::INFINITY)?.join("\n");
    let title =
        title.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;").replace('\n', "\\n");
    if !title.is_empty() {
        dot += &format!("  labelloc=t;\n  label=\"{title}\";\n");
    }
    Ok(dot)
}

fn color(color: Color, options: &Options) -> String {
    format!("\"{}\"", options.rgba(color).hex())
}
