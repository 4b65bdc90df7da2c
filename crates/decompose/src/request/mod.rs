//! What a caller asks for, the limits that come with it, and why it may be refused.

mod algorithm;
mod budget;
mod error;
mod job;
mod options;
mod refusals;

pub use self::algorithm::Algorithm;
pub(crate) use self::budget::Budget;
pub use self::error::DecomposeError;
pub use self::job::Job;
pub(crate) use self::job::Progress;
pub use self::options::Options;
pub(crate) use self::refusals::{refuse_holes, refuse_slants};
