//! Values, from the arguments or streamed from a file: bytes, lines, records, cells.

mod batch;
mod cell;
mod column_style;
mod decode;
mod header;
mod lines;
mod reading;
mod record;
mod sample;
mod stream;
mod table;
mod values;

pub use batch::{Batch, Entry};
pub use cell::{Expected, is_meant_as_number, quoted};
pub use reading::{Reading, Value};
pub use stream::{Request, Stream};
pub use values::{Values, heed, introduce};
