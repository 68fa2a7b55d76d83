//! Values, from the arguments or streamed from a file: bytes, lines, records, cells.

mod aligned;
mod batch;
mod by_name;
mod by_number;
mod cell;
mod column_style;
mod copier;
mod decode;
mod hashed_rows;
mod headings;
mod later_table;
mod lines;
mod reading;
mod record;
mod repeated_header;
mod request;
mod row_names;
mod sample;
mod stream;
mod survey;
mod table;
mod units;
mod values;

pub use batch::{Batch, Entry};
pub use cell::{Expected, is_meant_as_number};
pub use reading::{Reading, Value, option_for};
pub use record::Separator;
pub use request::Request;
pub use stream::Stream;
pub use values::{Values, introduce, quiet_value, read_with_notes, report_remark};
