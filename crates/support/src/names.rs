//! The names of choices, such as algorithms and formats, which all crates read and write alike.

/// Gives an enum `ALL`, `name`, `Display` and `FromStr` from one list, which must be complete.
///
/// The error is the `UnknownName` at the calling crate's root.
#[allow(clippy::crate_in_macro_def, reason = "the error type is public, so it lives above")]
#[doc(hidden)]
#[macro_export]
macro_rules! __names {
    ($type:ident, $noun:literal, { $first:ident => $first_name:literal $(, $(#[$gate:meta])* $variant:ident => $name:literal)* $(,)? }) => {
        impl $type {
            #[doc = concat!("Every ", $noun, ".")]
            pub const ALL: &[Self] = &[Self::$first $(, $(#[$gate])* Self::$variant)*];

            /// The name that `Display` writes and `FromStr` reads.
            pub const fn name(self) -> &'static str {
                match self {
                    Self::$first => $first_name,
                    $($(#[$gate])* Self::$variant => $name,)*
                }
            }
        }

        impl ::core::fmt::Display for $type {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl ::core::str::FromStr for $type {
            type Err = crate::UnknownName;

            fn from_str(name: &str) -> ::core::result::Result<Self, Self::Err> {
                let choices = concat!($first_name $(, ", ", $name)*);
                let found = Self::ALL.iter().copied().find(|choice| choice.name() == name);
                found.ok_or_else(|| crate::UnknownName::new(name, $noun, choices))
            }
        }
    };
}
