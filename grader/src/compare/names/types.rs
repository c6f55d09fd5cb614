//! Works out as much of an expression's type as its syntax tells, and so which method a call means.

use super::resolve::MAX_DEPTH;
use super::{DefinitionId, Index, Kind, Mention, Namespace, UNKNOWN, Value, ValueId};

/// What is known of a type. References and pointers count as what they point to.
#[derive(Clone, PartialEq)]
pub enum Type {
    /// It could be any.
    Unknown,
    /// One that the index has, whatever its arguments.
    Named(DefinitionId),
    /// One that the index does not have, such as `bool`.
    Foreign,
    /// A standard collection, iterator, `Option` or `Result` of these.
    Holder(ValueId),
    /// A tuple of these.
    Tuple(Vec<ValueId>),
    /// A function or a closure, with its parameters and its result.
    Function(Vec<ValueId>, ValueId),
}

/// The methods of a [`Type::Holder`] that give another, of the same elements.
const KEEP_ELEMENTS: &str = "as_ref by_ref chain cloned collect copied drain filter find first get \
    into_iter iter last next ok or or_else peekable pop reduce rev skip take to_vec";
/// Those that give an element.
const GIVE_ELEMENT: &str = "expect remove unwrap unwrap_or unwrap_or_else";
/// Those whose closure is given elements.
const PASS_ELEMENTS: &str = "and_then filter filter_map flat_map for_each map reduce";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

impl Index<'_> {
    /// The type of `value`.
    pub fn type_of(&mut self, value: ValueId) -> Type {
        if let Some(known) = self.types.get(&value) {
            return known.clone();
        }
        if self.depth >= MAX_DEPTH {
            return Type::Unknown;
        }
        // A value whose type depends on itself learns nothing that way.
        self.types.insert(value, Type::Unknown);
        self.depth += 1;
        let found = self.infer(value);
        self.depth -= 1;
        self.types.insert(value, found.clone());
        found
    }

    /// The type of what the method `call` is called on.
    pub fn receiver(&mut self, call: ValueId) -> Type {
        match &self.values[call] {
            Value::MethodCall { arguments, .. } => self.type_of(arguments[0]),
            _ => Type::Unknown,
        }
    }

    /// The method that `call` means, if the index has it and the syntax tells.
    pub fn method(&mut self, call: ValueId) -> Option<DefinitionId> {
        let Value::MethodCall { name, arguments } = self.values[call].clone() else { return None };
        let receiver = self.type_of(arguments[0]);
        if receiver != Type::Unknown {
            return self.member(&receiver, &name);
        }
        // An argument of a type that a method asks for by name shows which method is meant.
        self.read_linked(&format!("fn {name}"));
        let mut fitting = self.members(&name);
        fitting.retain(|id| {
            let Type::Function(parameters, _) = self.type_of_definition(*id) else { return false };
            parameters.len() == arguments.len()
                && parameters.iter().zip(&arguments).skip(1).any(|(a, b)| self.agree(*a, *b))
        });
        fitting.first().copied().filter(|_| fitting.len() == 1)
    }

    /// The members called `name` that have been read, of any type or trait.
    pub fn members(&self, name: &str) -> Vec<DefinitionId> {
        let all = self.definitions.iter().enumerate();
        let named = all.filter(|(_, it)| matches!(it.kind, Kind::Member { .. }) && it.name == name);
        named.map(|(id, _)| id).collect()
    }

    /// The members that the crate's own `impl Trait for` blocks give to the type `id`.
    pub fn trait_members_of(&mut self, id: DefinitionId) -> Vec<DefinitionId> {
        let named @ Type::Named(_) = self.type_of_definition(id) else { return Vec::new() };
        let mut members = self.own();
        members.retain(|member| match self.definitions[*member].kind {
            Kind::Member { owner, of_trait: Some(_), .. } => self.type_of(owner) == named,
            _ => false,
        });
        members
    }

    /// The member `name` of `owner`: the type's own, or else that of a trait.
    pub fn member(&mut self, owner: &Type, name: &str) -> Option<DefinitionId> {
        let best = |index: &mut Self| {
            let ranked = index.members(name).into_iter().filter_map(|id| {
                let Kind::Member { owner: of, of_trait, .. } = index.definitions[id].kind.clone()
                else {
                    return None;
                };
                let fits = matches!(owner, Type::Named(_)) && index.type_of(of) == *owner;
                fits.then_some((of_trait.is_some(), id))
            });
            ranked.min()
        };
        let found = best(self).filter(|(is_of_trait, _)| !is_of_trait).or_else(|| {
            if matches!(owner, Type::Named(id) if !self.is_own(*id)) {
                self.read_linked(&format!("fn {name}"));
            }
            best(self)
        });
        found.map(|(_, id)| id)
    }

    /// Whether `mention` is there only for show: it is a name that is not called, or it makes what
    /// `function` should return, and either way the value is never read.
    pub fn is_thrown_away(&mut self, mention: &Mention, function: DefinitionId) -> bool {
        let Some(value) = mention.unread else { return false };
        matches!(self.values[value], Value::Path(_))
            || matches!(self.type_of_definition(function), Type::Function(_, result) if self.agree(result, value))
    }

    /// Whether both are the same named type, or functions that give it.
    fn agree(&mut self, declared: ValueId, actual: ValueId) -> bool {
        match (self.type_of(declared), self.type_of(actual)) {
            (Type::Function(_, a), Type::Function(_, b)) => {
                matches!(self.type_of(a), named @ Type::Named(_) if named == self.type_of(b))
            }
            (named @ Type::Named(_), other) => named == other,
            _ => false,
        }
    }

    fn type_of_definition(&mut self, id: DefinitionId) -> Type {
        match self.definitions[id].kind {
            Kind::Type(_) => Type::Named(id),
            Kind::Alias(value)
            | Kind::Generic(value)
            | Kind::Function(value)
            | Kind::Constant(value)
            | Kind::Member { value, .. } => self.type_of(value),
            Kind::Module(_) | Kind::Macro => Type::Unknown,
        }
    }

    fn result(&mut self, function: Type) -> Type {
        match function {
            Type::Function(_, result) => self.type_of(result),
            // The name of a tuple struct makes one.
            Type::Named(_) => function,
            _ => Type::Unknown,
        }
    }

    fn infer(&mut self, value: ValueId) -> Type {
        match self.values[value].clone() {
            Value::Known(known) => known,
            Value::Written(path, argument) => {
                let target = self.resolve(&path, Namespace::Types);
                let name = target.paths.first().and_then(|path| path.last());
                match (target.definition, name.map(String::as_str)) {
                    (Some(id), _) if target.is_exact => self.type_of_definition(id),
                    (None, Some("Box" | "Rc" | "Arc")) => self.type_of(argument),
                    (None, Some("Vec" | "VecDeque" | "Option" | "Result")) => {
                        Type::Holder(argument)
                    }
                    (None, Some("bool" | "char" | "str" | "String" | "Ordering")) => Type::Foreign,
                    _ => Type::Unknown,
                }
            }
            Value::Path(path) => match self.resolve(&path, Namespace::Values).exact() {
                Some(id) => self.type_of_definition(id),
                None if path.segments == ["None"] => Type::Holder(UNKNOWN),
                None => Type::Unknown,
            },
            Value::Call { function, arguments } => {
                if let (Value::Path(path), [only]) = (&self.values[function], &arguments[..]) {
                    match &path.segments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
                        ["Some" | "Ok"] => return Type::Holder(*only),
                        [.., "Box" | "Rc" | "Arc", "new" | "clone"] => return self.type_of(*only),
                        _ => {}
                    }
                }
                let function = self.type_of(function);
                self.result(function)
            }
            Value::MethodCall { name, arguments } => self.infer_method(value, &name, &arguments),
            Value::Parameter { call, argument, index } => {
                let value = self.parameter(call, argument, index);
                self.type_of(value.unwrap_or(UNKNOWN))
            }
            Value::Element(of) => match self.type_of(of) {
                Type::Holder(element) => self.type_of(element),
                _ => Type::Unknown,
            },
            Value::Field(of, name) => {
                let field = match self.type_of(of) {
                    Type::Tuple(fields) => {
                        name.parse().ok().and_then(|at: usize| fields.get(at).copied())
                    }
                    Type::Named(id) => match &self.definitions[id].kind {
                        Kind::Type(fields) => fields.iter().find(|it| it.0 == name).map(|it| it.1),
                        _ => None,
                    },
                    _ => None,
                };
                self.type_of(field.unwrap_or(UNKNOWN))
            }
            Value::Same(values) => {
                let mut types = values.into_iter().map(|value| self.type_of(value));
                types.find(|found| *found != Type::Unknown).unwrap_or(Type::Unknown)
            }
        }
    }

    fn infer_method(&mut self, call: ValueId, name: &str, arguments: &[ValueId]) -> Type {
        let receiver = self.type_of(arguments[0]);
        if ["clone", "to_owned"].contains(&name) {
            return receiver;
        }
        if let Some(method) = self.method(call) {
            let function = self.type_of_definition(method);
            return self.result(function);
        }
        match (receiver, name, arguments) {
            (_, "fold" | "rfold", [_, first, _]) => self.type_of(*first),
            (holder @ Type::Holder(_), ..) if is_among(KEEP_ELEMENTS, name) => holder,
            (Type::Holder(element), ..) if is_among(GIVE_ELEMENT, name) => self.type_of(element),
            (Type::Holder(_), "map", [_, change]) => match self.type_of(*change) {
                Type::Function(_, result) => Type::Holder(result),
                _ => Type::Holder(UNKNOWN),
            },
            (Type::Holder(_), "and_then" | "split_first", _)
            | (Type::Foreign, "chars" | "then" | "then_some", _) => Type::Holder(UNKNOWN),
            _ if name.starts_with("is_") => Type::Foreign,
            _ => Type::Unknown,
        }
    }

    /// What parameter `index` is given, of a closure that is this `argument` of `call`.
    fn parameter(&mut self, call: ValueId, argument: usize, index: usize) -> Option<ValueId> {
        let function = match self.values[call].clone() {
            Value::Call { function, .. } => self.type_of(function),
            Value::MethodCall { name, arguments } => {
                let is_fold = is_among("fold rfold", &name);
                match self.type_of(arguments[0]) {
                    named @ Type::Named(_) => {
                        let method = self.member(&named, &name)?;
                        self.type_of_definition(method)
                    }
                    _ if is_fold && (argument, index) == (2, 0) => return Some(arguments[1]),
                    Type::Holder(element) if is_fold || is_among(PASS_ELEMENTS, &name) => {
                        return Some(element);
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        let Type::Function(parameters, _) = function else { return None };
        let Type::Function(given, _) = self.type_of(*parameters.get(argument)?) else {
            return None;
        };
        given.get(index).copied()
    }
}
