//! Data declarations: recursive directly, mutually, through containers and on both sides of an arrow.

use std::rc::Rc;

use super::{Entry, Generator};
use crate::ast::Declaration;
use crate::print::Joined;
use crate::ty::{Atomic, Name, Scheme, Ty, TypeVariable};

pub(super) const STATE: &str = "St";

const STATE_INSTANCES: &str = "\
instance Functor St where { fmap f m = m >>= \\x -> pure (f x) }
instance Applicative St where { pure x = St (\\s -> (x, s)); a <*> b = a >>= \\f -> fmap f b }
instance Monad St where { m >>= k = St (\\s -> ";

const STATE_THREADING: [&str; 2] =
    ["let { (x, t) = runSt m s } in runSt (k x) t) }", "case runSt m s of { (x, t) -> runSt (k x) t }) }"];

#[derive(Clone)]
pub(super) struct DataType {
    pub(super) name: &'static str,
    pub(super) parameters: u32,
    pub(super) is_newtype: bool,
    /// The types that it is recursive with, itself included. Empty if it is not recursive.
    pub(super) family: &'static [&'static str],
    /// A value can be built from the first without recursion.
    pub(super) constructors: Rc<[Constructor]>,
}

#[derive(Clone)]
pub(super) struct Constructor {
    pub(super) name: Name,
    pub(super) fields: Vec<Field>,
}

#[derive(Clone)]
pub(super) struct Field {
    pub(super) label: Option<Name>,
    is_strict: bool,
    pub(super) declared: Ty,
}

impl Field {
    fn plain(declared: Ty) -> Self {
        Self { label: None, is_strict: false, declared }
    }

    pub(super) fn type_in(&self, whole: &Ty) -> Ty {
        let arguments: Vec<_> = (0..).map(TypeVariable).zip(whole.arguments().iter().cloned()).collect();
        self.declared.substitute(&arguments)
    }
}

impl DataType {
    pub(super) fn general(&self) -> Ty {
        general(self.name, self.parameters)
    }

    pub(super) fn is_recursive_in(&self, field: &Field) -> bool {
        field.declared.any_part(&|part| self.family.contains(&part.head()))
    }

    fn text(&self) -> String {
        let constructors = self.constructors.iter().map(|Constructor { name, fields }| {
            let texts = fields.iter().map(|Field { label, is_strict, declared }| {
                let label = label.as_ref().map_or_else(String::new, |label| format!("{label} :: "));
                format!("{label}{}{}", if *is_strict { "!" } else { "" }, Atomic(declared))
            });
            let texts: Vec<String> = texts.collect();
            match fields.first() {
                None => name.to_string(),
                Some(Field { label: Some(_), .. }) => format!("{name} {{ {} }}", Joined(&texts, ", ")),
                Some(_) => format!("{name} {}", Joined(&texts, " ")),
            }
        });
        let keyword = if self.is_newtype { "newtype" } else { "data" };
        format!("{keyword} {} = {}", self.general(), Joined(&constructors.collect::<Vec<_>>(), " | "))
    }
}

fn general(name: &'static str, parameters: u32) -> Ty {
    Ty::con(name, (0..parameters).map(|at| Ty::Var(TypeVariable(at))))
}

const BUILT_IN: usize = 5;

pub(super) fn built_in() -> Vec<DataType> {
    let data = |name, parameters, family, constructors: &[(&str, &[&'static str])]| {
        let constructors = constructors.iter().map(|(name, fields)| Constructor {
            name: (*name).into(),
            fields: fields.iter().map(|field| Field::plain(Scheme::parse(field).ty)).collect(),
        });
        DataType { name, parameters, is_newtype: false, family, constructors: constructors.collect() }
    };
    let all: [DataType; BUILT_IN] = [
        data("()", 0, &[], &[("()", &[])]),
        data("Bool", 0, &[], &[("False", &[]), ("True", &[])]),
        data("Maybe", 1, &[], &[("Nothing", &[]), ("Just", &["a"])]),
        data("(,)", 2, &[], &[("(,)", &["a", "b"])]),
        data("[]", 1, &["[]"], &[("[]", &[]), (":", &["a", "[a]"])]),
    ];
    all.into()
}

impl Generator {
    pub(super) fn data_type(&self, ty: &Ty) -> Option<DataType> {
        self.data.iter().find(|data| data.name == ty.head()).cloned()
    }

    pub(super) fn declared_type(&mut self) -> Option<DataType> {
        self.rng.choice(&self.data[BUILT_IN..]).cloned()
    }

    pub(super) fn data_declarations(&mut self) -> Vec<Declaration> {
        for names in [&["A", "B"], &["D", "E"]] {
            let parameters = self.pick(&[0, 0, 1, 1, 1, 2]);
            let group = match self.rng.u32(..100) {
                0..35 => Vec::new(),
                35..47 => vec![self.newtype(&names[..1], parameters)],
                47..65 => vec![self.flat_type(names[0], parameters)],
                65..92 => vec![self.recursive_type(&names[..1], 0, parameters)],
                _ => (0..2).map(|at| self.recursive_type(names, at, parameters)).collect(),
            };
            self.data.extend(group);
        }
        let mut texts = Vec::new();
        if self.chance(10) {
            let field = Field { label: Some("runSt".into()), ..Field::plain(Scheme::parse("Int -> (a, Int)").ty) };
            let constructors = [Constructor { name: STATE.into(), fields: vec![field] }].into();
            self.data.push(DataType { name: STATE, parameters: 1, is_newtype: true, family: &[], constructors });
            texts.push(format!("{STATE_INSTANCES}{}", self.pick(&STATE_THREADING)));
        }
        let declared = self.data[BUILT_IN..].to_vec();
        for data in &declared {
            texts.insert(texts.len().saturating_sub(1), data.text());
            self.declare_functions_of(data);
        }
        texts.into_iter().map(Declaration::Verbatim).collect()
    }

    /// Constructors, and the selectors that cannot fail.
    fn declare_functions_of(&mut self, data: &DataType) {
        for Constructor { name, fields } in data.constructors.iter().filter(|it| !it.fields.is_empty()) {
            let types: Vec<Ty> = fields.iter().map(|field| field.declared.clone()).collect();
            self.globals.push(Entry::new(name.clone(), Scheme::general(Ty::function(&types, data.general())), true));
            for field in fields.iter().filter(|_| data.constructors.len() == 1) {
                let scheme = Scheme::general(Ty::function(&[data.general()], field.declared.clone()));
                self.globals.extend(field.label.clone().map(|label| Entry::new(label, scheme, true)));
            }
        }
    }

    fn payload(&mut self, parameters: u32) -> Ty {
        let variables: Vec<TypeVariable> = (0..parameters).map(TypeVariable).collect();
        let depth = self.pick(&[0, 1]);
        self.random_type(&variables, depth)
    }

    fn constructor(&mut self, types: Vec<Ty>, strictness: u32) -> Constructor {
        let is_record = self.chance(30);
        let fields = types.into_iter().map(|declared| Field {
            label: is_record.then(|| self.fresh("field")),
            is_strict: self.chance(strictness),
            declared,
        });
        Constructor { fields: fields.collect(), name: self.fresh("K") }
    }

    fn newtype(&mut self, name: &'static [&'static str], parameters: u32) -> DataType {
        let own = general(name[0], parameters);
        let (family, field) = match self.rng.u32(..10) {
            0 => (name, Ty::function(&[own], self.payload(parameters))),
            1 => (name, Ty::con("Maybe", [Ty::con("(,)", [self.payload(parameters), own])])),
            _ => (&[][..], self.payload(parameters)),
        };
        let constructors = [self.constructor(vec![field], 0)].into();
        DataType { name: name[0], parameters, is_newtype: true, family, constructors }
    }

    fn flat_type(&mut self, name: &'static str, parameters: u32) -> DataType {
        let constructors = (0..self.pick(&[1, 1, 2, 3])).map(|_| {
            let fields = (0..self.pick(&[1, 2, 3, 3])).map(|_| self.payload(parameters)).collect();
            self.constructor(fields, 25)
        });
        DataType { name, parameters, is_newtype: false, family: &[], constructors: constructors.collect() }
    }

    fn recursive_type(&mut self, family: &'static [&'static str], member: usize, parameters: u32) -> DataType {
        let next = general(family[(member + 1) % family.len()], parameters);
        let mut constructors = Vec::new();
        if self.chance(20) {
            let fields = vec![self.payload(parameters), Ty::con(self.pick(&["[]", "[]", "Maybe"]), [next])];
            constructors.push(self.constructor(fields, 15));
        } else {
            for at in 0..self.pick(&[2, 2, 2, 3]) {
                let mut fields: Vec<Ty> = (0..self.pick(&[0, 1, 1])).map(|_| self.payload(parameters)).collect();
                let occurrences = if at == 0 { 0 } else { self.pick(&[1, 1, 2]) };
                fields.extend((0..occurrences).map(|_| self.occurrence(next.clone(), parameters)));
                self.rng.shuffle(&mut fields);
                constructors.push(self.constructor(fields, 15));
            }
        }
        DataType { name: family[member], parameters, is_newtype: false, family, constructors: constructors.into() }
    }

    fn occurrence(&mut self, member: Ty, parameters: u32) -> Ty {
        match self.rng.u32(..20) {
            0 | 1 => Ty::list(member),
            2 => Ty::con("Maybe", [member]),
            3 => Ty::con("(,)", [self.payload(parameters), member]),
            4 => Ty::function(&[self.payload(parameters)], member),
            5 | 6 => Ty::function(&[member], self.payload(parameters)),
            _ => member,
        }
    }
}
