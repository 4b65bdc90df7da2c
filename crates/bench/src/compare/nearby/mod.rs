//! The nearby job: whether the cost of a local query depends on the size of the polygon.

mod site;

use polyhew_bench::queries::distance;
use polyhew_bench::race::{Runners, Verdict, runner};
use polyhew_generate::Recipe;
use polyhew_predicates::Point;
use polyhew_visibility::{Scene, Scratch};

use self::site::Site;
use crate::log::{Log, Per};
use crate::options::Options;
use crate::triangulate::judge;
use crate::{Result, field};

type Enter = for<'a> fn(&'a Site) -> Runners<'a>;

/// All but the first are queries.
const ENTRANTS: &[(&str, Enter)] = &[
    ("prepare", prepare),
    ("locate", locate),
    ("sight", sight),
    ("region", region),
    ("path", |site| path(&site.scene, &site.pairs)),
    ("corner", |site| path(&site.scene, &site.hidden_pairs)),
];

pub(crate) fn run(options: &Options, log: &mut Log) -> Result<()> {
    let entrants = options.choose(ENTRANTS, |entrant| entrant.0)?;
    let names: Vec<_> = entrants.iter().map(|entrant| entrant.0).collect();
    for (family, sizes) in options.families("nearby") {
        let mut sites = Vec::new();
        for &size in &sizes {
            let polygon = Recipe::new(family, size).generate()?;
            sites.push(Site::new(polygon, if options.quick { 500 } else { 2000 }));
        }
        let enter = |who: usize, rung: usize| {
            let per = if names[who] == "prepare" { Per::vertex([sizes[rung]]) } else { Per::Query };
            (per, entrants[who].1(&sites[rung]))
        };
        field::climb(family, &sizes, &names, enter, options, log);
    }
    Ok(())
}

fn prepare(Site { polygon, .. }: &Site) -> Runners<'_> {
    let judge = |scene: &Option<Scene>, _| judge::mesh(polygon, scene.as_ref().map(Scene::mesh));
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
            scene
                .visible_region(from, Some(range), scratch)
                .map_or(&[][..], |it| it)
                .clone_into(ring);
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
