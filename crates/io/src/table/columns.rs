//! The columns of a table, as the caller names them.

use std::str::FromStr;

use crate::SyntaxError;
use crate::error::quoted;

/// Which columns of a table hold what. Those that it leaves out are found as usual.
///
/// It is parsed from `ROLE=COLUMN` pairs with commas between them. A column is a name from the
/// header in any letter case, or a number from 1.
///
/// | Role | The column holds |
/// | --- | --- |
/// | `geometry` | WKT, hex WKB or GeoJSON. It goes with no other role |
/// | `x`, `y` | The coordinates of a vertex. Each needs the other |
/// | `z` | Its Z; `none` leaves it out |
/// | `polygon` | A value that changes where a record starts; with `none`, all rows are one |
/// | `ring` | A value that changes where a hole starts; with `none`, a record is one ring |
///
/// `polygon=gap` and `ring=gap` end one at each blank line, and wherever a ring closes.
/// `decimal=point` and `decimal=comma` tell which mark sets off decimals.
///
/// ```
/// use polyhew_io::{ReadOptions, Reader};
///
/// let table = "lot,up,along\nA,0,0\nA,0,4\nA,3,0";
/// let columns = "x=along,y=up,polygon=1".parse()?;
/// let mut reader = Reader::new(table.as_bytes(), ReadOptions::default()).columns(columns);
/// let record = reader.next().unwrap()?;
/// assert_eq!(record.attributes.id(), Some("\"A\""));
/// assert_eq!(record.geometry?.polygons[0].points, [[0.0, 0.0], [4.0, 0.0], [0.0, 3.0]]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Columns {
    pub(super) geometry: Option<Column>,
    /// The x and y of each point in turn, or nothing.
    pub(super) axes: Vec<Column>,
    pub(super) z: Option<Column>,
    pub(super) polygon: Option<Column>,
    pub(super) ring: Option<Column>,
    pub(super) decimal: Option<u8>,
    pub(super) is_for_queries: bool,
    /// As it was given, for advice to build on.
    text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Name(String),
    /// From 0.
    Index(usize),
    None,
    Gap,
}

impl FromStr for Columns {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        Self::parse(text).map_err(|message| SyntaxError::new(0, 0, message))
    }
}

impl Columns {
    fn parse(text: &str) -> Result<Self, String> {
        const ROLES: [&str; 7] = ["geometry", "x", "y", "z", "polygon", "ring", "decimal"];
        let mut given = [None; ROLES.len()];
        for pair in text.split(',') {
            let (role, value) = pair.split_once('=').unwrap_or_default();
            let Some(role) = ROLES.iter().position(|it| it.eq_ignore_ascii_case(role.trim()))
            else {
                let (roles, pair) = (ROLES.join(", "), quoted(pair));
                return Err(format!("expected ROLE=COLUMN, found {pair}; the roles are {roles}"));
            };
            if given[role].replace(value).is_some() {
                return Err(format!("{} is given twice", ROLES[role]));
            }
        }
        let [geometry, x, y, z, polygon, ring, decimal] = given;
        if geometry.is_some() && text.contains(',') {
            return Err("geometry goes with no other role".into());
        } else if x.is_some() != y.is_some() {
            return Err("x and y go together".into());
        }
        let column =
            |text: Option<&str>, words| text.map(|it| Column::parse(it, words)).transpose();
        Ok(Self {
            geometry: column(geometry, "")?,
            axes: [column(x, "")?, column(y, "")?].into_iter().flatten().collect(),
            z: column(z, "none")?,
            polygon: column(polygon, "none gap")?,
            ring: column(ring, "none gap")?,
            decimal: decimal.map(parse_mark).transpose()?,
            is_for_queries: false,
            text: text.into(),
        })
    }

    /// Parses the columns of the x and y of `N` points, such as `E,N` or `2,3,5,6`, for
    /// [`read_point_rows`](crate::read_point_rows). `,decimal=point` or `,decimal=comma` may follow.
    ///
    /// # Errors
    /// If there are not two for each point.
    pub fn of_points<const N: usize>(text: &str) -> Result<Self, String> {
        let (list, mark) =
            text.split_once(",decimal=").map_or((text, None), |it| (it.0, Some(it.1)));
        let axes =
            list.split(',').map(|it| Column::parse(it, "")).collect::<Result<Vec<_>, _>>()?;
        if axes.len() != 2 * N {
            return Err(format!("expected {} names or numbers with commas between them", 2 * N));
        }
        Ok(Self { axes, decimal: mark.map(parse_mark).transpose()?, ..Self::default() })
    }

    /// The same columns, as those of queries.
    pub(super) fn for_queries(&self) -> Self {
        Self { is_for_queries: true, text: String::new(), ..self.clone() }
    }

    /// Whether nothing says that the rows are points.
    pub(super) fn wants_geometries(&self) -> bool {
        !self.is_for_queries && (self.geometry.is_some() || self.all().next().is_none())
    }

    /// The columns that are given by name, and so need a header.
    pub(super) fn by_name(&self) -> impl Iterator<Item = &Column> {
        self.all().filter(|column| matches!(column, Column::Name(_)))
    }

    fn all(&self) -> impl Iterator<Item = &Column> {
        let others = [&self.geometry, &self.z, &self.polygon, &self.ring];
        self.axes.iter().chain(others.into_iter().flatten())
    }

    /// The option that gives these columns and `more`, ready to be pasted into a shell.
    pub(super) fn option(&self, more: &str) -> String {
        let name = if self.is_for_queries { "--query-columns" } else { "--columns" };
        let is_plain = self.text.chars().all(|c| c.is_alphanumeric() || "=,_.".contains(c));
        match (&self.text, is_plain) {
            (text, _) if text.is_empty() => format!("{name} {more}"),
            (text, true) => format!("{name} {text},{more}"),
            (text, false) => format!("{name} '{},{more}'", text.replace('\'', r"'\''")),
        }
    }
}

fn parse_mark(word: &str) -> Result<u8, String> {
    match word.trim() {
        "point" => Ok(b'.'),
        "comma" => Ok(b','),
        _ => Err("decimal is point or comma".into()),
    }
}

impl Column {
    /// `words` are those that the role takes in place of a column.
    fn parse(text: &str, words: &str) -> Result<Self, String> {
        let name = text.trim().to_lowercase();
        match (name.as_str(), name.parse::<u32>()) {
            ("", _) | (_, Ok(0)) => Err("a column is a name, or a number from 1".into()),
            (_, Ok(number)) => Ok(Self::Index(number as usize - 1)),
            ("none", _) if words.contains("none") => Ok(Self::None),
            ("gap", _) if words.contains("gap") => Ok(Self::Gap),
            _ => Ok(Self::Name(text.trim().into())),
        }
    }

    /// Its index, if it is a column.
    pub(super) fn find(&self, names: &[String]) -> Result<Option<usize>, String> {
        let name = match self {
            Self::Name(name) => name,
            Self::Index(index) => return Ok(Some(*index)),
            Self::None | Self::Gap => return Ok(None),
        };
        let mut found =
            (0..names.len()).filter(|&it| names[it].to_lowercase() == name.to_lowercase());
        match [found.next(), found.next()] {
            [None, _] => Err(format!("the table has no column named {}", quoted(name))),
            [column, None] => Ok(column),
            _ => Err(format!("several columns are named {}; give a number", quoted(name))),
        }
    }
}
