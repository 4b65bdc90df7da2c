//! SVG input: any drawing gives well-formed contours, and known ones are read right, with the
//! notices that are due and no others.

use arbitrary::Arbitrary;
use polyhew_io::{FillRule, NoticeKind, ReadOptions, Reader};

use super::any_file::{expand, polygons};
use crate::Input;
use crate::inputs::{GridRings, pick};

/// Curves can take many points, so these are not written and read back.
pub(crate) fn check(input: Input<'_>) {
    let file = [b"<svg>", &expand(input.bytes, SVG_WORDS)[..], b"</svg>"].concat();
    input.show(&String::from_utf8_lossy(&file));
    for rings in polygons(&file) {
        assert!(rings.fill.is_some());
        assert_eq!(rings.iter().count(), rings.hole_starts.len() + 1);
        assert!(rings.iter().all(|contour| contour.len() >= 3));
        let mut members = rings.clips.iter().flat_map(|clip| clip.iter());
        assert!(members.all(
            |it| it.fill.is_some() && it.points.as_flattened().iter().all(|it| it.is_finite())
        ));
    }
    let kinds = notices(&file);
    assert!(kinds.len() < 2 || kinds == [NoticeKind::Guess, NoticeKind::Loss], "{kinds:?}");
    input.check(KnownPath::check);
}

fn notices(file: &[u8]) -> Vec<NoticeKind> {
    let mut reader = Reader::new(file, ReadOptions::default());
    reader.by_ref().map_while(Result::ok).for_each(drop);
    reader.notices().iter().map(|notice| notice.kind).collect()
}

/// A path of straight lines, inside two groups that move it, beside something that is no record.
#[derive(Arbitrary, Debug)]
struct KnownPath {
    is_even_odd: bool,
    is_relative: bool,
    is_closed: bool,
    shift: [i8; 2],
    shear: i8,
    shape: GridRings,
    is_moved_by_css: bool,
    is_outline: bool,
    extra: u8,
}

impl KnownPath {
    fn check(&self) {
        let rings = self.shape.rings();
        if !polyhew_testkit::is_valid(&rings.points, &rings.hole_starts) {
            return;
        }
        let mut path = String::new();
        for ring in rings.iter() {
            path += &format!("M{} {}", ring[0][0], ring[0][1]);
            for (&[from_x, from_y], &[x, y]) in ring.iter().zip(&ring[1..]) {
                let (dx, dy) = (x - from_x, y - from_y);
                path += &if self.is_relative { format!("l{dx},{dy}") } else { format!(" {x} {y}") };
            }
            path += if self.is_closed { "Z" } else { "" };
        }
        let ([dx, dy], shear) = (self.shift.map(f64::from), f64::from(self.shear));
        let (rule, fill) = if self.is_even_odd {
            ("evenodd", FillRule::EvenOdd)
        } else {
            ("nonzero", FillRule::NonZero)
        };
        let shift = if self.is_moved_by_css {
            format!("style='transform: translateX({dx}px) translate(0, {dy}px)'")
        } else {
            format!("transform='translate({dx} {dy})'")
        };
        let is_outline = self.is_outline && self.is_closed;
        let (paint, fill) =
            if is_outline { ("fill='none' stroke='red'", FillRule::EvenOdd) } else { ("", fill) };
        let (extra, shows) = pick(EXTRAS, self.extra);
        let text = format!(
            "<svg>{extra}<g {shift} fill-rule='{rule}'>\
             <g transform='matrix(1 0 {shear} 2 0 0)'><path {paint} d='{path}'/></g></g></svg>"
        );
        let due = [is_outline.then_some(NoticeKind::Guess), shows.then_some(NoticeKind::Loss)];
        assert!(notices(text.as_bytes()).iter().eq(due.iter().flatten()), "{text}");
        let [found] = polygons(text.as_bytes()).try_into().expect(&text);
        let expected = rings.iter().map(|ring| {
            let mut ring =
                Vec::from_iter(ring.iter().map(|[x, y]| [x + shear * y + dx, -2.0 * y - dy]));
            ring.dedup();
            ring.truncate(ring.len() - usize::from(ring.first() == ring.last()));
            ring
        });
        assert!(found.fill == Some(fill) && found.iter().eq(expected), "{found:?} from {text}");
    }
}

/// Elements that give no record, and whether they show in the picture.
const EXTRAS: &[(&str, bool)] = &[
    ("", false),
    ("<rect width='9' height='9' opacity='0' stroke='red'/>", false),
    ("<g fill-opacity='0'><circle r='9'/><text>A</text></g>", false),
    ("<style>rect { fill: #0000 }</style><rect width='9' height='9' filter='blur(1px)'/>", false),
    ("<defs><image href='a.png'/></defs>", false),
    (
        "<style>@media screen { rect:not(.a) { --f: NONE; font: 1px/2 a; fill: var(--f) } }</style><rect width='9' height='9'/>",
        false,
    ),
    ("<style>@media (hover) { path { color: red } } path:hover { display: none }</style>", false),
    ("<clipPath id='c'/><rect width='9' height='9' clip-path='url(#c)'/>", false),
    ("<text>A</text>", true),
    ("<defs><image id='a' href='a.png'/></defs><use href='#a'/>", true),
];

const SVG_WORDS: &[&[u8]] = &[
    b"<g id='a'>",
    b"<g transform='scale(3)rotate(9)'>",
    b"</g>",
    b"<symbol id='b' viewBox='0 0 1 2'>",
    b"</symbol>",
    b"<use href='#a' x='1'/>",
    b"<use href='#b' width='9'/>",
    b"<style>g > path { fill-rule: evenodd }</style>",
    b"<path d='M0 0",
    b"<polygon points='0 0 ",
    b"<circle r='",
    b"<rect width='4' height='3' rx='",
    b"<path d='M0 0H4V3' transform='",
    b"'/>",
    b"c1 2 3 4 5 0",
    b"a2 1 0 1 1 ",
    b"1e12 ",
    b"1e-30 ",
    b"<g fill='none' stroke='url(#p)' marker-mid='url(#a)'>",
    b"<g clip-path='url(#c)' mask='url(#b)'>",
    b"<clipPath id='c'><use href='#a'/></clipPath>",
    b"<clipPath id='c'><rect width='2' height='9'/></clipPath>",
    b"<linearGradient id='p' href='#p'><stop stop-opacity='",
    b"'/></linearGradient>",
    b"<text>A<tspan opacity='0'>B</tspan></text>",
    b"<path d='M0 0H4V3z' style='",
    b"transform:rotate(1turn)translate(",
    b"px,0);",
    b"/*",
    b"<style>",
    b"</style>",
    b"@media (a) {",
    b"@keyframes k { to {",
    b":not(",
    b":nth-child(2n+1)",
    b"[id^=a] ~ * {",
    b"--a:",
    b"var(--a,",
    b"animation:k;",
    b"fill:none!important}",
    b"<g clip-path='url(#c)'>",
    b"<clipPath id='c' clipPathUnits='objectBoundingBox'><circle r='1'/></clipPath>",
    b"<svg width='2' height='1' viewBox='0 0 3 3'>",
    b"</svg>",
    b"<set attributeName='opacity' to='",
];
