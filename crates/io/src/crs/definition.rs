//! Finds what identifies a reference system in its well-known text, of version 1 or 2.

/// An element such as `UNIT["degree",0.0174]`.
#[derive(Clone, Copy)]
pub(super) struct Element<'a> {
    keyword: &'a str,
    /// What stands between its brackets.
    content: &'a str,
}

impl<'a> Element<'a> {
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let (keyword, rest) = text.trim().split_once(['[', '('])?;
        Some(Self { keyword: keyword.trim_end(), content: rest.strip_suffix([']', ')'])? })
    }

    pub(super) fn name(self) -> &'a str {
        self.items().next().unwrap_or_default()
    }

    /// The authority and the code of the whole system. Those of its datum or unit lie deeper.
    pub(super) fn code(self) -> Option<(&'a str, &'a str)> {
        let mut items = self.child(&["AUTHORITY", "ID"])?.items();
        items.next().zip(items.next())
    }

    /// Whether it is longitude and latitude on WGS 84, in degrees from Greenwich.
    pub(super) fn is_wgs84(self) -> bool {
        let meridian = self.child(&["PRIMEM"]).map_or(Some(0.0), |it| it.number(1));
        // Files round the radians in a degree to various lengths.
        let is_degree = |radians: f64| (radians.to_degrees() - 1.0).abs() < 1e-6;
        self.is_geographic()
            && self.child(&["DATUM", "ENSEMBLE"]).is_some_and(Self::is_wgs84_datum)
            && meridian == Some(0.0)
            && self.unit().is_some_and(is_degree)
    }

    pub(super) fn is_wgs84_datum(self) -> bool {
        let name = self.name().to_ascii_uppercase().replace([' ', '_'], "");
        let name = name.trim_start_matches('D').trim_end_matches("ENSEMBLE");
        matches!(name, "WGS84" | "WGS1984" | "WORLDGEODETICSYSTEM1984")
    }

    pub(super) fn is_geographic(self) -> bool {
        let is_cartesian = self.child(&["CS"]).is_some_and(|it| it.name() == "Cartesian");
        self.is(&["GEOGCS", "GEOGCRS", "GEODCRS"]) && !is_cartesian
    }

    /// The system without one for heights, or a transformation, that it is wrapped up with.
    pub(super) fn horizontal(self) -> Option<Self> {
        const WRAPPERS: [&str; 4] = ["COMPD_CS", "COMPOUNDCRS", "BOUNDCRS", "SOURCECRS"];
        let inner = |outer: &Self| outer.items().find_map(Self::parse);
        std::iter::successors(Some(self), inner).take(WRAPPERS.len()).find(|it| !it.is(&WRAPPERS))
    }

    /// The metres or radians in the unit of a system's axes.
    pub(super) fn unit(self) -> Option<f64> {
        let units = ["UNIT", "ANGLEUNIT", "LENGTHUNIT"];
        self.child(&units).or_else(|| self.child(&["AXIS"])?.child(&units))?.number(1)
    }

    pub(super) fn number(self, item: usize) -> Option<f64> {
        self.items().nth(item)?.parse().ok()
    }

    fn is(self, keywords: &[&str]) -> bool {
        keywords.iter().any(|keyword| self.keyword.eq_ignore_ascii_case(keyword))
    }

    pub(super) fn child(self, keywords: &[&str]) -> Option<Self> {
        self.children(keywords).next()
    }

    pub(super) fn children(self, keywords: &[&str]) -> impl Iterator<Item = Self> {
        self.items().skip(1).filter_map(Self::parse).filter(|child| child.is(keywords))
    }

    /// What its own commas separate, without quotes.
    fn items(self) -> impl Iterator<Item = &'a str> {
        let (mut depth, mut is_quoted) = (0_isize, false);
        let separates = move |character| {
            match character {
                '"' => is_quoted = !is_quoted,
                '[' | '(' if !is_quoted => depth += 1,
                ']' | ')' if !is_quoted => depth -= 1,
                _ => {}
            }
            character == ',' && depth == 0 && !is_quoted
        };
        self.content.split(separates).map(|item| item.trim().trim_matches('"'))
    }
}
