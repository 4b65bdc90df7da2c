//! The parts of a multi-polygon get the results that they get alone, with their indices counted on.

use polyhew_generate::{Family, Recipe};
use polyhew_triangulate::{
    Algorithm, Mesh, MultiPolygon, Polygon, monotone_partition, triangulate,
};

fn inputs() -> [MultiPolygon; 3] {
    let island = |(&family, place): (&Family, u32)| {
        let polygon = Recipe::new(family, 30 + 20 * place as usize).generate().unwrap();
        polygon.transform(|it| [it.x + 1e9 * f64::from(place), it.y]).unwrap()
    };
    let rooms = [0, 4, 8].map(|x| Polygon::rectangle([x, 0], [x + 4, 3 + x]).unwrap());
    let islands = MultiPolygon::new(Family::ALL.iter().zip(0..).map(island));
    [MultiPolygon::default(), MultiPolygon::new(rooms).unwrap(), islands.unwrap()]
}

fn one_by_one(parts: &MultiPolygon, job: impl Fn(&Polygon) -> Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    let (mut all, mut first) = (Vec::new(), 0);
    for part in parts {
        all.extend(job(part).iter().map(|piece| piece.iter().map(|it| first + it).collect()));
        first += part.points().len() as u32;
    }
    all
}

#[test]
fn triangles_and_pieces_are_those_of_each_part() {
    for parts in inputs() {
        assert_eq!(monotone_partition(&parts), one_by_one(&parts, monotone_partition));
        for &algorithm in Algorithm::ALL {
            let alone =
                |part: &_| triangulate(part, algorithm).into_iter().map(Vec::from).collect();
            let (triangles, mesh) = (triangulate(&parts, algorithm), Mesh::new(&parts, algorithm));
            assert_eq!(one_by_one(&parts, alone), triangles);
            assert!(mesh.triangles().eq(triangles) && parts.points().eq(mesh.points().to_vec()));
        }
    }
}

#[test]
fn a_shared_edge_is_boundary_to_both_parts() {
    let rooms = [0, 4].map(|x| Polygon::rectangle([x, 0], [x + 4, 3]).unwrap());
    let mesh = Mesh::new(&MultiPolygon::new(rooms).unwrap(), Algorithm::Auto);
    let dcel = mesh.dcel();
    assert_eq!(dcel.half_edges().filter(|&edge| dcel.twin(edge).is_none()).count(), 8);
}
