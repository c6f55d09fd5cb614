//! Reads blocks, expressions and patterns: what they mention, and what gives each value its type.

use syn::visit::{self, Visit};
use syn::{BinOp, Expr, Pat, Stmt, UnOp};

use super::{Reader, plain};
use crate::compare::cfg;
use crate::compare::names::{
    FOREIGN, Mention, Name, Namespace, Path, Type, UNKNOWN, Value, ValueId,
};

pub(super) struct Local {
    name: String,
    value: ValueId,
    is_read: bool,
}

/// What has been seen of how a body runs.
#[derive(Default)]
pub(super) struct Flow {
    /// Whether a run may pass by the code that is being read.
    is_conditional: bool,
    has_returned: bool,
    /// How many assignments and mutable borrows there have been.
    changes: usize,
}

impl Reader<'_, '_> {
    pub(super) fn mention(&mut self, name: Name, at: &syn::Ident) {
        let folder = &self.index.crates[self.krate()].1.folder;
        let mention = Mention {
            name,
            place: format!("{folder}/{}:{}", self.at.file, at.span().start().line),
            certainty: self.certainty,
            is_conditional: self.flow.is_conditional || self.flow.has_returned,
            unread: None,
        };
        self.index.definitions[self.owner].mentions.push(mention);
    }

    /// A local variable, or else a mention of `path`, which ends in `last`.
    pub(super) fn name(&mut self, path: Path, last: &syn::Ident) -> ValueId {
        if let Some(local) = self.locals.iter_mut().rfind(|local| path.segments == [&*local.name]) {
            local.is_read = true;
            return local.value;
        }
        self.mention(Name::Path(path.clone(), Namespace::Values), last);
        self.index.value(Value::Path(path))
    }

    pub(super) fn method_call(&mut self, name: &syn::Ident, arguments: Vec<ValueId>) -> ValueId {
        let call = self.index.value(Value::MethodCall { name: plain(name), arguments });
        self.mention(Name::Method(plain(name), call), name);
        call
    }

    pub(super) fn bind_name(&mut self, name: String, value: ValueId) {
        self.locals.push(Local { name, value, is_read: false });
    }

    pub(super) fn bind(&mut self, pattern: &Pat, value: ValueId) {
        match pattern {
            Pat::Ident(it) => {
                if it.ident != "None" {
                    self.bind_name(plain(&it.ident), value);
                }
                it.subpat.iter().for_each(|(_, inner)| self.bind(inner, value));
            }
            Pat::Type(it) => {
                let both = vec![self.written(&it.ty), value];
                let value = self.index.value(Value::Same(both));
                self.bind(&it.pat, value);
            }
            Pat::Reference(it) => self.bind(&it.pat, value),
            Pat::Guard(it) => {
                self.bind(&it.pat, value);
                self.expr(&it.guard);
            }
            Pat::Tuple(it) if !it.elems.iter().any(|field| matches!(field, Pat::Rest(_))) => {
                for (at, field) in it.elems.iter().enumerate() {
                    let value = self.index.value(Value::Field(value, at.to_string()));
                    self.bind(field, value);
                }
            }
            Pat::TupleStruct(it) if it.path.is_ident("Some") || it.path.is_ident("Ok") => {
                let element = self.index.value(Value::Element(value));
                it.elems.iter().for_each(|field| self.bind(field, element));
            }
            _ => visit::visit_pat(self, pattern),
        }
    }

    fn with_locals<R>(&mut self, read: impl FnOnce(&mut Self) -> R) -> R {
        let outside = self.locals.len();
        let result = read(self);
        self.locals.truncate(outside);
        result
    }

    pub(super) fn conditionally<R>(&mut self, read: impl FnOnce(&mut Self) -> R) -> R {
        let outside = std::mem::replace(&mut self.flow.is_conditional, true);
        let result = self.with_locals(read);
        self.flow.is_conditional = outside;
        result
    }

    pub(super) fn block(&mut self, block: &syn::Block) -> ValueId {
        self.in_new_scope(|this| this.with_locals(|this| this.statements(&block.stmts)))
    }

    pub(super) fn statements(&mut self, statements: &[Stmt]) -> ValueId {
        let count = |this: &Self| this.index.definitions[this.owner].mentions.len();
        let (mut last, mut made) = (UNKNOWN, Vec::new());
        for statement in statements {
            let (mentions, locals, changes) = (count(self), self.locals.len(), self.flow.changes);
            let read = |this: &mut Self| this.statement(statement);
            let Some(value) = self.if_compiled(cfg::of_statement(statement), read) else {
                continue;
            };
            match statement {
                Stmt::Local(_) | Stmt::Expr(Expr::Call(_), Some(_))
                    if changes == self.flow.changes =>
                {
                    made.push((value, mentions..count(self), locals..self.locals.len()));
                }
                Stmt::Expr(_, None) | Stmt::Macro(_) => last = value,
                _ => {}
            }
        }
        for (value, mentions, locals) in made {
            if !self.locals[locals].iter().any(|local| local.is_read) {
                let mentions = &mut self.index.definitions[self.owner].mentions[mentions];
                mentions.iter_mut().for_each(|mention| mention.unread = Some(value));
            }
        }
        last
    }

    fn statement(&mut self, statement: &Stmt) -> ValueId {
        match statement {
            Stmt::Local(local) => {
                // The value comes first, so that `let many = many(item)` mentions `many`.
                let value = local.init.as_ref().map_or(UNKNOWN, |init| {
                    init.diverge.iter().for_each(|(_, it)| _ = self.conditionally(|s| s.expr(it)));
                    self.expr(&init.expr)
                });
                self.bind(&local.pat, value);
                value
            }
            Stmt::Item(item) => {
                self.item(item);
                UNKNOWN
            }
            Stmt::Expr(expr, _) => self.expr(expr),
            Stmt::Macro(it) => self.macro_call(&it.mac),
        }
    }

    pub(super) fn expr(&mut self, expr: &Expr) -> ValueId {
        let value = self.if_compiled(cfg::of_expr(expr), |this| this.compiled_expr(expr));
        value.unwrap_or(UNKNOWN)
    }

    fn compiled_expr(&mut self, expr: &Expr) -> ValueId {
        let value = match expr {
            Expr::Path(it) => {
                let path = self.path(it.qself.as_ref(), &it.path);
                return it
                    .path
                    .segments
                    .last()
                    .map_or(UNKNOWN, |last| self.name(path, &last.ident));
            }
            Expr::Call(it) => {
                let (function, call) = (self.expr(&it.func), self.known(Type::Unknown));
                let arguments = self.arguments(call, Vec::new(), &it.args);
                self.index.values[call] = Value::Call { function, arguments };
                return call;
            }
            Expr::MethodCall(it) => {
                let receiver = self.expr(&it.receiver);
                let (call, name) = (self.method_call(&it.method, Vec::new()), plain(&it.method));
                let arguments = self.conditionally(|s| s.arguments(call, vec![receiver], &it.args));
                self.index.values[call] = Value::MethodCall { name, arguments };
                return call;
            }
            Expr::Closure(it) => return self.conditionally(|this| this.closure(it, None)),
            Expr::Macro(it) => return self.macro_call(&it.mac),
            Expr::Block(it) => return self.block(&it.block),
            Expr::Paren(it) => return self.expr(&it.expr),
            Expr::Reference(it) => {
                self.flow.changes += usize::from(it.mutability.is_some());
                return self.expr(&it.expr);
            }
            Expr::Unary(it) if matches!(it.op, UnOp::Deref(_)) => return self.expr(&it.expr),
            Expr::Let(it) => {
                let value = self.expr(&it.expr);
                self.bind(&it.pat, value);
                return FOREIGN;
            }
            // What a `let` binds in a chain of conditions lasts beyond the chain.
            Expr::Binary(it) if matches!(it.op, BinOp::And(_)) => {
                self.expr(&it.left);
                let outside = std::mem::replace(&mut self.flow.is_conditional, true);
                self.expr(&it.right);
                self.flow.is_conditional = outside;
                return FOREIGN;
            }
            Expr::If(it) => {
                let first = self.conditionally(|this| {
                    this.expr(&it.cond);
                    this.block(&it.then_branch)
                });
                let others =
                    it.else_branch.iter().map(|(_, it)| self.conditionally(|s| s.expr(it)));
                Value::Same([first].into_iter().chain(others).collect())
            }
            Expr::Match(it) => {
                let value = self.expr(&it.expr);
                let arms = it.arms.iter().filter_map(|arm| {
                    self.if_compiled(&arm.attrs, |this| {
                        this.conditionally(|this| {
                            this.bind(&arm.pat, value);
                            this.expr(&arm.body)
                        })
                    })
                });
                Value::Same(arms.collect())
            }
            Expr::ForLoop(it) => {
                let elements = Value::Element(self.expr(&it.expr));
                let element = self.index.value(elements);
                self.conditionally(|this| {
                    this.bind(&it.pat, element);
                    this.block(&it.body)
                });
                return UNKNOWN;
            }
            Expr::Field(it) => Value::Field(
                self.expr(&it.base),
                match &it.member {
                    syn::Member::Named(name) => plain(name),
                    syn::Member::Unnamed(at) => at.index.to_string(),
                },
            ),
            Expr::Try(it) => Value::Element(self.expr(&it.expr)),
            Expr::Index(it) => {
                let whole = self.expr(&it.expr);
                self.expr(&it.index);
                if matches!(*it.index, Expr::Range(_)) {
                    return whole;
                }
                Value::Element(whole)
            }
            Expr::Tuple(it) => Value::Known(Type::Tuple(self.exprs(&it.elems))),
            Expr::Array(it) => return self.holder(&it.elems),
            Expr::Struct(it) => {
                let path = self.path(it.qself.as_ref(), &it.path);
                if let Some(last) = it.path.segments.last() {
                    self.mention(Name::Path(path.clone(), Namespace::Types), &last.ident);
                }
                visit::visit_expr(self, expr);
                Value::Written(path, UNKNOWN)
            }
            _ => return self.other_expr(expr),
        };
        self.index.value(value)
    }

    fn other_expr(&mut self, expr: &Expr) -> ValueId {
        self.conditionally(|this| visit::visit_expr(this, expr));
        self.flow.changes += usize::from(matches!(expr, Expr::Assign(_)));
        self.flow.has_returned |= matches!(expr, Expr::Return(_));
        match expr {
            Expr::Lit(_) | Expr::Cast(_) | Expr::Unary(_) => FOREIGN,
            Expr::Range(_) => self.known(Type::Holder(FOREIGN)),
            Expr::Binary(it) => match it.op {
                BinOp::Or(_) | BinOp::Eq(_) | BinOp::Ne(_) => FOREIGN,
                BinOp::Lt(_) | BinOp::Le(_) | BinOp::Gt(_) | BinOp::Ge(_) => FOREIGN,
                _ => UNKNOWN,
            },
            _ => UNKNOWN,
        }
    }

    fn exprs<'e>(&mut self, list: impl IntoIterator<Item = &'e Expr>) -> Vec<ValueId> {
        list.into_iter().map(|expr| self.expr(expr)).collect()
    }

    pub(super) fn holder<'e>(&mut self, elements: impl IntoIterator<Item = &'e Expr>) -> ValueId {
        let elements = Value::Same(self.exprs(elements));
        let element = self.index.value(elements);
        self.known(Type::Holder(element))
    }

    fn arguments<'e>(
        &mut self,
        call: ValueId,
        mut values: Vec<ValueId>,
        written: impl IntoIterator<Item = &'e Expr>,
    ) -> Vec<ValueId> {
        for argument in written {
            values.push(match argument {
                Expr::Closure(closure) => self.closure(closure, Some((call, values.len()))),
                _ => self.expr(argument),
            });
        }
        values
    }

    /// Reads a closure, which may be an argument of a call.
    fn closure(&mut self, closure: &syn::ExprClosure, of: Option<(ValueId, usize)>) -> ValueId {
        let has_returned = self.flow.has_returned;
        let body = self.with_locals(|this| {
            for (index, input) in closure.inputs.iter().enumerate() {
                let given = of.map(|(call, argument)| Value::Parameter { call, argument, index });
                let value = given.map_or(UNKNOWN, |given| this.index.value(given));
                this.bind(input, value);
            }
            this.expr(&closure.body)
        });
        self.flow.has_returned = has_returned;
        let result = Value::Same(vec![self.returned(&closure.output), body]);
        let result = self.index.value(result);
        self.known(Type::Function(Vec::new(), result))
    }
}

/// Goes through the kinds of syntax that have no reader of their own.
impl Visit<'_> for Reader<'_, '_> {
    fn visit_expr(&mut self, expr: &Expr) {
        self.expr(expr);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.block(block);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        self.bind(pattern, UNKNOWN);
    }

    fn visit_attribute(&mut self, _: &syn::Attribute) {}
}
