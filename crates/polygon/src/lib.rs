//! Polygons with holes, valid by construction.
