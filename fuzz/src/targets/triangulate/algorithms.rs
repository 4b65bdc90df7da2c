//! Every triangulator, through every entry point, passes the exact checkers or refuses invalid
//! rings.

use polyhew_io::Rings;
use polyhew_polygon::Polygon;
use polyhew_testkit::{
    check_delaunay, check_monotone, check_partition, check_triangulation, is_valid,
};
use polyhew_triangulate::{Algorithm, Mesh, Triangulator, monotone_partition};

use crate::inputs::NearPolygon;

pub(crate) fn check(near_polygon: &NearPolygon) {
    let rings = near_polygon.rings();
    check_rings(&rings);
    // Small rings without holes have paths of their own.
    for ring in rings.iter().filter(|ring| !rings.hole_starts.is_empty() && ring.len() <= 64) {
        check_rings(&Rings::new(ring.to_vec(), Vec::new()));
    }
}

fn check_rings(rings: &Rings) {
    let outcome =
        if is_valid(&rings.points, &rings.hole_starts) { accept(rings) } else { refuse(rings) };
    if let Err(fault) = outcome {
        panic!("{fault}\n{rings:?}");
    }
}

fn accept(Rings { points, hole_starts, .. }: &Rings) -> Result<(), String> {
    let polygon = Polygon::new(points, hole_starts).map_err(|error| error.to_string())?;
    for &algorithm in Algorithm::ALL {
        let named = |fault: String| format!("{}: {fault}", algorithm.name());
        let checker =
            if algorithm == Algorithm::Delaunay { check_delaunay } else { check_triangulation };
        let mut triangulator = Triangulator::with_algorithm(algorithm);
        let mut indices = Vec::new();
        for entry in [Triangulator::triangulate, Triangulator::triangulate_trusted] {
            entry(&mut triangulator, points, hole_starts, &mut indices)
                .map_err(|error| named(error.to_string()))?;
            checker(points, hole_starts, &indices).map_err(named)?;
        }
        let mesh = Mesh::new(&polygon, algorithm);
        mesh.dcel().check().map_err(|error| named(error.to_string()))?;
        checker(points, hole_starts, &mesh.triangles().flatten().collect::<Vec<_>>())
            .map_err(named)?;
    }
    let pieces = monotone_partition(&polygon);
    pieces.iter().try_for_each(|piece| check_monotone(points, piece))?;
    check_partition(points, hole_starts, &pieces)
}

fn refuse(Rings { points, hole_starts, .. }: &Rings) -> Result<(), String> {
    for &algorithm in Algorithm::ALL {
        let mut triangulator = Triangulator::with_algorithm(algorithm);
        if triangulator.triangulate(points, hole_starts, &mut Vec::new()).is_ok() {
            return Err(format!("{} accepted invalid rings", algorithm.name()));
        }
    }
    Ok(())
}
