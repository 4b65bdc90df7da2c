//! Typed indices into a [`Dcel`](crate::Dcel)'s arrays.

macro_rules! handle {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(crate) u32);

        impl $name {
            /// The handle with this number.
            #[inline]
            pub const fn new(number: u32) -> Self {
                Self(number)
            }

            /// The handle's number, for indexing data kept beside the mesh.
            #[inline]
            pub const fn index(self) -> usize {
                self.0 as usize
            }
        }

        impl From<$name> for u32 {
            #[inline]
            fn from(handle: $name) -> Self {
                handle.0
            }
        }
    };
}

handle! {
    /// A vertex, numbered as the caller numbered it.
    VertexId
}

handle! {
    /// One side of an edge, with its face on the left. A face's half-edges have consecutive
    /// numbers.
    HalfEdgeId
}

handle! {
    /// A face, numbered in the order given.
    FaceId
}
