//! A triangulation of points against its definition. The fuzz targets share this.

use std::cmp::Ordering;

use polyhew_testkit::{check_subdivision, in_circle, orientation};
use polyhew_triangulate::{Delaunay, Voronoi};

use crate::diagram::check_diagram;

type Xy = [f64; 2];

pub(crate) fn check(points: &[Xy]) {
    let delaunay = Delaunay::new(points).unwrap();
    let point = |index: u32| points[index as usize];
    let is_first = |&index: &u32| !points[..index as usize].contains(&point(index));
    let sites = Vec::from_iter((0..points.len() as u32).filter(is_first));
    let (triangles, hull) = (delaunay.triangles(), delaunay.hull());
    assert!(hull.iter().chain(triangles.as_flattened()).all(is_first), "{points:?}");
    if triangles.is_empty() {
        let is_in_line = |it: &[u32]| orientation(point(it[0]), point(it[1]), point(it[2])).is_eq();
        assert!(hull.len() == sites.len() && hull.windows(3).all(is_in_line), "{points:?}");
        assert!(hull.is_sorted_by(|&a, &b| point(a) < point(b)), "{points:?}");
    } else {
        check_tiling(points, &delaunay);
    }
    check_diagram(points, &sites, &Voronoi::new(points).unwrap(), Ordering::Greater);
}

fn check_tiling(points: &[Xy], delaunay: &Delaunay) {
    let ring = Vec::from_iter(delaunay.hull().iter().map(|&index| points[index as usize]));
    let corner = |at: usize| ring[at % ring.len()];
    assert!(
        (0..ring.len()).all(|at| orientation(corner(at), corner(at + 1), corner(at + 2)).is_ge())
    );
    let triangles = delaunay.triangles();
    let indices = Vec::from_iter(triangles.as_flattened().iter().map(|it| it + ring.len() as u32));
    assert_eq!(check_subdivision(&ring, &[], points, &[], &indices), Ok(()), "{points:?}");
    let mut open = 0;
    for (own, corners) in triangles.iter().enumerate() {
        let [a, b, c] = corners.map(|index| points[index as usize]);
        for (side, neighbour) in delaunay.neighbours(own).into_iter().enumerate() {
            open += usize::from(neighbour.is_none());
            let Some(other) = neighbour else { continue };
            let ends = [corners[side], corners[(side + 1) % 3]];
            assert!(other != own && ends.iter().all(|end| triangles[other].contains(end)));
            let is_clear = |&index: &u32| in_circle(a, b, c, points[index as usize]).is_le();
            assert!(triangles[other].iter().all(is_clear), "{points:?}");
        }
    }
    assert_eq!(open, ring.len(), "{points:?}");
}
