//! Walking small meshes whose topology is known.

use polyhew_dcel::{Dcel, DcelError, FaceId, VertexId};

#[test]
fn a_grid_of_quads_has_the_grid_as_its_dual() {
    const SIDE: u32 = 5;
    let cells = || (0..SIDE * SIDE).map(|cell| (cell % SIDE, cell / SIDE));
    let vertex = |x, y| y * (SIDE + 1) + x;
    let quad = |(x, y)| [vertex(x, y), vertex(x + 1, y), vertex(x + 1, y + 1), vertex(x, y + 1)];
    let dcel = Dcel::from_faces(36, cells().map(quad)).unwrap();
    for (face, (x, y)) in dcel.faces().zip(cells()) {
        let mut found: Vec<_> = dcel.neighbours(face).map(|(_, other)| other.index()).collect();
        found.sort();
        let beside = cells().enumerate().filter(|(_, (u, v))| x.abs_diff(*u) + y.abs_diff(*v) == 1);
        assert_eq!(found, beside.map(|(cell, _)| cell).collect::<Vec<_>>());
        assert_eq!(dcel.corners(face), quad((x, y)));
    }
}

#[test]
fn faces_may_meet_at_a_vertex_alone() {
    let dcel = Dcel::from_faces(6, [[0, 1, 2], [0, 3, 4]]).unwrap();
    assert_eq!(dcel.outgoing(VertexId::new(0)).count(), 2);
    assert_eq!(dcel.outgoing(VertexId::new(5)).count(), 0);
    assert!(dcel.half_edges().all(|edge| dcel.twin(edge).is_none()));
}

#[test]
fn broken_faces_are_named() {
    let error = |second: &[u32]| Dcel::from_faces(4, [&[0, 1, 2], second]).unwrap_err();
    let face = FaceId::new(1);
    assert_eq!(error(&[0, 2]), DcelError::DegenerateFace(face));
    assert_eq!(error(&[0, 3, 3]), DcelError::DegenerateFace(face));
    assert_eq!(error(&[0, 2, 4]), DcelError::UnknownVertex(face));
    assert!(matches!(error(&[0, 1, 3]), DcelError::RepeatedEdge(_)));
}
