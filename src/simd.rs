//! Choosing a vector back end, and what all vector code shares.
//!
//! Our proofs need a fused multiply-add, so only back ends that have one are offered. They are
//! found at run time with `std`, and at compile time without.

#![cfg_attr(
    not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")),
    allow(unused, reason = "there is no back end to run a kernel")
)]

use fearless_simd::{Level, Simd};

/// Adding this to a number below 2⁵¹ rounds it to an integer, left in the low bits.
pub(crate) const ROUNDER: f64 = (3u64 << 51) as f64;

/// Work that is written once for every back end.
pub(crate) trait Kernel {
    type Output;

    /// Must be `#[inline(always)]`, so that it is compiled for the back end's instructions.
    fn run<S: Simd>(self, simd: S) -> Self::Output;
}

/// Proof that the processor has a set of instructions.
#[derive(Clone, Copy, Debug)]
pub(crate) enum BackEnd {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    #[cfg(not(disable_dispatch_avx512))] // fearless_simd's own switch
    Avx512(fearless_simd::Avx512),
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    Avx2(fearless_simd::Avx2),
    #[cfg(target_arch = "aarch64")]
    Neon(fearless_simd::Neon),
}

impl BackEnd {
    /// Those that this processor has, widest first.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let level = level();
        let found: [Option<Self>; _] = [
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            #[cfg(not(disable_dispatch_avx512))]
            level.as_avx512().map(Self::Avx512),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            level.as_avx2().map(Self::Avx2),
            #[cfg(target_arch = "aarch64")]
            level.as_neon().map(Self::Neon),
        ];
        found.into_iter().flatten()
    }

    pub(crate) fn run<K: Kernel>(self, kernel: K) -> K::Output {
        match self {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            #[cfg(not(disable_dispatch_avx512))]
            Self::Avx512(simd) => run(simd, kernel),
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Self::Avx2(simd) => run(simd, kernel),
            #[cfg(target_arch = "aarch64")]
            Self::Neon(simd) => run(simd, kernel),
        }
    }
}

/// Runs a kernel whose vectors have just four lanes, and so gain nothing from a wider back end.
/// Returns `None` where there is none.
pub(crate) fn run_on_four_lanes<K: Kernel>(kernel: K) -> Option<K::Output> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    return Some(run(level().as_avx2()?, kernel));
    #[cfg(target_arch = "aarch64")]
    return Some(run(level().as_neon()?, kernel));
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64")))]
    return None;
}

fn level() -> Level {
    Level::try_detect().unwrap_or(Level::baseline())
}

fn run<S: Simd, K: Kernel>(simd: S, kernel: K) -> K::Output {
    simd.vectorize(
        #[inline(always)]
        || kernel.run(simd),
    )
}
