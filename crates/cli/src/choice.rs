//! Options whose values are named by a library, which knows nothing of clap.

use clap::builder::{PossibleValuesParser, TypedValueParser};

/// Parses one of `all` by its name, and lists the names in the help.
pub(crate) fn one_of<T: Copy + Send + Sync + 'static>(
    all: &'static [T],
    name_of: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(all.iter().copied().map(name_of)).try_map(move |name| {
        all.iter().copied().find(|&value| name_of(value) == name).ok_or("unknown name")
    })
}
