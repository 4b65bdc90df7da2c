//! The nearby job: whether the cost of a local query depends on the size of the polygon.

mod site;

use polyhew_bench::queries::distance;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_generate::Recipe;
use polyhew_predicates::Point;
use polyhew_testkit::check_triangulation;
use polyhew_visibility::{Scene, Scratch};

use self::site::Site;
use crate::Result;
use crate::ladder::{Case, Ladder};
use crate::options::Options;

type Enter = for<'a> fn(&'a Site) -> Runners<'a>;

const COLUMNS: &[(&str, Case, Enter)] = &[
    ("prepare", Case::Polygon, prepare),
    ("locate", Case::Query, locate),
    ("sight", Case::Query, sight),
    ("region", Case::Query, region),
    ("path", Case::Query, |site| path(&site.scene, &site.pairs)),
    ("corner", Case::Query, |site| path(&site.scene, &site.hidden_pairs)),
];

const NOTE: &str = "Nanoseconds a vertex to prepare the scene, then nanoseconds a query; best \
    round. A query starts within d of a random vertex, whose shortest mesh edge has length d. \
    `sight` and `path` end as near that edge's other end, `region` has a range of 2d or the median \
    2d if that is less, and `corner` is a path to a hidden point at the same vertex. Every round \
    asks the same queries, so the cache holds much of what they touch.";

pub(crate) fn run(options: &Options) -> Result<()> {
    let columns = options.choose(COLUMNS, |column| column.0)?;
    let families = options.families("nearby");
    if families.is_empty() {
        return options.nothing_to_measure();
    }
    let headings = columns.iter().map(|&(name, case, _)| (name, case)).collect();
    let mut ladder = Ladder::start("Nearby queries", NOTE, headings);
    for (family, sizes) in families {
        let mut sites = Vec::new();
        for &size in &sizes {
            let polygon = Recipe::new(family, size).generate()?;
            sites.push(Site::new(polygon, if options.quick { 500 } else { 2000 }));
        }
        ladder.climb(family, &sizes, |column, rung| columns[column].2(&sites[rung]), options);
    }
    ladder.finish()
}

fn prepare(Site { polygon, .. }: &Site) -> Runners<'_> {
    let judge = |scene: &Option<Scene>, _| {
        let indices: Vec<u32> = scene.iter().flat_map(|s| s.mesh().triangles()).flatten().collect();
        check_triangulation(polygon.coordinates(), polygon.hole_starts(), &indices)
            .map_or_else(Verdict::Wrong, |()| Verdict::Exact)
    };
    runner(1, None, |scene, _| *scene = Some(Scene::new(polygon)), judge)
}

// No oracle is fast enough for a million vertices, so the queries are checked against each other.

fn locate(Site { scene, views, .. }: &Site) -> Runners<'_> {
    runner(
        views.len(),
        None,
        |found, case| *found = scene.locate(views[case].0).ok(),
        |found, _| Verdict::require(found.is_some(), "the point was not found"),
    )
}

fn sight(Site { scene, pairs, .. }: &Site) -> Runners<'_> {
    runner(
        pairs.len(),
        None,
        |sees, case| *sees = scene.sees(pairs[case][0], pairs[case][1]).ok(),
        |sees, case| {
            let back = scene.sees(pairs[case][1], pairs[case][0]).ok();
            Verdict::require(sees.is_some() && *sees == back, "sight is not mutual")
        },
    )
}

fn region(Site { scene, views, .. }: &Site) -> Runners<'_> {
    runner(
        views.len(),
        (Scratch::new(), Vec::new()),
        |(scratch, ring), case| {
            let (from, range) = views[case];
            scene.visible_region(from, Some(range), scratch).unwrap_or_default().clone_into(ring);
        },
        |(_, ring), case| {
            let (from, range) = views[case];
            let in_range = ring.iter().all(|&point| distance(from, point) <= 1.001 * range);
            Verdict::require(ring.len() >= 3 && in_range, "the region is empty or out of range")
        },
    )
}

fn path<'a>(scene: &'a Scene, pairs: &'a [[Point; 2]]) -> Runners<'a> {
    runner(
        pairs.len(),
        (Scratch::new(), None),
        |(scratch, is_straight), case| {
            let path = scene.shortest_path(pairs[case][0], pairs[case][1], scratch);
            *is_straight = path.ok().map(|path| path.corners().is_empty());
        },
        |(_, is_straight), case| {
            let sees = scene.sees(pairs[case][0], pairs[case][1]).ok();
            Verdict::require(
                sees.is_some() && *is_straight == sees,
                "the path disagrees with sight",
            )
        },
    )
}
