//! Which value each property of an element has.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Index;
use std::rc::Rc;

use roxmltree::{Node, NodeId};
use svgtypes::{Length, LengthUnit};

use super::sheet::{self, Declaration, Sheet};
use super::variables::{Scope, Substitution};
use super::{Property, Value};
use crate::SyntaxError;
use crate::error::quoted;
use crate::svg_input::limits::Steps;
use crate::svg_input::source::{Source, svg_name};
use crate::svg_input::units;

/// The computed properties of an element. Its font size is in pixels.
#[derive(Clone)]
pub(crate) struct Style<'a> {
    values: [Value<'a>; Property::COUNT],
    variables: Option<Rc<Scope<'a>>>,
}

impl Default for Style<'_> {
    fn default() -> Self {
        Self { values: [const { Value::Initial }; Property::COUNT], variables: None }
    }
}

impl<'a> Index<Property> for Style<'a> {
    type Output = Value<'a>;

    fn index(&self, property: Property) -> &Value<'a> {
        &self.values[property as usize]
    }
}

pub(crate) struct Cascade<'a> {
    /// Its rules are in order of strength.
    sheet: Sheet<'a>,
    /// The rules by the class or id that they need, or by the empty text.
    by_key: HashMap<String, Vec<usize>>,
    /// The values that elements such as `animate` give to their targets.
    animations: HashMap<NodeId, Vec<Rc<Declaration<'a>>>>,
    /// The styles of the containers around clip paths and gradients.
    containers: HashMap<NodeId, Rc<Style<'a>>>,
    pub(crate) steps: Steps,
}

impl<'a> Cascade<'a> {
    /// `sheets` are the `style` elements with their text.
    pub(crate) fn new(
        source: &'a Source<'a>,
        sheets: &'a [(Node<'a, 'a>, String)],
    ) -> Result<Self, SyntaxError> {
        let (mut sheet, mut animations) = (Sheet::default(), HashMap::<_, Vec<_>>::new());
        let mut sheets = sheets.iter().peekable();
        for node in source.root().document().descendants() {
            if let Some((_, text)) = sheets.next_if(|(element, _)| *element == node) {
                sheet.add(text, node.attribute("media").unwrap_or(""));
            } else if let Some(link) = node.pi().filter(|it| it.target == "xml-stylesheet") {
                sheet.import("`xml-stylesheet`", link.value.unwrap_or(""));
            } else if node.tag_name().name() == "link"
                && node.attribute("rel") == Some("stylesheet")
            {
                sheet.import("`link`", node.attribute("href").unwrap_or(""));
            } else if matches!(
                svg_name(node),
                "animate" | "animateMotion" | "animateTransform" | "set"
            ) {
                let target = source.linked_by(node).or(node.parent()).unwrap_or(node);
                animations.entry(target.id()).or_default().extend(animated(node));
            }
            if let Some(refusal) = sheet.refusal {
                return Err(source.error(node, refusal));
            }
        }
        sheet.rules.sort_by_cached_key(|rule| rule.selector.specificity());
        let mut by_key = HashMap::<_, Vec<_>>::new();
        for (number, rule) in sheet.rules.iter().enumerate() {
            by_key.entry(rule.selector.key().unwrap_or("").to_owned()).or_default().push(number);
        }
        Ok(Self { sheet, by_key, animations, containers: HashMap::new(), steps: Steps::new() })
    }

    /// The style of an element that inherits from where it is written, not from where it is used.
    pub(crate) fn in_place(&mut self, element: Node<'a, 'a>) -> Style<'a> {
        let Some(parent) = element.parent_element() else {
            return self.style(element, &Style::default());
        };
        if !self.containers.contains_key(&parent.id()) {
            let style = Rc::new(self.in_place(parent));
            self.containers.insert(parent.id(), style);
        }
        self.style(element, &self.containers[&parent.id()])
    }

    pub(crate) fn style(&self, element: Node<'a, 'a>, parent: &Style<'a>) -> Style<'a> {
        let mut declarations = self.declarations(element);
        let mut style = self.apply(element, &declarations, parent);
        let count = declarations.len();
        if let Value::Text(names) = &style[Property::Animation] {
            let frames =
                names.split([' ', ',', '"']).filter_map(|name| self.sheet.keyframes.get(name));
            declarations.extend(frames.flatten().take_while(|_| self.steps.take(8)).cloned());
        }
        declarations.extend(self.animations.get(&element.id()).into_iter().flatten().cloned());
        if declarations.len() > count {
            style = self.apply(element, &declarations, parent);
        }
        style
    }

    /// Those of the rules and of the `style` attribute, the strongest last.
    fn declarations(&self, element: Node<'a, 'a>) -> Vec<Rc<Declaration<'a>>> {
        let (mut found, mut numbers) = (Vec::new(), Vec::new());
        if !self.by_key.is_empty() {
            let classes = element.attribute("class").unwrap_or("").split_ascii_whitespace();
            let rules = classes
                .chain(element.attribute("id"))
                .chain([""])
                .filter_map(|key| self.by_key.get(key));
            numbers.extend(rules.take_while(|it| self.steps.take(4 * it.len())).flatten().copied());
            numbers.sort_unstable();
        }
        for rule in numbers.into_iter().map(|number: usize| &self.sheet.rules[number]) {
            let verdict = rule.selector.matches(element, &self.steps);
            if verdict != Ok(false) && self.steps.take(8 * rule.declarations.len()) {
                found.extend(rule.declarations.iter().map(|it| match (&verdict, &it.doubt) {
                    (Err(doubt), None) => {
                        Rc::new(Declaration { doubt: Some(doubt.clone()), ..(**it).clone() })
                    }
                    _ => it.clone(),
                }));
            }
        }
        found.extend(element.attribute("style").map(sheet::inline).unwrap_or_default());
        found.sort_by_key(|declaration| declaration.is_important);
        found
    }

    fn apply(
        &self,
        element: Node<'a, 'a>,
        declarations: &[Rc<Declaration<'a>>],
        parent: &Style<'a>,
    ) -> Style<'a> {
        let mut style = Style { variables: parent.variables.clone(), ..Style::default() };
        style.values[..Property::INHERITED].clone_from_slice(&parent.values[..Property::INHERITED]);
        let inherited: usize = style.values[..Property::INHERITED].iter().map(Value::size).sum();
        self.steps.take(inherited + declarations.iter().map(|it| it.name.len()).sum::<usize>());
        let own =
            Vec::from_iter(declarations.iter().filter(|it| it.name.starts_with("--")).cloned());
        if !own.is_empty() {
            style.variables = Some(Rc::new(Scope { own, outer: style.variables }));
        }
        // Editors keep attributes of their own under the same names, in a namespace.
        for attribute in element.attributes().filter(|it| it.namespace().is_none()) {
            let (name, text) = (attribute.name(), attribute.value());
            let &[property] = Property::named(name) else { continue };
            let value = match name {
                "font" | "all" | "offset" | "rotate" | "scale" | "translate" | "animation" => None,
                _ if matches!(text.trim(), "" | "auto") && property >= Property::X => None,
                // These have a syntax of their own, in which case matters.
                _ if property >= Property::X
                    || name == "transform" && text.contains('(') && !text.contains("var(") =>
                {
                    Some(Value::Text(Cow::Borrowed(text.trim())))
                }
                _ => self.value(property, name, text, &style, parent),
            };
            value.into_iter().for_each(|value| style.values[property as usize] = value);
        }
        for declaration in declarations {
            for &property in Property::named(&declaration.name) {
                let Some(value) =
                    self.value(property, &declaration.name, declaration.text, &style, parent)
                else {
                    continue;
                };
                let held = &mut style.values[property as usize];
                match &declaration.doubt {
                    // Its own declarations tell whether an animation matters.
                    Some(doubt) if property != Property::Animation => {
                        if !property.is_same(held, &value) {
                            *held = Value::Unread(doubt.clone());
                        }
                    }
                    Some(_) if value == Value::Initial => {}
                    _ => *held = value,
                }
            }
        }
        style
    }

    /// Nothing if the declaration is invalid.
    fn value(
        &self,
        property: Property,
        name: &str,
        text: &str,
        style: &Style<'a>,
        parent: &Style<'a>,
    ) -> Option<Value<'a>> {
        let read = |trusted| {
            let mut substitution = Substitution { steps: &self.steps, trusted, passed: Vec::new() };
            let plain = substitution.plain(text, style.variables.as_deref());
            let inherited = || {
                self.steps.take(parent[property].size());
                parent[property].clone()
            };
            let unset = || if property < Property::Display { inherited() } else { Value::Initial };
            let value = match plain.as_deref() {
                Some("inherit") => Some(inherited()),
                Some("currentcolor") if property == Property::Color => Some(inherited()),
                None | Some("unset" | "revert") if name != "all" => Some(unset()),
                plain => match property.parse(name, plain.unwrap_or("")) {
                    Some(Value::Text(size)) if property == Property::FontSize => {
                        Some(font_size(&size, parent))
                    }
                    // It is too late then to fall back on another declaration.
                    None if text.to_ascii_lowercase().contains("var(") => Some(unset()),
                    value => value,
                },
            };
            (value, substitution.passed)
        };
        let (value, passed) = read(None);
        let value = value?;
        let differs = |it| read(Some(it)).0.is_none_or(|other| !property.is_same(&value, &other));
        let doubt = passed.iter().find(|&it| differs(it)).and_then(|it| it.doubt.clone());
        Some(doubt.map_or(value, Value::Unread))
    }
}

fn font_size<'a>(text: &str, parent: &Style<'a>) -> Value<'a> {
    let size = text.parse::<Length>().map_err(|_| quoted(format!("font-size: {text}")).into());
    let size = size.and_then(|size| match size.unit {
        LengthUnit::Percent => Ok(size.number / 100.0 * units::font_size(parent)?),
        _ => units::pixels(size, 0.0, parent),
    });
    size.map_or_else(Value::Unread, |size| Value::Text(size.to_string().into()))
}

/// What an animation element may set, unless it waits for a user.
fn animated<'a>(element: Node<'a, 'a>) -> Vec<Rc<Declaration<'a>>> {
    let waits =
        |start: &str| ["click", "mouse", "focus", "indefinite"].iter().any(|it| start.contains(it));
    let (name, texts) = match element
        .attribute("attributeName")
        .filter(|_| !svg_name(element).ends_with("Motion"))
    {
        _ if element.attribute("begin").is_some_and(|it| it.split(';').all(waits)) => {
            return Vec::new();
        }
        None | Some("transform" | "d" | "points" | "viewBox" | "href" | "xlink:href" | "class") => {
            ("all", vec!["unset"])
        }
        Some(name) => {
            let lists =
                ["from", "to", "by", "values"].into_iter().filter_map(|it| element.attribute(it));
            (name, lists.flat_map(|list| list.split(';')).collect())
        }
    };
    let doubt = Some(format!("the animation `{}`", svg_name(element)).into());
    let declare = |text| {
        Rc::new(Declaration { name: name.into(), text, is_important: false, doubt: doubt.clone() })
    };
    if Property::named(name).is_empty() {
        Vec::new()
    } else {
        texts.into_iter().map(declare).collect()
    }
}
