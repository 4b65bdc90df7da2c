//! Exact, fast triangulation of polygons with holes.
