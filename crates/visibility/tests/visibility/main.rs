//! Every query against brute force, on each kind of input.

#[allow(unreachable_pub, reason = "the fuzz targets call these checks too")]
mod checks;
mod contract;
mod inputs;
mod parts;

/// One test for each check on each kind of input, named like `grids::sight`.
macro_rules! check_all {
    ($($module:ident: $inputs:ident),*) => {$(
        mod $module {
            check_all!($inputs =>
                locations: check_locations,
                sight: check_sight,
                ray_index: check_ray_index,
                visible_vertices: check_visible_vertices,
                regions: check_regions,
                ranges: check_ranges,
                cones: check_cones,
                rounded_regions: check_rounded_regions,
                paths: check_paths,
                diameter: check_diameter,
                guards: check_guards
            );
        }
    )*};
    ($inputs:ident => $($test:ident: $check:ident),*) => {$(
        #[test]
        fn $test() {
            crate::inputs::run(&crate::inputs::$inputs, crate::checks::Case::$check);
        }
    )*};
}

check_all!(grids: GRIDS, families: FAMILIES, scaled: SCALED, shifted: SHIFTED, blurred: BLURRED, rotated: ROTATED);
