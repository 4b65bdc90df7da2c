//! A random order that is the same every time.

/// Fisher and Yates's shuffle, on a linear congruential generator with a fixed seed.
pub(crate) fn shuffle<T>(items: &mut [T]) {
    let mut state = 0x9e37_79b9_7f4a_7c15_u64;
    for last in 1..items.len() {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        items.swap(last, (((state >> 32) * (last as u64 + 1)) >> 32) as usize);
    }
}
