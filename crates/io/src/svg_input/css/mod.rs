//! CSS, as far as it decides about shapes: from [`sheet`]s and attributes to each element's [`Style`].
//!
//! What cannot be decided here, such as `@media (min-width: 9em)`, an unknown selector or an
//! animation, is a [`Doubt`]. A property that it would change is [`Value::Unread`], which refuses
//! the drawing only once a shape depends on it.

mod cascade;
mod property;
mod selector;
mod sheet;
mod variables;

pub(super) use self::cascade::{Cascade, Style};
pub(super) use self::property::{Property, Value};

/// The name of a feature that is not read, for a message.
pub(super) type Doubt = std::rc::Rc<str>;
