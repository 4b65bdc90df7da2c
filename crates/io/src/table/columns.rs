//! The columns of a table, as the caller names them.

use std::str::FromStr;

use super::header::Header;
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
/// | `polygon` | A value that changes where a polygon starts; with `none`, all rows are one |
/// | `ring` | A value that changes where a hole starts; with `none`, there are no holes |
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
    pub(super) coordinates: Vec<Column>,
    pub(super) z: Option<Column>,
    pub(super) polygon: Option<Column>,
    pub(super) ring: Option<Column>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Name(String),
    /// From 0.
    Index(usize),
    None,
}

impl FromStr for Columns {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        Self::parse(text).map_err(|message| SyntaxError::new(0, 0, message))
    }
}

impl Columns {
    fn parse(text: &str) -> Result<Self, String> {
        const ROLES: [&str; 6] = ["geometry", "x", "y", "z", "polygon", "ring"];
        let mut given: [Option<Column>; 6] = Default::default();
        for pair in text.split(',') {
            let (role, column) = pair.split_once('=').unwrap_or_default();
            let Some(role) = ROLES.iter().position(|it| it.eq_ignore_ascii_case(role.trim()))
            else {
                let (roles, pair) = (ROLES.join(", "), quoted(pair));
                return Err(format!("expected ROLE=COLUMN, found {pair}; the roles are {roles}"));
            };
            let is_off = role >= 3 && column.trim().eq_ignore_ascii_case("none");
            let column = if is_off { Column::None } else { Column::parse(column)? };
            if given[role].replace(column).is_some() {
                return Err(format!("{} is given twice", ROLES[role]));
            }
        }
        match given {
            [Some(_), ..] if given.iter().flatten().count() > 1 => {
                Err("geometry goes with no other role".into())
            }
            [_, Some(_), None, ..] | [_, None, Some(_), ..] => Err("x and y go together".into()),
            [geometry, x, y, z, polygon, ring] => {
                let coordinates = x.into_iter().chain(y).collect();
                Ok(Self { geometry, coordinates, z, polygon, ring })
            }
        }
    }

    /// Whether a role is given that only tables of vertices have.
    pub(super) fn are_of_vertices(&self) -> bool {
        self.geometry.is_none() && self.all().next().is_some()
    }

    /// The columns that are given by name, and so need a header.
    pub(super) fn by_name(&self) -> impl Iterator<Item = &Column> {
        self.all().filter(|column| matches!(column, Column::Name(_)))
    }

    fn all(&self) -> impl Iterator<Item = &Column> {
        let others = [&self.geometry, &self.z, &self.polygon, &self.ring];
        self.coordinates.iter().chain(others.into_iter().flatten())
    }

    /// Parses the columns of the x and y of `N` points, such as `E,N` or `2,3,5,6`, for
    /// [`read_point_rows`](crate::read_point_rows).
    ///
    /// # Errors
    /// If there are not two for each point.
    pub fn of_points<const N: usize>(text: &str) -> Result<Self, String> {
        let coordinates = text.split(',').map(Column::parse).collect::<Result<Vec<_>, _>>()?;
        if coordinates.len() != 2 * N {
            return Err(format!("expected {} names or numbers with commas between them", 2 * N));
        }
        Ok(Self { coordinates, ..Self::default() })
    }
}

impl Column {
    fn parse(text: &str) -> Result<Self, String> {
        match (text.trim(), text.trim().parse::<u32>()) {
            ("", _) | (_, Ok(0)) => Err("a column is a name, or a number from 1".into()),
            (_, Ok(number)) => Ok(Self::Index(number as usize - 1)),
            (name, _) => Ok(Self::Name(name.into())),
        }
    }

    /// Its index, unless the role is turned off.
    pub(super) fn find(&self, header: &Header) -> Result<Option<usize>, String> {
        let name = match self {
            Self::Name(name) => name,
            Self::Index(index) => return Ok(Some(*index)),
            Self::None => return Ok(None),
        };
        match header.named(&[&name.to_lowercase()])[..] {
            [column] => Ok(Some(column)),
            [] => Err(format!("the table has no column named {}", quoted(name))),
            _ => Err(format!("several columns are named {}; give a number", quoted(name))),
        }
    }
}
