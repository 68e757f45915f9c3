//! Brings features into a program: their declarations, and their expressions with the holes filled.

use super::features::{FEATURES, Feature, Piece, Role};
use super::{Entry, Generator};
use crate::ast::{Declaration, Expr, Header, Kind, Template};
use crate::ty::{Constraint, Scheme, Substitution, Ty, TypeVariable};

/// What stands in a hole of a broken program.
const FAULTS: [&str; 8] =
    ["missing", "(missing 1)", "_", "_hole", "(not 'c')", "(length True)", "(Missing.name [])", "(1 + * 2)"];

const DECLARED_SIZE: u32 = 4;

impl Generator {
    pub(super) fn choose_features(&mut self, only: Option<&str>) {
        let count = self.pick(&[0, 1, 1, 1, 2, 2, 3]);
        self.features = match only {
            Some(name) => FEATURES.iter().filter(|feature| feature.name == name).collect(),
            None => self.rng.choose_multiple(FEATURES.iter(), count),
        };
        let chosen = self.features.clone();
        self.features.retain(|feature| chosen.iter().all(|other| !other.apart_from.contains(&feature.name)));
    }

    /// Gives the features' declarations, and those of their functions that can be probed.
    pub(super) fn declare_features(&mut self, header: &mut Header) -> (Vec<Declaration>, Vec<Entry>) {
        let (mut declarations, mut own) = (Vec::new(), Vec::new());
        for feature in self.features.clone() {
            header.extensions.extend(&feature.extensions);
            header.library_extensions.extend(&feature.library_extensions);
            header.is_partly_unknown |= feature.is_partly_unknown;
            header.imports.extend(&feature.imports);
            for (name, pieces) in &feature.modules {
                header.modules.push((name, self.declaration(pieces).texts.concat()));
            }
            feature.shapes.iter().for_each(|shape| self.add_shape(shape));
            declarations.extend(feature.declarations.iter().map(|it| Declaration::Template(self.declaration(it))));
            self.monads.extend(&feature.monads);
            self.templates.extend(&feature.expressions);
            own.extend(self.add_functions(feature));
        }
        (declarations, own)
    }

    fn add_functions(&mut self, feature: &Feature) -> Vec<Entry> {
        let mut own = Vec::new();
        for function in &feature.functions {
            let mut entry = Entry::new(function.name, Scheme::parse(function.ty), true);
            if matches!(function.role, Role::Anchored | Role::OwnAt(_)) {
                entry = entry.anchored_on_last();
            }
            if let Role::OwnAt(instance) = function.role {
                entry.instance = Some(instance);
            }
            own.extend(matches!(function.role, Role::Own | Role::OwnAt(_)).then(|| entry.clone()));
            self.globals.push(entry);
        }
        own
    }

    /// Its type variables are those of its own signatures, so they stand for no type that we know.
    fn declaration(&mut self, pieces: &'static [Piece]) -> Template {
        let rigid = (0..TypeVariable::LETTERS).map(|letter| (TypeVariable(letter), Ty::Var(self.fresh_variable())));
        let (rigid, pieces) = (rigid.collect(), self.decide(pieces));
        let mut template = self.fill(&pieces, &rigid, DECLARED_SIZE);
        // A block of a feature is indented by two columns.
        template.texts[0] = template.texts[0].trim_start().to_owned();
        template.texts.iter_mut().for_each(|text| *text = text.replace("\n  ", "\n"));
        template
    }

    pub(super) fn template(&mut self, goal: &Ty, size: u32) -> Option<Expr> {
        let fitting = self.templates.iter().copied().filter(|(ty, _)| {
            let scheme = Scheme::parse(ty);
            scheme.ty.matches(goal, &scheme.variables, &mut Vec::new())
        });
        let (ty, pieces) = self.rng.choice(fitting.collect::<Vec<_>>())?;
        let (Scheme { context, ty: result, .. }, pieces) = (Scheme::parse(ty), self.decide(pieces));
        let mut types = Vec::new();
        for piece in &pieces {
            if let Piece::Hole { ty, scope } = piece {
                types.extend(scope.iter().map(|(_, ty)| ty).chain([ty]).map(|ty| Scheme::parse(ty).ty));
            }
        }
        // Taken as a function of its holes, it is instantiated like any other.
        let entry = Entry::new("", Scheme { context, ..Scheme::general(Ty::function(&types, result.clone())) }, false);
        let mut found = Substitution::new();
        result.matches(goal, &entry.variables, &mut found);
        self.instantiate(&entry, found.clone()).map(|ty| entry.head.ty.matches(&ty, &entry.variables, &mut found))?;
        let is_writable =
            |piece: &&Piece| !matches!(piece, Piece::Type(ty) if !Scheme::parse(ty).ty.substitute(&found).is_closed());
        let holes = pieces.iter().filter(|piece| matches!(piece, Piece::Hole { .. })).count() as u32;
        let share = (size.saturating_sub(1) * 3 / 2 / holes.max(1)).min(size.saturating_sub(1));
        pieces.iter().all(is_writable).then(|| Expr::new(goal, Kind::Template(self.fill(&pieces, &found, share))))
    }

    /// The pieces that are left when every choice is made.
    fn decide(&mut self, pieces: &'static [Piece]) -> Vec<&'static Piece> {
        let decided = pieces.iter().flat_map(|piece| match piece {
            Piece::Choice(alternatives) => {
                let at = self.rng.usize(..alternatives.len());
                self.decide(&alternatives[at])
            }
            _ => vec![piece],
        });
        decided.collect()
    }

    fn fill(&mut self, pieces: &[&Piece], types: &Substitution, size: u32) -> Template {
        let suffix = format!("_{}", self.next_number());
        let (mut template, mut text) = (Template { texts: Vec::new(), holes: Vec::new() }, String::new());
        for piece in pieces {
            match piece {
                Piece::Text(literal) => text += &literal.replace('§', &suffix),
                Piece::Type(ty) => text += &format!("({})", Scheme::parse(ty).ty.substitute(types)),
                Piece::Hole { ty, scope } => {
                    template.texts.push(std::mem::take(&mut text));
                    template.holes.push(self.scoped(|this| {
                        let Scheme { context, ty, .. } = Scheme::parse(ty);
                        this.givens.extend(context.iter().filter_map(
                            |it| match Ty::Var(it.variable).substitute(types) {
                                Ty::Var(variable) => Some(Constraint { variable, ..*it }),
                                Ty::Con(..) => None,
                            },
                        ));
                        for (name, ty) in scope {
                            let scheme = Scheme::monomorphic(Scheme::parse(ty).ty.substitute(types));
                            this.locals.push(Entry::new(name.replace('§', &suffix), scheme, false));
                        }
                        this.expression(&ty.substitute(types), size)
                    }));
                }
                Piece::Choice(_) => unreachable!("every choice is made before"),
            }
        }
        template.texts.push(text);
        template
    }

    /// An expression that the analyses see as a fault, and that is run as something well typed.
    pub(super) fn hole(&mut self, goal: &Ty, size: u32) -> Expr {
        let holes = std::mem::take(&mut self.holes);
        let filling = self.expression(goal, size.max(2));
        self.holes = holes;
        let texts = vec![format!("⟪{}‖", self.pick(&FAULTS)), "⟫".to_owned()];
        Expr::new(goal, Kind::Template(Template { texts, holes: vec![filling] }))
    }
}
