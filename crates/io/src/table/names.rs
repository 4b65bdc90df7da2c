//! What the names in a header say about the columns. Each list is of words with spaces between.

pub(super) const GEOMETRY: &str =
    "wkt ewkt wkb ewkb geometry geom the_geom wkb_geometry st_astext st_asewkt geojson .geo";
pub(super) const POLYGON: &str = "polygon polygon_id shape shape_id shapeid feature";
pub(super) const RING: &str = "ring ring_id";
/// Words for a ring that may be a hole or a further part.
pub(super) const PART: &str = "ring hole part piece group subgroup subid";
/// Those of R's sf. The highest numbers its features, and the others their parts and rings.
pub(super) const LEVELS: &str = "l3 l2 l1";
/// Words for what numbers or names things.
const KEY: &str = "id fid gid oid objectid geoid index unnamed name no nr num number point pt punkt \
                   vertex polygon poly parcel plot lot building";

/// The names of x and of y in each system. Those from [`VAGUE`] on often mean something else.
const SYSTEMS: [[&str; 2]; 8] = [
    ["x", "y"],
    ["easting east", "northing north"],
    ["lon lng long longitude", "lat latitude"],
    ["rechtswert rechts ostwert ost", "hochwert hoch nordwert nord"],
    ["este est leste", "norte nord"],
    ["longitud longitudine längengrad laengengrad", "latitud latitudine breitengrad"],
    ["länge laenge", "breite"],
    ["e rw", "n hw"],
];
const VAGUE: usize = 6;
const START: &str = "from start source src origin orig begin pickup";
const GOAL: &str = "to end goal target dest destination dst dropoff";
/// What else is written in one word with an axis.
const AFFIX: &str =
    "coord coords coordinate koord koordinate pos point vertex utm gps decimal deg dd";

fn has(list: &str, word: &str) -> bool {
    list.split(' ').any(|it| it == word)
}

/// The words of a name in lower case, also where only a capital parts them. Prose has none.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut follows_lower) = (String::new(), false);
    for c in name.chars().take_while(|_| name.len() <= 100) {
        if !c.is_alphabetic() || (follows_lower && c.is_uppercase()) {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase().filter(|_| c.is_alphabetic()));
        follows_lower = c.is_lowercase();
    }
    spaced.split_whitespace().map(String::from).collect()
}

/// Whether a word is in the `list`, once any of the `affixes` is taken off its start or its end.
fn is_affixed(word: &str, list: &str, affixes: &[&str]) -> bool {
    let rests = list.split(' ').flat_map(|it| [word.strip_prefix(it), word.strip_suffix(it)]);
    rests.flatten().any(|rest| rest.is_empty() || affixes.iter().any(|it| has(it, rest)))
}

/// The columns whose whole names are in the `list`, in its order.
pub(super) fn exactly(names: &[String], list: &str) -> Vec<usize> {
    let columns = |word| (0..names.len()).filter(move |&it| names[it].eq_ignore_ascii_case(word));
    list.split(' ').flat_map(columns).collect()
}

/// Whether a name has a word of the `list`, as `x_m` and `xcoord` have `x`.
pub(super) fn mentions(name: &str, list: &str) -> bool {
    has_any(&words(name), list)
}

fn has_any(words: &[String], list: &str) -> bool {
    words.iter().any(|word| is_affixed(word, list, &[AFFIX, START, GOAL]))
}

/// Whether a name such as `parcel_id` or `Point` says that its column numbers or names things.
pub(super) fn is_key(name: &str) -> bool {
    words(name).last().is_some_and(|last| has(KEY, last))
}

/// Whether a name clearly speaks of x, which is axis 0, or of y.
pub(super) fn is_axis(name: &str, axis: usize) -> bool {
    SYSTEMS[..VAGUE].iter().any(|system| mentions(name, system[axis]))
}

/// The columns of x and those of y, for each system that has enough for this many points. Whole
/// names go before mentions, and clear systems before vague ones. Starts come before goals.
pub(super) fn axes(names: &[String], points: usize) -> Vec<[Vec<usize>; 2]> {
    let (mut found, words) = (Vec::new(), Vec::from_iter(names.iter().map(|name| words(name))));
    for (rank, system) in SYSTEMS.iter().enumerate() {
        let fits = |words: &[String], axis: usize| {
            let is_aside =
                |word: &&String| ["m ft", AFFIX, START, GOAL].iter().any(|it| has(it, word));
            // A name such as `lat/lon` is of neither axis.
            has_any(words, system[axis])
                && !has_any(words, system[1 - axis])
                && (rank < VAGUE || words.iter().filter(|it| !is_aside(it)).count() == 1)
        };
        let pair = [0, 1].map(|axis| {
            let mut columns = exactly(names, system[axis]);
            if columns.len() < points {
                columns = Vec::from_iter((0..names.len()).filter(|&it| fits(&words[it], axis)));
            }
            columns
                .sort_by_cached_key(|&column| (travel_order(&names[column], system[axis]), column));
            columns
        });
        let is_outranked = rank >= VAGUE && !found.is_empty();
        if pair.iter().all(|it| it.len() >= points) && !is_outranked && !found.contains(&pair) {
            found.push(pair);
        }
    }
    found
}

/// What sorts `from_x` before `to_x`, and `x1` before `x2`.
fn travel_order(name: &str, axis: &str) -> (i8, u32) {
    let is = |end| i8::from(words(name).iter().any(|word| is_affixed(word, end, &[axis])));
    (is(GOAL) - is(START), name.trim_matches(|c: char| !c.is_ascii_digit()).parse().unwrap_or(0))
}
