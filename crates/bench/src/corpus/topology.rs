//! The polygons of a quantised TopoJSON file.

use serde_json::{Value, from_value};

use crate::{Outline, Result};

/// Those of one object, which is a collection.
pub(crate) fn polygons(json: &[u8], object: &str) -> Result<Vec<Outline>> {
    let mut topology: Value = serde_json::from_slice(json)?;
    let [scale, shift] =
        ["scale", "translate"].map(|key| from_value(topology["transform"][key].take()));
    let (scale, shift): ([f64; 2], [f64; 2]) = (scale?, shift?);
    // Each point of an arc is a step from the one before.
    let mut arcs: Vec<Vec<[f64; 2]>> = from_value(topology["arcs"].take())?;
    for arc in &mut arcs {
        let mut sum = [0.0; 2];
        for point in arc {
            sum = [sum[0] + point[0], sum[1] + point[1]];
            *point = [0, 1].map(|axis| sum[axis] * scale[axis] + shift[axis]);
        }
    }
    // A negative number is the complement of an arc that runs backward. Each arc starts where the last ends.
    let ring = |numbers: Vec<isize>| {
        let arc = |number: isize| match usize::try_from(number) {
            Ok(forward) => arcs[forward][1..].to_vec(),
            Err(_) => arcs[!number as usize].iter().rev().skip(1).copied().collect(),
        };
        numbers.into_iter().flat_map(arc).collect()
    };
    let mut polygons: Vec<Vec<Vec<isize>>> = Vec::new();
    for geometry in
        topology["objects"][object]["geometries"].as_array().ok_or("no such collection")?
    {
        match geometry["type"].as_str() {
            Some("Polygon") => polygons.push(from_value(geometry["arcs"].clone())?),
            Some("MultiPolygon") => polygons.append(&mut from_value(geometry["arcs"].clone())?),
            _ => {}
        }
    }
    Ok(polygons.into_iter().map(|rings| rings.into_iter().map(ring).collect()).collect())
}
