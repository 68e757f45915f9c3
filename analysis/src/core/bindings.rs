//! Translates declarations, local and top-level.

use super::builder::{self, plain_binding};
use super::expressions::Translator;
use super::ir::{Binding, Core, Expr, ExprId, Label, LocalId};
use super::primitive::Primitive;
use super::{holes, pattern_binders, plain_value};
use crate::names::declarations::Lifting;
use crate::names::hir::{self, BinderId, Decl, DeclId, Foreign, Group, Node, Pat, PatId, Strictness};
use crate::types::ty::Ty;

/// What a declaration becomes.
#[derive(Default)]
pub(super) struct Translated {
    pub(super) bindings: Vec<Binding>,
    /// What a bang or an unlifted type forces before the declaration's scope is entered.
    forced: Vec<(LocalId, Lifting)>,
}

impl Translator<'_> {
    pub(super) fn finish(mut self) -> Option<Core> {
        let root = self.body.root;
        let root = match &self.body.decls[root] {
            Decl::Function { binder, equations, strictness, .. } => {
                self.function_binding(root, *binder, Label::Root, equations, strictness.as_deref())
            }
            Decl::Declared { binder, strictness, foreign } => {
                self.at(Node::Binder(*binder), |this| this.declared(root, *binder, strictness.as_deref(), *foreign))
            }
            Decl::Pattern { pat, rhs, .. } => self.at(Node::Pat(*pat), |this| {
                let value = this.value(rhs);
                this.packed_match(*pat, value)
            }),
        };
        if self.is_mistaken {
            holes::use_scope(&mut self.core, root.value)?;
        }
        Some(self.core.finish(root))
    }

    pub(super) fn groups(&mut self, groups: &[Group], mut body: ExprId) -> ExprId {
        // The correction of a mistake may use any of the declarations, whatever their order is now.
        let merged = (self.is_mistaken && !groups.is_empty()).then(|| {
            [Group { decls: groups.iter().flat_map(|group| &group.decls).copied().collect(), recursive: true }]
        });
        for group in merged.as_ref().map_or(groups, |merged| merged).iter().rev() {
            let mut translated = Translated::default();
            for decl in &group.decls {
                self.local_decl(*decl, &mut translated);
            }
            for (local, lifting) in translated.forced.into_iter().rev() {
                let origin = self.core.locals[local].binder.map(Node::Binder).or(self.core.at);
                let outer = std::mem::replace(&mut self.core.at, origin);
                body = self.evaluated(local, lifting, body);
                self.core.at = outer;
            }
            body = if group.recursive {
                self.core.add(Expr::Let { bindings: translated.bindings, recursive: true, body })
            } else {
                self.core.bind_all(translated.bindings, body)
            };
        }
        body
    }

    fn local_decl(&mut self, decl: DeclId, translated: &mut Translated) {
        match &self.body.decls[decl] {
            Decl::Function { binder, equations, strictness, .. } => {
                let label = Label::Named(*binder);
                let binding = self.function_binding(decl, *binder, label, equations, strictness.as_deref());
                if !self.core.is_lambda(binding.value) {
                    translated.forced.push((binding.local, self.lifting(self.binder_type(*binder))));
                }
                translated.bindings.push(binding);
            }
            Decl::Pattern { pat, rhs, .. } => self.at(Node::Pat(*pat), |this| {
                let value = this.value(rhs);
                this.pattern_binding(*pat, value, translated);
            }),
            Decl::Declared { binder, strictness, foreign } => {
                translated.bindings.push(self.declared(decl, *binder, strictness.as_deref(), *foreign));
            }
        }
    }

    fn binding(&mut self, decl: DeclId, binder: BinderId, value: ExprId, signature: Option<&[Strictness]>) -> Binding {
        let mut binding = plain_binding(self.local(binder), value);
        if let Some(generalisation) = self.inference.generalised.get(decl) {
            binding.type_params = generalisation.vars.clone();
            binding.dict_params = generalisation.dicts.iter().map(|(dict, _)| *dict).collect();
        }
        let fits = |entries: &&[Strictness]| entries.len() == self.binder_type(binder).split_arrows().0.len();
        binding.signature = signature.filter(fits).map(<[Strictness]>::to_vec);
        binding
    }

    fn function_binding(
        &mut self,
        decl: DeclId,
        binder: BinderId,
        label: Label,
        equations: &[hir::Equation],
        signature: Option<&[Strictness]>,
    ) -> Binding {
        let ty = self.binder_type(binder);
        let value = self.at(Node::Binder(binder), |this| match plain_value(equations) {
            // In `f = \x -> …` the lambda is known as `f`.
            Some(value) => match &this.body.exprs[value] {
                hir::Expr::Lambda(equations) => this.at(Node::Expr(value), |this| this.function(label, equations, ty)),
                _ => this.expr(value),
            },
            None => match equations {
                [only] if only.pats.is_empty() => this.value(&only.rhs),
                _ => this.function(label, equations, ty),
            },
        });
        self.binding(decl, binder, value, signature)
    }

    fn declared(
        &mut self,
        decl: DeclId,
        binder: BinderId,
        signature: Option<&[Strictness]>,
        foreign: Option<Foreign>,
    ) -> Binding {
        let (parameter_types, result) = self.binder_type(binder).split_arrows();
        let params: Vec<LocalId> = parameter_types.iter().map(|ty| self.core.fresh(*ty)).collect();
        let known = match foreign {
            Some(Foreign::Primitive(spelling)) => Primitive::spelled(&spelling).map(|primitive| {
                let entry = |index: usize| signature.and_then(|entries| entries.get(index).copied());
                let args =
                    params.iter().enumerate().map(|(at, param)| (*param, entry(at).unwrap_or(Strictness::Strict)));
                self.core.add(Expr::Primitive { primitive, args: args.collect() })
            }),
            Some(Foreign::Marshalled) => self.marshalled_call(&params, &parameter_types, result),
            None => None,
        };
        let body = known.unwrap_or_else(|| {
            let parts = self.core.vars(&params);
            self.core.add(Expr::Unknown(parts))
        });
        let value = self.core.lambda(Label::Root, params, body);
        self.binding(decl, binder, value, signature)
    }

    fn value(&mut self, rhs: &hir::Rhs) -> ExprId {
        let body = self.rhs(rhs);
        self.core.or_no_match(body)
    }

    /// `p = e` is `packed = case e of p -> (x, y); x = fst packed; y = snd packed`, so it is matched at most once.
    pub(super) fn pattern_binding(&mut self, pat: PatId, value: ExprId, translated: &mut Translated) {
        let (mut inner, binders) = (pat, pattern_binders(self.body, pat));
        while let Pat::Bang(next) | Pat::Annotated(next, _) = &self.body.pats[inner] {
            inner = *next;
        }
        let lifting = self.pattern_lifting(pat, &binders);
        if let Pat::Var(binder) = self.body.pats[inner] {
            let local = self.local(binder);
            translated.bindings.push(plain_binding(local, value));
            translated.forced.push((local, lifting));
            return;
        }
        let types: Vec<Ty> = binders.iter().map(|binder| self.binder_type(*binder)).collect();
        if let (&[only], Lifting::Lifted) = (&binders[..], lifting) {
            let value = self.packed_match(pat, value).value;
            translated.bindings.push(plain_binding(self.local(only), value));
            return;
        }
        // A bang forces the match but not a lone variable, so that one is packed with a spare.
        let spare = usize::from(binders.len() == 1);
        let packed = self.packed_match_with(self.without_weak_bang(pat), value, spare);
        let packed_types = [types, vec![Ty::tuple(&[]); spare]].concat();
        let packed_local = packed.local;
        translated.bindings.push(packed);
        translated.forced.push((packed_local, lifting));
        for (index, binder) in binders.into_iter().enumerate() {
            let whole = self.core.var(packed_local);
            let part = self.core.project(whole, &packed_types, index);
            translated.bindings.push(plain_binding(self.local(binder), part));
        }
    }

    /// The bang on an overloaded list forces the match, and its view says that it may force the value too.
    fn without_weak_bang(&self, pat: PatId) -> PatId {
        let Pat::Bang(inner) = self.body.pats[pat] else { return pat };
        let Pat::View(view, _) = self.body.pats[inner] else { return pat };
        let hir::Expr::Lambda(equations) = &self.body.exprs[view] else { return pat };
        let calls_may_seq = |branch: &hir::Guarded| match self.body.exprs[branch.body] {
            hir::Expr::Apply { head, .. } => {
                matches!(self.body.exprs[head], hir::Expr::Global(hir::Global::Value(it)) if it.is_base("maySeq"))
            }
            _ => false,
        };
        if equations.iter().flat_map(|it| &it.rhs.branches).any(calls_may_seq) { inner } else { pat }
    }

    /// A pattern binding is strict if it has a bang at its very top, or binds an unlifted variable. One that matches an
    /// unboxed tuple is strict from GHC 9.4 on, and lazy before.
    fn pattern_lifting(&self, pat: PatId, binders: &[BinderId]) -> Lifting {
        let variables: Vec<_> = binders.iter().map(|binder| self.lifting(self.binder_type(*binder))).collect();
        if matches!(self.body.pats[pat], Pat::Bang(_)) || variables.contains(&Lifting::Unlifted) {
            Lifting::Unlifted
        } else if variables.contains(&Lifting::Unknown) || self.lifting(self.pat_type(pat)) != Lifting::Lifted {
            Lifting::Unknown
        } else {
            Lifting::Lifted
        }
    }

    fn packed_match(&mut self, pat: PatId, value: ExprId) -> Binding {
        self.packed_match_with(pat, value, 0)
    }

    /// Matches `value` and packs the pattern's variables, followed by `spare` units.
    fn packed_match_with(&mut self, pat: PatId, value: ExprId, spare: usize) -> Binding {
        let binders = pattern_binders(self.body, pat);
        let visible: Vec<LocalId> = binders.iter().map(|binder| self.local(*binder)).collect();
        let mut types: Vec<Ty> = binders.iter().map(|binder| self.binder_type(*binder)).collect();
        let hidden: Vec<LocalId> = types.iter().map(|ty| self.core.fresh(*ty)).collect();
        let mut parts = self.core.vars(&hidden);
        for _ in 0..spare {
            parts.push(self.core.construct(builder::tuple(0), Vec::new()));
            types.push(Ty::tuple(&[]));
        }
        let (packed, ty) = match parts[..] {
            [only] => (only, types[0]),
            _ => (self.core.construct(builder::tuple(parts.len()), parts), Ty::tuple(&types)),
        };
        self.locals.extend(binders.iter().copied().zip(hidden));
        let matched = self.match_value(value, pat, packed);
        self.locals.extend(binders.into_iter().zip(visible));
        let value = self.core.or_no_match(matched);
        plain_binding(self.core.fresh(ty), value)
    }
}
