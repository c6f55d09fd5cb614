//! Reads signatures, generic parameters and written types.

use syn::{FnArg, GenericArgument, PathArguments, ReturnType, TypeParamBound, WherePredicate};

use super::{Reader, plain};
use crate::compare::names::{DefinitionId, Kind, Path, Type, UNKNOWN, Value, ValueId};

impl Reader<'_, '_> {
    pub(super) fn known(&mut self, known: Type) -> ValueId {
        self.index.value(Value::Known(known))
    }

    /// Reads the function `id`, whose `self` has the type `owner`, and gives its type.
    pub(super) fn function(
        &mut self,
        id: DefinitionId,
        signature: &syn::Signature,
        body: Option<&syn::Block>,
        owner: ValueId,
    ) -> ValueId {
        self.with_generics(&signature.generics, |this| {
            let parameters = signature.inputs.iter().map(|input| match input {
                FnArg::Receiver(_) => owner,
                FnArg::Typed(typed) => this.written(&typed.ty),
            });
            let parameters: Vec<ValueId> = parameters.collect();
            this.body(id, |this| {
                for (input, value) in signature.inputs.iter().zip(&parameters) {
                    match input {
                        FnArg::Receiver(_) => this.bind_name("self".into(), *value),
                        FnArg::Typed(typed) => this.bind(&typed.pat, *value),
                    }
                }
                body.map(|body| this.block(body));
            });
            let result = this.returned(&signature.output);
            this.known(Type::Function(parameters, result))
        })
    }

    pub(super) fn with_generics<R>(
        &mut self,
        generics: &syn::Generics,
        read: impl FnOnce(&mut Self) -> R,
    ) -> R {
        self.in_new_scope(|this| {
            for parameter in generics.type_params() {
                let clauses = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
                let later = clauses.filter_map(|clause| match clause {
                    WherePredicate::Type(it) => Some(&it.bounds).filter(|_| {
                        matches!(&it.bounded_ty, syn::Type::Path(ty) if ty.path.is_ident(&parameter.ident))
                    }),
                    _ => None,
                });
                let value = this.bounded(parameter.bounds.iter().chain(later.flatten()));
                this.declare(plain(&parameter.ident), false, Kind::Generic(value));
            }
            read(this)
        })
    }

    pub(super) fn returned(&mut self, output: &ReturnType) -> ValueId {
        match output {
            ReturnType::Type(_, written) => self.written(written),
            ReturnType::Default => UNKNOWN,
        }
    }

    /// The path as it is written here. `<T>::f` is `T::f`, and `<T as Trait>::f` is `Trait::f`.
    pub(super) fn path(&self, owner: Option<&syn::QSelf>, path: &syn::Path) -> Path {
        let mut segments = match owner.filter(|owner| owner.position == 0).map(|owner| &*owner.ty) {
            Some(syn::Type::Path(owner)) => self.path(owner.qself.as_ref(), &owner.path).segments,
            Some(_) => vec!["Unnamed".to_string()],
            None => Vec::from_iter(path.leading_colon.as_ref().map(|_| "::".to_string())),
        };
        segments.extend(path.segments.iter().map(|segment| plain(&segment.ident)));
        Path { scope: self.scope, segments }
    }

    pub(super) fn written(&mut self, written: &syn::Type) -> ValueId {
        match written {
            syn::Type::Path(it) => {
                let first = match it.path.segments.last().map(|last| &last.arguments) {
                    Some(PathArguments::AngleBracketed(list)) => {
                        list.args.iter().find_map(|argument| match argument {
                            GenericArgument::Type(first) => Some(self.written(first)),
                            _ => None,
                        })
                    }
                    _ => None,
                };
                let path = self.path(it.qself.as_ref(), &it.path);
                self.index.value(Value::Written(path, first.unwrap_or(UNKNOWN)))
            }
            syn::Type::Reference(syn::TypeReference { elem, .. })
            | syn::Type::Paren(syn::TypeParen { elem, .. }) => self.written(elem),
            syn::Type::Slice(syn::TypeSlice { elem, .. })
            | syn::Type::Array(syn::TypeArray { elem, .. }) => {
                let element = self.written(elem);
                self.known(Type::Holder(element))
            }
            syn::Type::Tuple(it) => {
                let fields = it.elems.iter().map(|field| self.written(field)).collect();
                self.known(Type::Tuple(fields))
            }
            syn::Type::FnPtr(it) => self.callable(it.inputs.iter().map(|it| &it.ty), &it.output),
            syn::Type::ImplTrait(it) => self.bounded(it.bounds.iter()),
            syn::Type::TraitObject(it) => self.bounded(it.bounds.iter()),
            _ => UNKNOWN,
        }
    }

    /// A function, if one of the `bounds` is like `Fn(A) -> B`.
    fn bounded<'b>(&mut self, mut bounds: impl Iterator<Item = &'b TypeParamBound>) -> ValueId {
        let function = bounds.find_map(|bound| match bound {
            TypeParamBound::Trait(it) => match &it.path.segments.last()?.arguments {
                PathArguments::Parenthesized(function) => Some(function),
                _ => None,
            },
            _ => None,
        });
        function.map_or(UNKNOWN, |it| self.callable(it.inputs.iter().map(|it| &it.ty), &it.output))
    }

    fn callable<'b>(
        &mut self,
        inputs: impl Iterator<Item = &'b syn::Type>,
        output: &ReturnType,
    ) -> ValueId {
        let parameters = inputs.map(|input| self.written(input)).collect();
        let result = self.returned(output);
        self.known(Type::Function(parameters, result))
    }
}
