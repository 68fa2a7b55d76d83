//! What the user has said about a file. Whatever is left unsaid is worked out from its start.

use mediant::syntax::Separators;

use super::cell::Expected;
use super::record::Separator;

#[derive(Clone)]
pub struct Request {
    pub expected: Expected,
    /// A name, or a number from 1.
    pub column: Option<String>,
    pub separators: Option<Separators>,
    pub delimiter: Option<Separator>,
    /// The line of the header, from 1, or 0 for none.
    pub header_row: Option<usize>,
    /// Whether a line that starts with `#` may be a comment.
    pub has_comments: bool,
    /// Whether the table is to be written back.
    pub is_copied: bool,
}

impl Request {
    /// What a number may look like where no comma is known to separate cells.
    pub fn unsplit(&self) -> Separators {
        self.separators.unwrap_or(Separators::NoCommas)
    }
}
