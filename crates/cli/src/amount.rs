//! Numbers in options, as people write them.

use polyhew_polygon::MAX_COORDINATE;

/// Parses a count such as `5000` or `1e10`.
pub(crate) fn count(text: &str) -> Result<u64, &'static str> {
    scaled(text, 1).ok_or("expected a count, such as 5000 or 1e10")
}

/// A limit too large to hold is as good as none.
pub(crate) fn saturated(count: u64) -> usize {
    usize::try_from(count).unwrap_or(usize::MAX)
}

/// Parses a size such as `4096`, `200M` or `1.5GiB`, in which units are powers of 1024.
pub(crate) fn bytes(text: &str) -> Result<usize, &'static str> {
    let number = text.trim_end_matches(|c: char| c.is_ascii_alphabetic());
    let unit = match text[number.len()..].to_ascii_lowercase().as_str() {
        "" | "b" => Some(1),
        "k" | "kb" | "kib" => Some(1 << 10),
        "m" | "mb" | "mib" => Some(1 << 20),
        "g" | "gb" | "gib" => Some(1 << 30),
        _ => None,
    };
    unit.and_then(|unit| scaled(number, unit))
        .map(saturated)
        .ok_or("expected a size, such as 4096, 200M or 1.5G")
}

/// Parses a distance.
pub(crate) fn length(text: &str) -> Result<f64, &'static str> {
    let length = text.parse().ok().filter(|&length: &f64| length > 0.0 && length.is_finite());
    length.ok_or("expected a positive, finite number")
}

/// Parses an agent's radius, or another distance that may be zero.
pub(crate) fn radius(text: &str) -> Result<f64, &'static str> {
    let radius = text.parse().ok().filter(|radius| (0.0..=MAX_COORDINATE).contains(radius));
    radius.ok_or("expected a number from 0 to 1e60")
}

/// Parses a direction in degrees.
pub(crate) fn direction(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|it: &f64| it.is_finite()).ok_or("expected a number of degrees")
}

/// Parses the width of a cone.
pub(crate) fn angle(text: &str) -> Result<f64, &'static str> {
    let angle = text.parse().ok().filter(|&angle: &f64| angle > 0.0 && angle <= 360.0);
    angle.ok_or("expected a number of degrees above 0, up to 360")
}

/// Rounds down, and saturates.
fn scaled(number: &str, unit: u32) -> Option<u64> {
    let value: f64 = number.trim().parse().ok()?;
    (value.is_finite() && value >= 0.0).then(|| (value * f64::from(unit)) as u64)
}

#[cfg(test)]
mod tests {
    use super::{bytes, count};

    #[test]
    fn amounts() {
        assert_eq!(["0", "1e10", "1e30"].map(count), [0, 10_000_000_000, u64::MAX].map(Ok));
        let sizes = ["7", "1e3", "2k", "200 MB", "1.5GiB"].map(bytes);
        assert_eq!(sizes, [7, 1000, 2048, 200 << 20, 3 << 29].map(Ok));
        for text in ["", "G", "-1", "nan", "inf", "1,5G", "3 apples", "1é"] {
            assert!(count(text).is_err() && bytes(text).is_err(), "{text}");
        }
    }
}
