//! The colours of each theme.

/// A set of colours for a [`Figure`](super::Figure).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Theme {
    /// Colours on white, chosen so that colour-blind readers can tell them apart.
    #[default]
    Light,
    /// Lighter shades of the same colours, on near black.
    Dark,
    /// Black and grey on white. Series differ in their dashes and markers.
    Print,
}

impl Theme {
    pub(super) fn paper(self) -> [u8; 3] {
        match self {
            Self::Light | Self::Print => [0xff; 3],
            Self::Dark => [0x17, 0x19, 0x1e],
        }
    }

    pub(super) fn ink(self) -> [u8; 3] {
        match self {
            Self::Light => [0x22; 3],
            Self::Dark => [0xe8; 3],
            Self::Print => [0; 3],
        }
    }

    pub(super) fn palette(self) -> &'static [[u8; 3]] {
        match self {
            // Okabe and Ito's palette, less its yellow, which is too pale for text.
            Self::Light => &[
                [0x00, 0x72, 0xb2],
                [0xd5, 0x5e, 0x00],
                [0x00, 0x9e, 0x73],
                [0xcc, 0x79, 0xa7],
                [0x00, 0x00, 0x00],
                [0xe6, 0x9f, 0x00],
            ],
            Self::Dark => &[
                [0x56, 0xb4, 0xe9],
                [0xff, 0x92, 0x4a],
                [0x34, 0xcf, 0xa0],
                [0xe8, 0x9c, 0xc6],
                [0xf4, 0xf4, 0xf4],
                [0xf0, 0xe4, 0x42],
            ],
            Self::Print => &[[0; 3]],
        }
    }
}
