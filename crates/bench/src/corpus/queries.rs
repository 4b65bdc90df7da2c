//! Tables of queries for the game map. Their answers come from code that the product does not share.

use polyhew_bench::queries::Random;
use polyhew_polygon::Polygon;
use polyhew_testkit::{Room, covers};

use crate::distance;
use crate::roadmap::Roadmap;

const QUERIES: usize = 200;

/// The areas seen from vertices, where random viewpoints never lie.
pub(crate) fn views(map: &Polygon) -> String {
    let (room, random) = (Room::new(map.coordinates(), map.hole_starts()), &mut Random::default());
    let row = |_| {
        let &[x, y] = random.pick(map.coordinates());
        format!("{x}\t{y}\t{}\n", room.visible_area([x, y]))
    };
    "x\ty\tarea\n".to_owned() + &String::from_iter((0..QUERIES).map(row))
}

/// The lengths of long paths, whose ends are at least half the map's width apart.
pub(crate) fn paths(map: &Polygon) -> String {
    let (roadmap, bounds, random) = (Roadmap::new(map), map.bounds(), &mut Random::default());
    let mut point = || {
        let [across, up] = [(); 2].map(|()| random.fraction());
        [bounds.min.x + across * bounds.width(), bounds.min.y + up * bounds.height()]
    };
    let is_fit = |&[from, to]: &[[f64; 2]; 2]| {
        distance(from, to) >= bounds.width() / 2.0
            && [from, to].iter().all(|&end| covers(map.coordinates(), map.hole_starts(), end))
    };
    let row = |[from, to]: [[f64; 2]; 2]| {
        let length = roadmap.path_length(from, to);
        format!("{}\t{}\t{}\t{}\t{length}\n", from[0], from[1], to[0], to[1])
    };
    let trips = std::iter::repeat_with(|| [point(), point()]).filter(is_fit).take(QUERIES);
    "x1\ty1\tx2\ty2\tlength\n".to_owned() + &String::from_iter(trips.map(row))
}
