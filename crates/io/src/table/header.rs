//! What the names in a header say about the columns.

use std::collections::HashSet;

use crate::error::quoted;

const GEOMETRY: &[&str] = &[
    "wkt",
    "ewkt",
    "wkb",
    "ewkb",
    "geometry",
    "geom",
    "the_geom",
    "wkb_geometry",
    "st_astext",
    "st_asewkt",
    "geojson",
    ".geo",
];
/// The names of each axis. Those of an earlier set win.
const AXES: [[&[&str]; 2]; 3] = [
    [&["x"], &["y"]],
    [&["easting", "east"], &["northing", "north"]],
    [&["lon", "lng", "long", "longitude"], &["lat", "latitude"]],
];
const POLYGON: &[&str] = &["polygon", "polygon_id", "shape", "shape_id", "shapeid", "feature"];
const RING: &[&str] = &["ring", "ring_id"];
const ID: &[&str] = &["id", "fid", "name"];

/// The names of a table's columns. There may be none.
#[derive(Debug, Default)]
pub(super) struct Header {
    pub(super) names: Vec<String>,
}

impl Header {
    /// The columns with a name such as `wkt` or `geom`.
    pub(super) fn geometries(&self) -> Vec<usize> {
        self.columns(|name| GEOMETRY.contains(&name))
    }

    /// The columns of x and y, by names such as `X`, `x_m`, `POINT_X` or `Longitude (°)`.
    pub(super) fn axes(&self) -> Result<Option<[usize; 2]>, String> {
        for words in AXES {
            match words.map(|words| self.axis(words)) {
                [xs, ys] if xs.is_empty() || ys.is_empty() || xs == ys => {}
                [xs, ys] => return Ok(Some([self.only(&xs, "x")?, self.only(&ys, "y")?])),
            }
        }
        Ok(None)
    }

    pub(super) fn z(&self) -> Option<usize> {
        self.axis(&["z"]).first().copied()
    }

    pub(super) fn polygon(&self) -> Option<usize> {
        self.first_named(POLYGON)
    }

    pub(super) fn ring(&self) -> Option<usize> {
        self.first_named(RING)
    }

    /// A column that may tell polygons apart, or else vertices.
    pub(super) fn label(&self) -> Option<usize> {
        self.first_named(ID)
    }

    pub(super) fn id(&self) -> Option<usize> {
        self.first_named(&["id"])
    }

    /// Whether the names tell where the geometry is, even if not without doubt.
    pub(super) fn is_telling(&self) -> bool {
        !self.geometries().is_empty() || self.axes() != Ok(None)
    }

    /// The one column among `columns`, of which there is at least one.
    pub(super) fn only(&self, columns: &[usize], role: &str) -> Result<usize, String> {
        let [first, second, ..] = *columns else { return Ok(columns[0]) };
        let [first, second] = [first, second].map(|column| match self.names.get(column) {
            Some(name) => quoted(name),
            None => (column + 1).to_string(),
        });
        Err(format!("the table is ambiguous: columns {first} and {second} could both be {role}"))
    }

    /// A distinct property name for each column.
    pub(super) fn keys(&self) -> Vec<String> {
        let mut seen = HashSet::new();
        let key = |(column, name): (usize, &String)| {
            let mut key = if name.is_empty() { unnamed(column) } else { name.clone() };
            while !seen.insert(key.clone()) {
                key += &format!("_{}", column + 1);
            }
            key
        };
        self.names.iter().enumerate().map(key).collect()
    }

    /// The columns named exactly by one of the words, or else those whose name contains one.
    fn axis(&self, words: &[&str]) -> Vec<usize> {
        let exact = self.columns(|name| words.contains(&name));
        let has_word = |name: &str| words_of(name).any(|word| words.contains(&word));
        if exact.is_empty() { self.columns(has_word) } else { exact }
    }

    fn first_named(&self, names: &[&str]) -> Option<usize> {
        names.iter().find_map(|&wanted| self.columns(|name| name == wanted).first().copied())
    }

    fn columns(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<usize> {
        let is_wanted = |&column: &usize| is_wanted(&self.names[column].trim().to_lowercase());
        (0..self.names.len()).filter(is_wanted).collect()
    }
}

/// The axis that a name such as `from_x`, `Y2` or `lat` speaks of.
pub(super) fn axis_of(name: &str) -> Option<usize> {
    let axis = |word| AXES.iter().find_map(|set| set.iter().position(|all| all.contains(&word)));
    words_of(&name.to_lowercase()).find_map(axis)
}

fn words_of(name: &str) -> impl Iterator<Item = &str> {
    name.split(|c: char| !c.is_alphabetic())
}

/// The property name of a column without one.
pub(super) fn unnamed(column: usize) -> String {
    format!("field_{}", column + 1)
}
