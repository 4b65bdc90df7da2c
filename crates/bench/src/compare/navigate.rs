//! The navigate job: from an outline and obstacles to a path with a radius, against polyanya.
//!
//! A map's holes are its obstacles, and each case moves one of them a little. `build` starts from
//! nothing, as polyanya has to. `move` changes a navigator that has answered before.

use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_bench::results::Subject;
use polyhew_navigate::{NavigateError, Navigator, ObstacleId, Point, Polygon, Route, Scratch};
use polyhew_testkit::region::{clearance, edges_of};

use crate::Result;
use crate::driver::{Driver, Input, rust};
use crate::log::{Log, Per};
use crate::maps::{self, Map};
use crate::options::Options;

/// The radii, in percent of the longer side of the map's box.
const PERCENTS: [f64; 2] = [0.25, 1.0];
const CASES: usize = 8;
/// The segments of half a circle that polyanya has by default. We use 18.
const SEGMENTS: usize = 5;
/// By how much such coarse arcs may change a length.
const COARSE: f64 = 0.02;

struct Level {
    floor: Polygon,
    obstacles: Vec<Polygon>,
    radius: f64,
    /// The ends of each case's path, and its length.
    trips: Vec<([Point; 2], f64)>,
}

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let mut maps = maps::load("paths", "length", options)?;
    maps.retain(|map| map.subject.is_file && map.polygon.hole_starts().len() >= CASES);
    let Some(program) = (!maps.is_empty()).then(|| rust::compile("polyanya")).transpose()? else {
        return Ok(());
    };
    for (map, percent) in maps.iter().flat_map(|map| PERCENTS.map(|percent| (map, percent))) {
        let level = Level::new(map, percent)?;
        let subject = Subject { name: format!("{}, {percent}%", map.subject.name), ..map.subject };
        if level.trips.is_empty() {
            eprintln!("{}: no query has a path", subject.name);
            continue;
        }
        let judge = |reply: &[f64], case: usize| match (reply.first(), level.trips[case].1) {
            (Some(found), length) if (found - length).abs() <= COARSE * length => Verdict::Close,
            (found, length) => maps::judge(found.copied(), length),
        };
        let peer =
            Driver::start(&program, level.input(map))?.into_runners(level.trips.len(), judge);
        let teams = [("build", level.building()), ("move", level.moving()?), ("polyanya", peer)];
        log.race(&subject, Per::Polygon, teams, options.even_effort());
    }
    Ok(())
}

impl Level {
    fn new(map: &Map<2>, percent: f64) -> Result<Self> {
        let rings = map.polygon.rings().map(|ring| Polygon::from_rings([ring]));
        let mut obstacles = rings.collect::<std::result::Result<Vec<_>, _>>()?;
        let (floor, bounds) = (obstacles.remove(0), map.polygon.bounds());
        let radius = bounds.width().max(bounds.height()) * percent / 100.0;
        let mut level = Self { floor, obstacles, radius, trips: Vec::new() };
        // The last set is the random one. Each case takes the next query that has a path.
        let mut queries = map.query_sets.last().into_iter().flat_map(|(_, set)| &set.points);
        for case in 0..CASES {
            let (navigator, scratch) = (level.navigator(case)?.0, &mut Scratch::new());
            let mut trip = |&[from, to]: &[Point; 2]| {
                Some(([from, to], navigator.path(from, to, scratch).ok()?.length()))
            };
            let Some(trip) = queries.find_map(&mut trip) else { break };
            level.trips.push(trip);
        }
        Ok(level)
    }

    fn shift(&self) -> Point {
        Point::new(self.radius, self.radius / 2.0)
    }

    /// The level as it stands in a case.
    fn navigator(&self, case: usize) -> Found<(Navigator, Vec<ObstacleId>)> {
        let mut navigator = Navigator::new([self.floor.clone()], self.radius)?;
        let ids = Vec::from_iter(self.obstacles.iter().map(|it| navigator.add(it.clone())));
        navigator.move_to(ids[case], self.shift())?;
        Ok((navigator, ids))
    }

    fn building(&self) -> Runners<'_> {
        let run = |(scratch, route): &mut (Scratch, _), case: usize| {
            let [from, to] = self.trips[case].0;
            *route = self.navigator(case).and_then(|(it, _)| it.path(from, to, scratch));
        };
        let state = (Scratch::new(), Err(NavigateError::NoRoom));
        runner(self.trips.len(), state, run, |(_, route), case| self.judge(route, case))
    }

    /// Each case also puts back the obstacle that the one before has moved.
    fn moving(&self) -> Found<Runners<'_>> {
        let mut moved = self.trips.len();
        let (mut navigator, ids) = self.navigator(moved % self.obstacles.len())?;
        let run = move |(scratch, route): &mut (Scratch, _), case: usize| {
            let [from, to] = self.trips[case].0;
            let back = navigator.move_to(ids[moved % ids.len()], [0.0, 0.0]);
            let changed = back.and_then(|()| navigator.move_to(ids[case], self.shift()));
            (moved, *route) = (case, changed.and_then(|()| navigator.path(from, to, scratch)));
        };
        let state = (Scratch::new(), Err(NavigateError::NoRoom));
        Ok(runner(self.trips.len(), state, run, |(_, route), case| self.judge(route, case)))
    }

    /// A route must keep its distance from every edge, and be as long as the first one found.
    fn judge(&self, route: &Found<Route>, case: usize) -> Verdict {
        let Ok(route) = route else { return maps::judge(None, self.trips[case].1) };
        let mut edges = Vec::new();
        for (number, polygon) in self.obstacles.iter().chain([&self.floor]).enumerate() {
            let [dx, dy] = if number == case { self.shift().into() } else { [0.0; 2] };
            let own = edges_of((polygon.coordinates(), &[]));
            edges.extend(own.map(|edge| edge.map(|[x, y]| [x + dx, y + dy])));
        }
        let is_clear =
            |leg: &[[f64; 2]]| clearance([leg[0], leg[1]], &edges) > 0.999_999 * self.radius;
        match Point::as_arrays(route.points()).windows(2).all(is_clear) {
            true => maps::judge(Some(route.length()), self.trips[case].1),
            false => Verdict::Wrong("it comes too near a wall".into()),
        }
    }

    fn input(&self, map: &Map<2>) -> Input {
        let ends = Vec::from_iter(self.trips.iter().flat_map(|&(ends, _)| ends));
        let input = Input::default().polygon(&map.polygon).points(&ends).word("build");
        input.word(self.radius).count(SEGMENTS).points(&vec![self.shift(); self.trips.len()])
    }
}

type Found<T> = std::result::Result<T, NavigateError>;
