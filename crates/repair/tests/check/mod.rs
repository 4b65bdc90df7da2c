//! The contract of repair. The fuzz target shares it.

mod nesting;

use polyhew_repair::{FillRule, Method, Options, Point, repair};
use polyhew_testkit::region::{check_parts, depth, probes, rings_of};
use polyhew_testkit::{is_valid, winding_number};

use self::nesting::Nesting;

/// Panics unless each rule and method repairs the rings rightly.
pub(crate) fn check_repair(points: &[[f64; 2]], starts: &[u32]) {
    for &rule in FillRule::ALL {
        Method::ALL.iter().for_each(|&method| check_one(points, starts, rule, method));
    }
}

fn check_one(points: &[[f64; 2]], starts: &[u32], rule: FillRule, method: Method) {
    let case = || format!("{rule:?} {method:?} {points:?} {starts:?}");
    let repaired = repair(points, starts, Options::new(rule).method(method))
        .unwrap_or_else(|error| panic!("{error}: {}", case()));
    let all = [Point::from_arrays(points), &repaired.added_points()].concat();
    let is_changed =
        !repaired.iter().map(|it| (it.coordinates(), it.hole_starts())).eq([(points, starts)]);
    let is_first =
        |&index: &u32| !all[..(index as usize).min(points.len())].contains(&all[index as usize]);
    for part in repaired.parts() {
        let named = part.indices().iter().map(|&index| &all[index as usize]);
        assert!(named.eq(part.polygon().points()), "{}", case());
        let mut given = part.indices().iter().filter(|&&index| (index as usize) < points.len());
        assert!(!is_changed || given.all(is_first), "{}", case());
    }
    let polygons = repaired.parts().iter().map(|part| part.polygon());
    let parts = Vec::from_iter(polygons.map(|it| (it.coordinates(), it.hole_starts())));
    assert_eq!(check_parts(&parts), Ok(()), "{}", case());
    if rule == FillRule::EvenOdd {
        assert_eq!(is_changed, !is_valid(points, starts), "{}", case());
    }
    let fills = |winding: i32| match rule {
        FillRule::EvenOdd => winding % 2 != 0,
        FillRule::NonZero => winding != 0,
        _ => winding > 0,
    };
    let nesting = Nesting::of(points, starts).filter(|_| rule != FillRule::Positive);
    for probe in probes(points, 40) {
        let windings = rings_of((points, starts)).map(|ring| winding_number(ring, &[], probe));
        let Some(windings) = windings.collect::<Option<Vec<_>>>() else { continue };
        let is_in = Vec::from_iter(windings.iter().copied().map(fills));
        let is_filled = match (method, &nesting) {
            (Method::Winding, _) => fills(windings.iter().sum()),
            (Method::Nesting, Some(nesting)) => nesting.fills(&is_in),
            (Method::Nesting, None) if is_in[1..].contains(&true) => continue,
            _ => is_in[0] && !is_in[1..].contains(&true),
        };
        assert_eq!(depth(&parts, probe), Some(is_filled.into()), "{probe:?} {}", case());
    }
}
