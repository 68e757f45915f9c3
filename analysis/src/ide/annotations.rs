//! The binders and calls of a file, as the JSON report lists them.

use line_index::TextRange;

use super::answers::{Annotations, Binder, Call, Callee};
use super::binding_view::{BindingView, views_in};
use crate::core::ir::{FunctionId, Label};
use crate::facts::{self, Callees};
use crate::names::hir::{self, Node};
use crate::names::ids::BindingId;
use crate::names::{self, Namespace};
use crate::source::{Db, FileId, FileRange};

pub(super) fn annotations(db: &dyn Db, file: FileId, range: Option<TextRange>) -> Annotations {
    let mut all = Annotations::default();
    for view in views_in(db, file, range) {
        all.binders.extend(view.written_binders().map(|(binder, range)| Binder {
            name: view.name(binder).to_owned(),
            kind: view.kind(binder),
            range,
            ty: view.type_text(binder),
            analysed: view.facts.analysed,
            own: view.own(binder),
            parameters: (0..view.parameter_count(binder)).map(|index| view.parameter(binder, index)).collect(),
        }));
        all.calls.extend(calls(&view).map(|(_, call)| call));
    }
    all.binders.sort_by_key(|binder| binder.range.start());
    all.calls.sort_by_key(|call| (call.head.start(), call.head.end()));
    all
}

/// Each call, with its head.
pub(super) fn calls(view: &BindingView<'_>) -> impl Iterator<Item = (hir::ExprId, Call)> {
    let found = facts::callees(view.db, view.id).iter();
    found.filter_map(|(head, callees)| Some((*head, call(view.db, view.range(Node::Expr(*head))?, callees))))
}

fn call(db: &dyn Db, head: TextRange, found: &Callees) -> Call {
    let mut callees: Vec<Callee> = found.functions.iter().filter_map(|function| callee(db, *function)).collect();
    // A function that we cannot point at must not go missing from a set that claims to be whole.
    let open = found.open || callees.len() < found.functions.len();
    callees.sort_by_key(|callee| (callee.place.file.library_module(), callee.place.range.start(), callee.name.clone()));
    callees.dedup();
    Call { head, open, callees }
}

pub(super) fn callee(db: &dyn Db, FunctionId { binding, label }: FunctionId) -> Option<Callee> {
    let body = names::body(db, binding);
    let (name, node) = match label {
        Label::Anonymous(node) => (None, Some(node)),
        Label::Named(binder) => (Some(body?.binders[binder].name), Some(Node::Binder(binder))),
        Label::Root => {
            let root = body.and_then(|body| match body.decls[body.root] {
                hir::Decl::Function { binder, .. } | hir::Decl::Declared { binder, .. } => Some(Node::Binder(binder)),
                hir::Decl::Pattern { .. } => None,
            });
            (Some(binding.symbol().name), root)
        }
    };
    let declared = || match binding {
        BindingId::InstanceMethod(instance, _) => {
            names::declaration_range(db, instance.file, names::declarations::DeclarationPlace::Instance(instance))
        }
        // Built-in syntax, such as `(:)` and `(,)`, has no declaration.
        _ => Some(names::definition_range(db, binding.symbol(), Namespace::Value).unwrap_or_default()),
    };
    let range = node.and_then(|node| names::range_of(db, binding, node)).or_else(declared)?;
    Some(Callee { name: name.map(|name| name.to_string()), place: FileRange { file: binding.file(), range } })
}
